import { expect } from '@open-wc/testing';
import { accessible, click, press, settle } from '../../support/person.js';
import { whole } from '../stage.js';

const labelsOf = (field) => [...new Set([...field.labels, ...whole(field).labels])];
const isFocused = (field) => document.activeElement === field;

/** Asks the engine's accessibility tree for the name and description of the focused box. */
const named = (name, change) => async (scene) => {
  await settle();
  change?.(scene);
  await settle();
  scene.field.focus();
  const seen = await accessible(name);
  expect(seen.name).to.equal(name);
  scene.see(seen, labelsOf(scene.field).length);
};

const clickingLabel = async ({ field, find, see }) => {
  await click(find('b'));
  see(isFocused(field), labelsOf(field)[0] === find('label'));
};

export default [
  ['a label names it', '<label for="p">Phones</label><field id="p">', named('Phones')],
  ['a wrapping label names it', '<label>Phones <field></label>', named('Phones')],
  [
    'a wrapping label skips hidden text and reads images',
    '<label><img alt="Work"> phones<i aria-hidden="true">*</i><!-- note --> <field></label>',
    named('Work phones'),
  ],
  [
    'two labels name it',
    '<label for="p">Work</label><field id="p"><label for="p">phones</label>',
    named('Work phones'),
  ],
  [
    'a label added later names it',
    '<field id="p">',
    named('Late', ({ root }) =>
      root.insertAdjacentHTML('afterbegin', '<p><label for="p">Late</label></p>'),
    ),
  ],
  [
    'a label pointed at it later names it',
    '<label>Late</label><field id="p">',
    named('Late', ({ find }) => (find('label').htmlFor = 'p')),
  ],
  [
    'a reworded label renames it',
    '<label>Old <field></label>',
    named('New', ({ find }) => (find('label').firstChild.data = 'New')),
  ],
  [
    'a removed label stops naming it',
    '<label for="p">Gone</label><label for="p">Kept</label><field id="p">',
    named('Kept', ({ find }) => find('label').remove()),
  ],
  [
    'aria-label beats a label',
    '<label for="p">Label</label><field id="p" aria-label="Aria">',
    named('Aria'),
  ],
  [
    'aria-label can change',
    '<field aria-label="Old">',
    named('New', ({ field }) => (field.ariaLabel = 'New')),
  ],
  [
    'aria-labelledby beats aria-label',
    '<p id="a">One</p><p id="b">two</p><field aria-label="Aria" aria-labelledby="a none b">',
    named('One two'),
  ],
  [
    'aria-describedby describes it',
    '<field aria-label="P" aria-describedby="d"><p id="d">Hint</p>',
    named('P'),
  ],
  [
    'a description added later describes it',
    '<field aria-label="P" aria-describedby="d">',
    named('P', ({ root }) => root.insertAdjacentHTML('beforeend', '<p id="d">Hint</p>')),
  ],
  [
    'a click on its label focuses it',
    '<label for="p"><b>Phones</b></label><field id="p">',
    clickingLabel,
  ],
  ['a click on a wrapping label focuses it', '<label><b>Phones</b><field></label>', clickingLabel],
  [
    'is one tab stop',
    '<input id="a"><field><input id="b">',
    async ({ field, find, see }) => {
      find('#a').focus();
      for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
        await press(key);
        see(isFocused(field), field.matches(':focus'), document.activeElement.id);
      }
    },
  ],
  ...['disabled', 'hidden', 'tabindex="-1"'].map((attribute) => [
    `Tab passes over ${attribute}`,
    `<input id="a"><field ${attribute}><input id="b">`,
    async ({ find, see }) => {
      find('#a').focus();
      await press('Tab');
      see(document.activeElement.id);
    },
  ]),
  [
    'can be focused and blurred as soon as it is added',
    '',
    ({ create, root, see }) => {
      const field = create();
      root.append(whole(field));
      field.focus();
      see(isFocused(field), field.offsetHeight > 0);
      field.blur();
      see(isFocused(field));
    },
  ],
];
