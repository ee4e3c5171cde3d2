import { boxOf, paste, press, type, typeInto, undo } from '../../support/person.js';

const FORM = '<form><field name="p"><button id="go"></button></form>';

export default [
  [
    'Enter makes a line, and neither submits nor commits',
    FORM,
    async ({ field, data, see }) => {
      await typeInto(field, '12');
      await press('Enter', 'Shift+Enter');
      await type('34');
      see(boxOf(field).value, data());
    },
  ],
  [
    'pasted lines stay, and are undone at once',
    FORM,
    async ({ field, see }) => {
      await paste(field, '\n12\r\n\r\n34\n');
      see(boxOf(field).value);
      await undo();
      see(boxOf(field).value);
    },
  ],
  [
    'a written line break of any kind is one character',
    FORM,
    ({ field, see }) => {
      field.value = 'a\r\nb\rc';
      see(boxOf(field).value);
    },
  ],
  [
    'does not keep Enter in a lone input from submitting',
    '<form><field name="p"><input id="one"></form>',
    async ({ find }) => {
      find('#one').focus();
      await press('Enter');
    },
  ],
];
