import { click, settle, typeInto } from '../../support/person.js';
import { A } from '../stage.js';

const REQUIRED = '<form><field name="p" required><button id="go">Go</button></form>';

const state = (field) => [
  field.validity.valid,
  field.validity.valueMissing,
  field.validity.customError,
  field.validationMessage !== '',
  field.matches(':invalid'),
  field.willValidate,
];

export default [
  [
    'required follows every write',
    REQUIRED,
    ({ form, field, see }) => {
      see(state(field), form.matches(':invalid'));
      field.value = A;
      see(state(field), form.matches(':invalid'));
      form.reset();
      see(state(field));
      field.required = false;
      see(state(field));
    },
  ],
  [
    'validity is a live object',
    REQUIRED,
    ({ field, see }) => {
      const { validity } = field;
      field.value = A;
      see(validity.valid);
    },
  ],
  ...['disabled', 'readOnly'].map((lock) => [
    `${lock} bars validation`,
    REQUIRED,
    ({ form, field, see }) => {
      field[lock] = true;
      see(field.willValidate, field.validity.valueMissing, field.validationMessage);
      see(field.checkValidity(), field.reportValidity(), form.checkValidity());
      field[lock] = false;
      see(state(field));
    },
  ]),
  [
    'a custom message comes first, and outlasts edits and reset',
    REQUIRED,
    async ({ form, field, see }) => {
      field.setCustomValidity('Taken');
      see(state(field), field.validationMessage);
      await typeInto(field, A);
      form.reset();
      see(state(field), field.validationMessage);
      field.setCustomValidity('');
      see(state(field));
    },
  ],
  [
    'checkValidity fires invalid once and leaves the focus',
    REQUIRED,
    async ({ form, field, see }) => {
      see(field.checkValidity());
      see(form.checkValidity());
      await settle();
      see(document.activeElement === field);
    },
  ],
  [
    'reportValidity focuses it',
    REQUIRED,
    ({ field, see }) => see(field.reportValidity(), document.activeElement === field),
  ],
  [
    'a cancelled invalid leaves the focus',
    REQUIRED,
    ({ field, see }) => {
      field.addEventListener('invalid', (event) => event.preventDefault());
      see(field.reportValidity(), document.activeElement === field);
    },
  ],
  [
    'blocks a submit, and takes the focus',
    REQUIRED,
    async ({ field, find, see }) => {
      await click(find('button'));
      see(document.activeElement === field);
    },
  ],
  [
    'novalidate lets it through',
    REQUIRED,
    ({ form }) => {
      form.noValidate = true;
      form.requestSubmit();
    },
  ],
];
