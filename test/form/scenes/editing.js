import {
  boxOf,
  devtools,
  engine,
  paste,
  press,
  settle,
  type,
  typeInto,
  undo,
} from '../../support/person.js';
import { A } from '../stage.js';

const FORM = '<form><field name="p"><button id="go"></button></form>';
const selection = (field) => [field.selectionStart, field.selectionEnd, field.selectionDirection];

const compose = (text) =>
  devtools('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });

/** Only Chromium lets a test drive an input method. */
const composition = [
  [
    'an input method composes undisturbed',
    FORM,
    async ({ field, data, see }) => {
      for (const name of ['compositionstart', 'compositionupdate', 'compositionend']) {
        field.addEventListener(name, (event) => see(name, event.data));
      }
      field.addEventListener('input', () => Object.assign(field, { value: field.value }));
      field.focus();
      await compose('７');
      await compose('７９');
      await devtools('Input.insertText', { text: '７９' });
      see(boxOf(field).value, data());
    },
  ],
  [
    'the Enter that ends a composition does not submit',
    FORM,
    async ({ field, see }) => {
      field.focus();
      await compose(A);
      await devtools('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await devtools('Input.insertText', { text: A });
      await settle();
      see(field.value);
    },
  ],
];

export default [
  [
    'selects, and types over the selection',
    FORM,
    async ({ field, see }) => {
      await typeInto(field, '12345');
      see(selection(field));
      field.setSelectionRange(1, 3, 'backward');
      see(selection(field));
      await type('9');
      see(field.value, selection(field));
      field.select();
      see(selection(field));
      field.selectionStart = 1;
      field.selectionEnd = 2;
      field.selectionDirection = 'backward';
      see(selection(field));
    },
  ],
  [
    'a new value moves the caret to the end, and the same one does not',
    FORM,
    async ({ field, see }) => {
      await typeInto(field, '1234');
      await press('ArrowLeft');
      field.value = '1234';
      see(selection(field));
      field.value = '12';
      see(selection(field));
    },
  ],
  [
    'other attributes leave the caret alone',
    FORM,
    async ({ field, see }) => {
      await typeInto(field, '123');
      await press('Home');
      Object.assign(field, { required: true, placeholder: 'x', name: 'q' });
      await type('9');
      see(field.value);
    },
  ],
  [
    'pastes, and undoes it',
    FORM,
    async ({ field, data, see }) => {
      await paste(field, A);
      see(data());
      await undo();
      see(data());
    },
  ],
  [
    'a cancelled paste of lines inserts nothing',
    FORM,
    async ({ form, field, see }) => {
      form.addEventListener('paste', (event) => event.preventDefault());
      await paste(field, '1\n2');
      see(field.value);
    },
  ],
  [
    'readonly refuses a paste of lines',
    '<field readonly>',
    async ({ field, see }) => {
      await paste(field, '1\n2');
      see(field.value);
    },
  ],
  [
    'passes keyboard hints to the box',
    '<field inputmode="text" enterkeyhint="send" autocomplete="tel" placeholder="x">',
    ({ field, see }) => {
      const { type, inputMode, enterKeyHint, autocomplete, placeholder } = boxOf(field);
      see(type, inputMode, enterKeyHint, autocomplete, placeholder);
    },
  ],
  ...(engine === 'chromium' ? composition : []),
];
