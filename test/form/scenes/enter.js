import { boxOf, press, type, typeInto } from '../../support/person.js';
import { A } from '../stage.js';

const FIELD = `<field name="p" value="${A}">`;
const WITH_BUTTON = `<form>${FIELD}<button id="go"></button></form>`;

/** Presses keys in the field, and notes every click that they cause. */
const pressing = (keys, prepare) => async (scene) => {
  scene.root.addEventListener('click', ({ target }) => scene.see('click', target.id));
  prepare?.(scene);
  scene.field.focus();
  await press(...keys);
  scene.see(scene.field.value);
};
const enter = (prepare) => pressing(['Enter'], prepare);
const onForm =
  (type, method, capture) =>
  ({ form }) =>
    form.addEventListener(type, (event) => event[method](), capture);

export default [
  [
    'clicks the default button',
    `<form>${FIELD}<button id="a" type="button"></button><button id="b" type="reset"></button><button id="c"></button><button id="d"></button></form>`,
    enter(),
  ],
  ['clicks a submit input', `<form>${FIELD}<input id="a" type="submit"></form>`, enter()],
  ['clicks an image button', `<form>${FIELD}<input id="a" type="image" alt="Go"></form>`, enter()],
  [
    'clicks a button outside the form',
    `<button id="a" form="f"></button><form id="f">${FIELD}<button id="b"></button></form>`,
    enter(),
  ],
  [
    'passes over a button of another form',
    `<form>${FIELD}<button id="a" form="g"></button><button id="b"></button></form><form id="g"></form>`,
    enter(),
  ],
  [
    'does nothing if the button is disabled',
    `<form>${FIELD}<button id="a" disabled></button></form>`,
    enter(),
  ],
  [
    'does nothing if its fieldset is disabled',
    `<form>${FIELD}<fieldset disabled><button id="a"></button></fieldset></form>`,
    enter(),
  ],
  [
    'does not submit if the click is cancelled',
    WITH_BUTTON,
    enter(onForm('click', 'preventDefault')),
  ],
  [
    'submits a lone field',
    `<form>${FIELD}<input type="checkbox"><input type="hidden"><textarea></textarea><select></select></form>`,
    enter(),
  ],
  ['does not submit beside another input', `<form>${FIELD}<input type="email"></form>`, enter()],
  ['does not submit beside its own kind', `<form>${FIELD}${FIELD}</form>`, enter()],
  ['submits its form from outside', `<form id="f"></form><field form="f" name="p">`, enter()],
  [
    'submits a form whose controls hide its members',
    `<form>${FIELD}<input type="hidden" name="elements"><input type="hidden" name="requestSubmit"></form>`,
    enter(),
  ],
  ['submits from a readonly field', WITH_BUTTON, enter(({ field }) => (field.readOnly = true))],
  ['does nothing without a form', FIELD, enter()],
  ['validates first', '<form><field required><button id="go"></button></form>', enter()],
  [
    'respects formnovalidate',
    '<form><field required><button id="go" formnovalidate></button></form>',
    enter(),
  ],
  ['is stopped by a cancelled keydown', WITH_BUTTON, enter(onForm('keydown', 'preventDefault'))],
  ['is stopped by a cancelled keypress', WITH_BUTTON, enter(onForm('keypress', 'preventDefault'))],
  ['survives stopPropagation', WITH_BUTTON, enter(onForm('keypress', 'stopPropagation'))],
  [
    'survives stopImmediatePropagation',
    WITH_BUTTON,
    enter(onForm('keypress', 'stopImmediatePropagation')),
  ],
  [
    'survives being stopped on its way in',
    WITH_BUTTON,
    enter(onForm('keypress', 'stopPropagation', true)),
  ],
  ...['Shift', 'Control', 'Alt'].map((key) => [
    `with ${key}`,
    WITH_BUTTON,
    pressing([`${key}+Enter`]),
  ]),
  [
    'ignores a made-up key',
    WITH_BUTTON,
    pressing([], ({ field }) =>
      boxOf(field).dispatchEvent(
        new KeyboardEvent('keypress', { key: 'Enter', keyCode: 13, bubbles: true, composed: true }),
      ),
    ),
  ],
  [
    'fires change once, before submit',
    '<form><field name="p"><button id="go"></button></form>',
    async ({ field }) => {
      await typeInto(field, A);
      await press('Enter', 'Enter', 'Tab');
    },
  ],
  [
    'fires change again after another edit',
    '<field><input>',
    async ({ field }) => {
      await typeInto(field, '1');
      await press('Enter');
      await type('2');
      await press('Tab');
    },
  ],
  [
    'lets a submit handler reset the form',
    '<form><field name="p"></form><input>',
    async ({ form, field, see }) => {
      form.addEventListener('submit', () => form.reset());
      await typeInto(field, A);
      await press('Enter', 'Tab');
      see(field.value);
    },
  ],
];
