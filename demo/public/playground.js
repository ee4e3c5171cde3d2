import { bringToLife, copied, field, snippet } from './parts.js';

const options = document.getElementById('options');

function applyOptions() {
  for (const { name, type, value, checked } of options.elements) {
    if (type === 'checkbox' ? checked : value) field.setAttribute(name, value);
    else field.removeAttribute(name);
  }
  if (/^(ar|fa|he)$/.test(field.lang)) field.dir = 'rtl';
  else field.removeAttribute('dir');

  const script = '<script type="module" src="dist/phone-list-field.auto.min.js"></script>';
  snippet.textContent = `${script}\n${field.outerHTML.replaceAll('=""', '')}`;
  copied.textContent = '';
}

/** The samples are British, whatever was chosen before. The switches stay as they are. */
function suitSamples() {
  const switchedOn = options.querySelectorAll('[role=switch]:checked');
  options.reset();
  for (const option of switchedOn) option.checked = option.name !== 'disabled';
  applyOptions();
}

options.addEventListener('input', applyOptions);
addEventListener('pageshow', () => setTimeout(applyOptions));
applyOptions();
field.text ||= document.querySelector('.examples button').value;
bringToLife(suitSamples);
