import { fixtureSync } from '@open-wc/testing';
import { PhoneListField } from '../../src/index.ts';

/** Stored numbers read as themselves, so both subjects have the same value for them. */
export const A = '79081271669';
export const B = '74957221625';

let tags = 0;

export const NATIVE = {
  tag: (attributes) => `<input type="tel" ${attributes}>`,
  create: () => Object.assign(document.createElement('input'), { type: 'tel' }),
  createUndefined: () => ({ element: NATIVE.create(), define() {} }),
};

export const FIELD = {
  tag: (attributes) => `<phone-list-field ${attributes}></phone-list-field>`,
  create: () => document.createElement('phone-list-field'),
  createUndefined() {
    const tag = `late-field-${tags++}`;
    const define = () => customElements.define(tag, class extends PhoneListField {});
    return { element: document.createElement(tag), define };
  },
};

const slotted = () => Object.assign(NATIVE.create(), { slot: 'input' });

/** The page sees its own input, so that is the subject; `whole` gives what a page would move. */
export const PAGE_INPUT = {
  tag: (attributes) =>
    `<phone-list-field><input slot="input" type="tel" ${attributes}></phone-list-field>`,
  create: () => FIELD.create().appendChild(slotted()),
  createUndefined() {
    const { element, define } = FIELD.createUndefined();
    return { element: element.appendChild(slotted()), define };
  },
};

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
