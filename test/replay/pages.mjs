// The page of a visit.

/** What pages do in their listeners. Each runs in the page, once the form is there. */
export const LISTENERS = {
  'writes the value back': (field) =>
    field.addEventListener('input', () => Object.assign(field, { value: field.value })),
  'keeps a model': (field) =>
    field.addEventListener('input', () => {
      const model = field.value;
      queueMicrotask(() => (field.value = model));
    }),
  'trims on change': (field) =>
    field.addEventListener('change', () => (field.value = field.value.trim())),
  'follows the number’s country': (field) => {
    const home = field.getAttribute('country');
    if (home)
      field.addEventListener('input', () => (field.country = field.phones[0]?.country ?? home));
  },
  'has a rule of its own': (field) =>
    field.addEventListener('input', () =>
      field.setCustomValidity(field.text.includes(',') ? 'One only' : ''),
    ),
  'clears the server’s error': (field) =>
    field.addEventListener('input', () => field.removeAttribute('error')),
  'marks its input as valid': (field) =>
    field.addEventListener('focusout', () =>
      field.querySelector('[slot]')?.setAttribute('aria-invalid', 'false'),
    ),
};

const escaped = (text) => text.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const written = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join('');

/** `native` are the attributes that go on the page's own input, where there is one. */
function fieldOf({ box, options, native }) {
  const tag = (attributes, child = '') =>
    `<phone-list-field data-name="field"${written(attributes)}>${child}</phone-list-field>`;
  if (box === 'plain') return tag({ ...options, ...native });
  const slot = box === 'slotted' ? ' slot="input"' : '';
  return tag(options, `<input data-name="box" type="tel"${slot}${written(native)}>`);
}

function scriptsOf({ script, options: { country } }) {
  if (script === 'auto')
    return '<script type="module" src="/dist/phone-list-field.auto.min.js"></script>';
  const files = {
    default: ['phone-list-field'],
    international: ['phone-list-field.international'],
    regional: ['phone-list-field.regional', `countries/${country?.toLowerCase()}`],
  }[script];
  return files.map((file) => `<script defer src="/dist/${file}.min.js?at-once"></script>`).join('');
}

export const pageOf = (visit) => `<!doctype html>
<html lang="${visit.lang}">
<meta charset="utf-8">
<script src="/probe.js"></script>
${scriptsOf(visit)}
<form>
  <p><input data-name="person" id="person" autocomplete="name">
    <input data-name="mail" autocomplete="email"> <input data-name="city" autocomplete="address-level2"></p>
  <label for="${visit.native.id}">${visit.label}</label>
  ${fieldOf(visit)}
  <p><input data-name="agree" type="checkbox" name="agree"></p>
  <textarea data-name="token" hidden></textarea>
  <p><button data-name="save">Save</button> <button data-name="clear" type="reset">Clear</button></p>
</form>
<script>
  ${visit.listeners.map((name) => `(${LISTENERS[name]})(document.querySelector('phone-list-field'));`).join('\n')}
</script>`;
