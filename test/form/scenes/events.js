import {
  autofill,
  boxOf,
  click,
  engine,
  press,
  settle,
  type,
  typeInto,
} from '../../support/person.js';
import { A, B } from '../stage.js';

const FORM = '<form><field name="p"><input id="next"><button id="go">Go</button></form>';

export default [
  [
    'input at each key, change on leaving',
    FORM,
    async ({ field }) => {
      await typeInto(field, '123');
      await press('Backspace', 'ArrowLeft', 'Tab');
    },
  ],
  [
    'no change without an edit, or for one taken back',
    FORM,
    async ({ field }) => {
      field.focus();
      await press('Tab');
      await typeInto(field, '1');
      await press('Backspace', 'Tab');
    },
  ],
  [
    'script writes are silent',
    FORM,
    async ({ form, field, see }) => {
      field.focus();
      field.value = A;
      field.defaultValue = B;
      // Firefox's own textarea takes a reset for an edit.
      if (engine !== 'firefox' || boxOf(field).type === 'tel') form.reset();
      await press('Tab');
      see(field.value);
    },
  ],
  [
    'a write after typing',
    FORM,
    async ({ field }) => {
      await typeInto(field, '1');
      field.value = A;
      await press('Tab');
    },
  ],
  [
    'an echo of the value keeps change',
    FORM,
    async ({ field }) => {
      field.addEventListener('input', () => Object.assign(field, { value: field.value }));
      await typeInto(field, '12');
      await press('Tab');
    },
  ],
  [
    'events look the same',
    FORM,
    async ({ field, see }) => {
      for (const name of [
        'focus',
        'focusin',
        'keydown',
        'beforeinput',
        'input',
        'keyup',
        'change',
        'blur',
        'focusout',
      ]) {
        field.addEventListener(name, (event) =>
          see(
            name,
            event.constructor.name,
            event.bubbles,
            event.cancelable,
            event.composed,
            event.inputType,
            event.data,
          ),
        );
      }
      await typeInto(field, '1');
      await press('Tab');
    },
  ],
  [
    'capturing listeners see current data',
    FORM,
    async ({ form, field, data, see }) => {
      form.addEventListener('input', () => see(field.value, data()), true);
      await typeInto(field, '12');
    },
  ],
  [
    'a cancelled beforeinput keeps the text out',
    FORM,
    async ({ form, field, see }) => {
      form.addEventListener('beforeinput', (event) => event.preventDefault());
      await typeInto(field, '1');
      see(field.value);
    },
  ],
  [
    'change comes before a click submits',
    FORM,
    async ({ field, find }) => {
      await typeInto(field, A);
      await click(find('button'));
    },
  ],
  [
    'autofill needs no focus or keys',
    FORM,
    ({ field, data, see }) => {
      autofill(field, A);
      see(field.value, data());
      field.defaultValue = B;
      see(field.value);
    },
  ],
  [
    'a tool that sends only change is heard',
    FORM,
    ({ field, data, see }) => {
      autofill(field, A, ['change']);
      see(data());
    },
  ],
  [
    'a tool whose input is not composed is heard',
    FORM,
    ({ field, data, see }) => {
      boxOf(field).value = A;
      boxOf(field).dispatchEvent(new Event('input', { bubbles: true }));
      see(data());
    },
  ],
  [
    'select reaches the form',
    FORM,
    async ({ form, field, see }) => {
      field.focus();
      await type('123');
      await settle();
      form.addEventListener('select', ({ target }) => see('select', target === field));
      await press('Shift+Home');
      await new Promise(requestAnimationFrame);
      await settle();
    },
  ],
];
