import { press, replaceText } from '../../support/person.js';
import { A, B, whole } from '../stage.js';

const FILLED = `<form><field name="p" value="${A}"></form>`;

/** A textarea has its default as content. */
export const valueAttribute = [
  [
    'the attribute drives a clean field',
    FILLED,
    ({ field, data, see }) => {
      see(field.value, data());
      field.setAttribute('value', B);
      see(field.value, field.defaultValue, data());
      field.removeAttribute('value');
      see(field.value, data());
    },
  ],
  [
    'defaultValue reflects',
    FILLED,
    ({ field, data, see }) => {
      field.defaultValue = B;
      see(field.getAttribute('value'), field.value, data());
    },
  ],
  [
    'a write makes it dirty, and leaves the attribute',
    FILLED,
    ({ field, data, see }) => {
      field.value = B;
      see(field.getAttribute('value'), data());
      field.defaultValue = '';
      see(field.value, data());
    },
  ],
];

export default [
  [
    'starts empty',
    '<form><field name="p"></form>',
    ({ field, data, see }) =>
      see(field.value, field.defaultValue, data(), field.name, field.placeholder, field.required),
  ],
  [
    'the default drives a clean field, also from empty',
    '<form><field name="p"></form>',
    ({ field, data, see }) => {
      for (const value of [A, B, '']) {
        field.defaultValue = value;
        see(field.value, data());
      }
    },
  ],
  [
    'writing the same value makes it dirty too',
    FILLED,
    ({ field, see }) => {
      field.value = A;
      field.defaultValue = B;
      see(field.value);
    },
  ],
  [
    'typing makes it dirty',
    FILLED,
    async ({ field, see }) => {
      await replaceText(field, '12');
      field.defaultValue = B;
      see(field.value);
    },
  ],
  [
    'an edit that is taken back leaves it dirty',
    '<field>',
    async ({ field, see }) => {
      await replaceText(field, '1');
      await press('Backspace');
      field.defaultValue = B;
      see(field.value);
    },
  ],
  [
    'reset restores the default and makes it clean',
    FILLED,
    async ({ form, field, data, see }) => {
      await replaceText(field, B);
      form.reset();
      see(field.value, data());
      field.defaultValue = B;
      see(field.value, data());
    },
  ],
  [
    'reset takes a default that changed while dirty',
    FILLED,
    ({ form, field, see }) => {
      field.value = '';
      field.defaultValue = B;
      form.reset();
      see(field.value);
    },
  ],
  [
    'a cancelled reset changes nothing',
    FILLED,
    ({ form, field, see }) => {
      field.value = B;
      form.onreset = () => false;
      form.reset();
      see(field.value);
    },
  ],
  [
    'null clears',
    FILLED,
    ({ field, data, see }) => {
      field.value = null;
      see(field.value, data());
    },
  ],
  [
    'a number is taken as text',
    FILLED,
    ({ field, see }) => {
      field.value = Number(B);
      see(field.value);
    },
  ],
  [
    'is current before it is in a page',
    '<form></form>',
    ({ create, form, data, see }) => {
      const field = Object.assign(create(), { name: 'p', required: true });
      see(field.validity.valueMissing, field.checkValidity());
      field.value = A;
      see(field.value, field.validity.valid);
      form.append(whole(field));
      see(data());
    },
  ],
  [
    'works in a form that is not in a page',
    '',
    ({ create, data, see }) => {
      const form = document.createElement('form');
      const field = Object.assign(create(), { name: 'p', value: A });
      form.append(whole(field));
      see(data(form), field.form === form);
    },
  ],
  [
    'takes properties set before it is defined',
    '<form></form>',
    ({ createUndefined, form, data, see }) => {
      const { element, define } = createUndefined();
      Object.assign(element, { value: B, name: 'p', defaultValue: A, required: true });
      form.append(whole(element));
      define();
      see(data(), element.getAttribute('name'), element.hasAttribute('required'));
      element.value = '';
      see(data(), element.validity.valueMissing);
      form.reset();
      see(data());
    },
  ],
  [
    'a clone has the default',
    FILLED,
    ({ form, field, data, see }) => {
      form.append(whole(field).cloneNode(true));
      see(data());
    },
  ],
  [
    'attributes and properties mirror each other',
    '<field>',
    ({ field, see }) => {
      const properties = {
        name: 'n',
        required: true,
        disabled: true,
        readOnly: true,
        placeholder: 'x',
        autocomplete: 'tel',
        inputMode: 'text',
        enterKeyHint: 'go',
        autofocus: true,
      };
      for (const [property, value] of Object.entries(properties)) {
        field[property] = value;
        see(field.getAttribute(property.toLowerCase()), field[property]);
        field.removeAttribute(property.toLowerCase());
        see(field[property]);
      }
    },
  ],
];
