import { fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { settle } from '../support/person.js';

/** Puts a template in the page, and returns ways to look at the field in it. */
export async function mount(template) {
  const root = await fixture(template);
  const field = root.querySelector('phone-list-field') ?? root;
  const { form } = field;
  const submitted = [];
  const data = () => Object.fromEntries(new FormData(form));
  form?.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push(data());
  });
  const part = (name) => field.shadowRoot.querySelector(`[part=${name}]`);
  const parts = (name) => [...field.shadowRoot.querySelectorAll(`[part=${name}]`)];
  async function shown(name) {
    await settle();
    return part(name).innerText.trim().replace(/\n+/g, '\n');
  }
  const box = () => field.querySelector('[slot=input]') ?? part('input');
  return { root, field, box, form, data, submitted, part, parts, shown };
}

/** Runs `action`, and returns what it wrote with console.error. */
export async function consoleErrors(action) {
  const { error } = console;
  const lines = [];
  console.error = (line) => lines.push(line);
  try {
    await action();
    await settle();
  } finally {
    console.error = error;
  }
  return lines;
}

/** The two kinds of markup. `native` are the attributes that belong on the page's input, where there is one. */
export const BOXES = {
  'the plain tag': (attributes, native = 'name="phone"') =>
    `<phone-list-field ${native} ${attributes}></phone-list-field>`,
  'the page’s own input': (attributes, native = 'name="phone"') =>
    `<phone-list-field ${attributes}><input slot="input" size="40" ${native}></phone-list-field>`,
};
