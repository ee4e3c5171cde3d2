const options = document.getElementById('options');
const field = document.querySelector('phone-list-field');
const snippet = document.getElementById('html');
const examples = document.querySelectorAll('.examples button');
const copied = document.getElementById('copied');

function showStored() {
  const stored = field.problems.length ? '' : field.value || ' ';
  document.getElementById('stored').textContent = stored;
}

function applyOptions() {
  for (const { name, type, value, checked } of options.elements) {
    if (type === 'checkbox' ? checked : value) field.setAttribute(name, value);
    else field.removeAttribute(name);
  }
  if (/^(ar|fa|he)$/.test(field.lang)) field.dir = 'rtl';
  else field.removeAttribute('dir');

  const scripts = [`phone-list-field${field.country ? '.international' : ''}.min.js`];
  if (field.lang !== 'en' && field.lang !== 'ru') scripts.push(`locales/${field.lang}.min.js`);
  const tags = scripts.map((src) => `<script src="${src}"></script>`);
  snippet.textContent = [...tags, field.outerHTML.replaceAll('=""', '')].join('\n');
  copied.textContent = '';
  showStored();
}

function tryExample({ value }) {
  // The examples are British, whatever was chosen before. The switches stay as they are.
  const switchedOn = options.querySelectorAll('[role=switch]:checked');
  options.reset();
  for (const option of switchedOn) option.checked = option.name !== 'disabled';
  applyOptions();
  field.text = value.trim();
  showStored();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    copied.textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren(snippet);
    copied.textContent = 'Selected: copy it with the keyboard.';
  }
}

for (const button of examples) {
  button.addEventListener('click', () => {
    tryExample(button);
    // Errors come when the person leaves the box.
    field.focus();
    button.focus();
  });
}
options.addEventListener('input', applyOptions);
field.addEventListener('input', showStored);
document.getElementById('copy').addEventListener('click', copy);
addEventListener('pageshow', () => setTimeout(applyOptions));
applyOptions();
field.text ||= examples[0].value;
showStored();
