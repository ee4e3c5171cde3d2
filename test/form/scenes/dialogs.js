import { press, settle, typeInto } from '../../support/person.js';

const FIELDS = '<input id="first"><field name="p" autofocus required><input id="last" autofocus>';
const OPENERS = {
  '<dialog>': 'showModal',
  '<dialog open-later>': 'show',
  '<div popover>': 'showPopover',
};

// A native input shows nothing unless it is styled. WebKit's own :user-invalid is stale here.
const looksInvalid = (field) => field.matches(':state(user-invalid), :state(user-invalid) > *');

export default [
  ...Object.entries(OPENERS).map(([tag, open]) => [
    `autofocus after ${open}()`,
    tag + FIELDS,
    async ({ root, field, see }) => {
      await settle();
      root.firstChild[open]();
      await settle();
      see(document.activeElement === field);
    },
  ]),
  [
    'an earlier autofocus wins',
    '<dialog><input id="first" autofocus><field autofocus>',
    async ({ root, see }) => {
      root.firstChild.showModal();
      await settle();
      see(document.activeElement.id);
    },
  ],
  ...['cancel', 'close'].map((type) => [
    `a reset on ${type} leaves no error for the next opening`,
    `<dialog><form>${FIELDS}`,
    async ({ root, form, field, see }) => {
      const dialog = root.firstChild;
      dialog.addEventListener(type, () => form.reset());
      dialog.showModal();
      await typeInto(field, '1');
      await press('Backspace', 'Escape');
      await settle();
      await new Promise(requestAnimationFrame);
      dialog.showModal();
      await settle();
      see(looksInvalid(field), field.value);
    },
  ]),
];
