import { fixtureSync } from '@open-wc/testing';
import { PhoneListField } from '../../src/index.ts';

/** Stored numbers read as themselves, so both subjects have the same value for them. */
export const A = '79081271669';
export const B = '74957221625';

let tags = 0;

/** The native control, the plain tag and the page's own box, each made from markup or by script. */
function subjectsOf({ nativeTag, createNative, multiline }) {
  const createField = (tag = 'phone-list-field') => {
    const field = document.createElement(tag);
    field.toggleAttribute('multiline', multiline);
    return field;
  };
  const slotted = () => Object.assign(createNative(), { slot: 'input' });
  function createUndefined() {
    const tag = `late-field-${tags++}`;
    const define = () => customElements.define(tag, class extends PhoneListField {});
    return { element: createField(tag), define };
  }
  return {
    native: {
      tag: nativeTag,
      create: createNative,
      createUndefined: () => ({ element: createNative(), define() {} }),
    },
    field: {
      tag: (attributes) =>
        `<phone-list-field ${multiline ? 'multiline' : ''} ${attributes}></phone-list-field>`,
      create: () => createField(),
      createUndefined,
    },
    // The page sees its own box, so that is the subject; `whole` gives what a page would move.
    pageBox: {
      tag: (attributes) =>
        `<phone-list-field>${nativeTag(`slot="input" ${attributes}`)}</phone-list-field>`,
      create: () => document.createElement('phone-list-field').appendChild(slotted()),
      createUndefined() {
        const { element, define } = createUndefined();
        return { element: element.appendChild(slotted()), define };
      },
    },
  };
}

export const INPUTS = subjectsOf({
  nativeTag: (attributes) => `<input type="tel" ${attributes}>`,
  createNative: () => Object.assign(document.createElement('input'), { type: 'tel' }),
  multiline: false,
});

export const TEXTAREAS = subjectsOf({
  nativeTag(attributes) {
    const [value = '', content = ''] = / value="([^"]*)"/.exec(attributes) ?? [];
    return `<textarea ${attributes.replace(value, '')}>${content}</textarea>`;
  },
  createNative: () => document.createElement('textarea'),
  multiline: true,
});

export const whole = (field) => (field.slot === 'input' ? field.parentNode : field);

/** Builds markup in which `<field …>` stands for the subject, and logs what a page would hear. */
export function stage(subject, markup) {
  const root = fixtureSync(
    `<div>${markup.replace(/<field\b([^>]*)>/g, (_, rest) => subject.tag(`data-subject ${rest}`))}</div>`,
  );
  const field = root.querySelector('[data-subject]');
  const form = root.querySelector('form');
  const log = [];
  for (const type of ['input', 'change', 'invalid']) {
    root.addEventListener(type, ({ target }) => target === field && log.push(type), true);
  }
  root.addEventListener(
    'submit',
    (event) => {
      event.preventDefault();
      log.push(
        `submit ${event.submitter?.id ?? ''} ${new URLSearchParams(new FormData(event.target))}`,
      );
    },
    true,
  );
  return {
    ...subject,
    root,
    form,
    field,
    log,
    find: (selector) => root.querySelector(selector),
    data: (owner = form) => `${new URLSearchParams(new FormData(owner))}`,
  };
}
