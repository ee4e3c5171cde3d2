import { boxOf, press, settle, type, typeInto } from '../../support/person.js';
import { A, whole } from '../stage.js';

const FIELD = `<field name="p" value="${A}">`;
const TWO_FORMS = `<form id="one">${FIELD}</form><form id="two"></form>`;

export default [
  [
    'follows its name',
    `<form>${FIELD}</form>`,
    ({ form, field, data, see }) => {
      field.name = 'q';
      see(data(), form.elements.q === field, [...form.elements].filter(({ name }) => name).length);
      field.removeAttribute('name');
      see(data());
    },
  ],
  [
    'keeps its place among the entries',
    `<form><input name="a">${FIELD}<input name="p"></form>`,
    ({ data, see }) => see(data()),
  ],
  [
    'follows the form attribute',
    TWO_FORMS,
    ({ field, find, data, see }) => {
      field.setAttribute('form', 'two');
      see(field.form.id, data(), data(find('#two')));
      field.setAttribute('form', 'none');
      see(field.form, data());
    },
  ],
  [
    'keeps typed text when it moves to another form',
    TWO_FORMS,
    async ({ field, find, data, see }) => {
      field.select();
      await typeInto(field, '123');
      field.blur();
      find('#two').append(whole(field));
      await settle();
      see(field.value, field.form.id, data(), data(find('#two')));
      await typeInto(field, '4');
      see(field.value.length);
    },
  ],
  [
    'leaves and comes back',
    `<form>${FIELD}</form>`,
    ({ form, field, data, see }) => {
      whole(field).remove();
      see(field.form, field.value, data());
      form.append(whole(field));
      see(data());
    },
  ],
  [
    'moves to another document',
    `${FIELD}<iframe></iframe>`,
    async ({ field, find, data, see }) => {
      await settle();
      const { body } = find('iframe').contentDocument;
      body.innerHTML = '<form></form>';
      body.firstChild.append(whole(field));
      see(data(body.firstChild), field.value);
    },
  ],
  [
    'works inside a shadow root',
    '<p></p>',
    async ({ tag, find, data, see }) => {
      const root = find('p').attachShadow({ mode: 'closed' });
      root.innerHTML = `<form>${tag('name="p"')}<button></button></form>`;
      const form = root.firstChild;
      form.onsubmit = () => (see(data(form)), false);
      await typeInto(form.elements.p, A);
      see(data(form));
      await press('Enter');
    },
  ],
  [
    'disabled is left out, and cannot be focused',
    `<form>${FIELD}</form>`,
    ({ field, data, see }) => {
      field.disabled = true;
      field.focus();
      see(data(), field.willValidate, field.matches(':disabled'), document.activeElement === field);
      field.disabled = false;
      field.focus();
      see(data(), document.activeElement === field);
    },
  ],
  [
    'a fieldset disables and enables it',
    `<form><fieldset disabled>${FIELD}</fieldset></form>`,
    ({ field, find, data, see }) => {
      const look = () =>
        see(data(), field.disabled, field.willValidate, boxOf(field).matches(':disabled'));
      look();
      find('fieldset').disabled = false;
      look();
      find('fieldset').disabled = field.disabled = true;
      find('fieldset').disabled = false;
      look();
    },
  ],
  [
    'moving out of a disabled fieldset enables it',
    `<form><fieldset disabled>${FIELD}</fieldset></form>`,
    ({ form, field, data, see }) => {
      form.append(whole(field));
      see(data(), boxOf(field).matches(':disabled'));
    },
  ],
  [
    'a disabled fieldset spares its legend',
    `<form><fieldset disabled><legend>${FIELD}</legend></fieldset></form>`,
    ({ field, data, see }) => see(data(), boxOf(field).matches(':disabled')),
  ],
  [
    'readonly is submitted and focused, but not edited',
    `<form><field name="p" value="${A}" readonly></form>`,
    async ({ field, data, see }) => {
      field.focus();
      await type('1');
      see(data(), field.willValidate, document.activeElement === field);
    },
  ],
  [
    'hidden takes no room, and is submitted',
    `<form><field name="p" value="${A}" hidden></form>`,
    ({ field, data, see }) => see(data(), field.offsetHeight),
  ],
];
