import { bringToLife, copied, field, snippet } from './parts.js';

const options = document.getElementById('options');

let asked;

async function showMistakes() {
  const query = (asked = new URLSearchParams(
    [...field.attributes].map(({ name, value }) => [name, value]),
  ));
  const mistakes = await (await fetch(`/mistakes?${query}`)).text();
  if (query === asked)
    document.getElementById('mistakes').textContent = mistakes && `Check the options: ${mistakes}.`;
}

function applyOptions() {
  for (const { name, type, value, checked } of options.elements) {
    if (type === 'checkbox' ? checked : value) field.setAttribute(name, value);
    else field.removeAttribute(name);
  }
  if (/^(ar|fa|he|ur)$/.test(field.lang)) field.dir = 'rtl';
  else field.removeAttribute('dir');

  const script = '<script type="module" src="dist/phone-list-field.auto.min.js"></script>';
  snippet.textContent = `${script}\n${field.outerHTML.replaceAll('=""', '')}`;
  copied.textContent = '';
  showMistakes();
}

/** Under another country, a British sample needs its code. */
const suit = (sample) =>
  field.chosenCountry === 'GB'
    ? sample
    : sample.replace(/(^|[;:] )0(?=[1-9])/gm, '$1+44 ').replace(/^00/, '+');

options.addEventListener('input', applyOptions);
addEventListener('pageshow', () => setTimeout(applyOptions));
applyOptions();
field.text ||= document.querySelector('.examples button').value;
bringToLife(suit);
