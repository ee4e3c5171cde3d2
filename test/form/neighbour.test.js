/**
 * Plays random visits on a form, once with a native control and once with each of our markups. The
 * page must hear the same on all of its controls, and keep the attributes that it wrote.
 *
 * The intended differences, each allowed for below:
 * 1. The field cancels its own `invalid` event where that keeps the browser's bubble away.
 *    Firefox does not pull the focus back to a control whose bubble is still open, so there a page
 *    that refuses on leaving is compared only as far as its first refusal.
 * 2. Its buttons are Tab stops of their own.
 * 3. It adds attributes that the page left out of its box.
 */
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { click, engine, press, settle, type } from '../support/person.js';
import { INPUTS, stage, TEXTAREAS, whole } from './stage.js';

const SEED = 7495;
const VISITS = 24;
/** More calls of one listener in one step than this are a loop, which would freeze the tab. */
const MOST_CALLS = 20;

const GOOD = '89081271669';
const HEARD = ['focus', 'blur', 'change', 'invalid', 'submit', 'reset'];

async function tab(chord, { field }) {
  const isOnButton = () => whole(field).shadowRoot?.activeElement?.localName === 'button';
  do await press(chord);
  while (isOnButton());
}

const writing = (text) => async () => {
  if (!document.activeElement.select) return;
  document.activeElement.select();
  await (text ? type(text) : press('Backspace'));
};

/** The edges keep Tab inside the page. */
const isAtEdge = (id) =>
  [document.body, document.getElementById(id)].includes(document.activeElement);

const STEPS = {
  'write a number': writing(GOOD),
  'write too little': writing('8 908'),
  'write what has a suggestion': writing(`${GOOD} a`),
  erase: writing(''),
  Tab: (page) => isAtEdge('clear') || tab('Tab', page),
  'Shift+Tab': (page) => isAtEdge('before') || tab('Shift+Tab', page),
  // In a textarea it would only add a line.
  Enter: ({ field, isMultiline }) =>
    (isMultiline && document.activeElement === field) || press('Enter'),
  'press the field': ({ field }) => click(field.shadowRoot?.querySelector('[part=input]') ?? field),
  'press the control before': ({ find }) => click(find('#before')),
  'press the control after': ({ find }) => click(find('#after')),
  'press Save': ({ find }) => click(find('#save')),
  'press Clear': ({ find }) => click(find('#clear')),
  'form.requestSubmit()': ({ form }) => form.requestSubmit(),
  'form.reportValidity()': ({ form }) => form.reportValidity(),
  'form.checkValidity()': ({ form }) => form.checkValidity(),
  'form.reset()': ({ form }) => form.reset(),
  'field.reportValidity()': ({ field }) => field.reportValidity(),
  'field.checkValidity()': ({ field }) => field.checkValidity(),
};

/** What pages do in their listeners: where they listen, for what, and what they do then. */
const HABITS = {
  none: ['form', 'none', () => {}],
  'reports on blur': ['field', 'blur', ({ field }) => field.reportValidity()],
  'submits on focusout': ['field', 'focusout', ({ form }) => form.requestSubmit()],
  'submits on change': ['form', 'change', ({ form }) => form.requestSubmit()],
  'checks on input': ['form', 'input', ({ form }) => form.checkValidity()],
  // Tab is left out because there are more Tab stops.
  'checks on keyup': [
    'form',
    'keyup',
    ({ form }, { key }) => /Tab|Shift/.test(key) || form.checkValidity(),
  ],
  'shows errors itself': ['form', 'invalid', (_, event) => event.preventDefault()],
  'focuses what is invalid': ['field', 'invalid', ({ field }) => field.focus()],
};

const visits = fc.sample(
  fc.record({
    required: fc.subarray(['before', 'phone', 'after']),
    opening: fc.constantFrom(...Object.keys(STEPS).slice(0, 3)),
    steps: fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 8, maxLength: 8 }),
  }),
  { seed: SEED, numRuns: VISITS, unbiased: true },
);

const attributesOf = (element, names = element.getAttributeNames()) =>
  Object.fromEntries(names.map((name) => [name, element.getAttribute(name)]));

function markupOf(required) {
  const named = (id) => `id="${id}" name="${id}" ${required.includes(id) ? 'required' : ''}`;
  return `<form><input ${named('before')}>
    <div><field ${named('phone')} aria-describedby="hint" placeholder="Yours"></div><p id="hint">Hint</p>
    <input ${named('after')}><button id="save" tabindex="0">Save</button>
    <button id="clear" type="reset" tabindex="0">Clear</button></form>`;
}

/** A native control is told by hand what the field finds out by reading. */
function judgeByHand({ root, form, field }) {
  const judge = (text) =>
    field.setCustomValidity(text && text.trim() !== GOOD ? 'Not a number' : '');
  root.addEventListener('input', () => judge(field.value), true);
  form.addEventListener('reset', () => judge(''));
}

/** Returns what the page heard at each step. */
async function play(subjects, name, habit, { required, opening, steps }) {
  const subject = subjects[name];
  const page = { ...stage(subject, markupOf(required)), isMultiline: subjects === TEXTAREAS };
  const { root, field } = page;
  if (name === 'native') judgeByHand(page);

  const written = document.createElement('template');
  written.innerHTML = subject.tag('id="phone" aria-describedby="hint" placeholder="Yours"');
  const ofField = attributesOf(written.content.querySelector('#phone'));
  const others = [...root.querySelectorAll('form, [id]:not(#phone)')];
  const ofOthers = others.map((other) => attributesOf(other));

  let [events, calls] = [[], 0];
  for (const kind of HEARD)
    root.addEventListener(kind, (event) => events.push([event.target, event]), true);
  const [where, kind, act] = HABITS[habit];
  page[where].addEventListener(
    kind,
    (event) => ++calls > MOST_CALLS || act(page, event),
    kind === 'invalid',
  );

  const describe = ([target, event]) => {
    const isCancelled = event.defaultPrevented && !(target === field && event.type === 'invalid');
    return `${event.type} ${target.id}${isCancelled ? ' cancelled' : ''}`;
  };
  // Around the page's own box, the element has the focus only for its buttons.
  const isOnControl = ([target]) => target === field || target !== whole(field);
  const log = [];
  for (const step of ['press the field', opening, ...steps]) {
    [events, calls] = [[], 0];
    await STEPS[step](page);
    await settle();
    log.push(
      `${step}: ${events.filter(isOnControl).map(describe).join(', ')} → ${document.activeElement.id}`,
    );
    expect(calls, `a loop in ${name}: ${log.join('\n')}`).to.be.at.most(MOST_CALLS);
    expect(attributesOf(field, Object.keys(ofField))).to.eql(ofField);
    expect(others.map((other) => attributesOf(other))).to.eql(ofOthers);
  }
  calls = Infinity;
  root.remove();
  return comparable(log, habit);
}

function comparable(log, habit) {
  const dependsOnBubble = engine === 'firefox' && /^(reports|submits)/.test(habit);
  const firstRefusal = log.findIndex((step) => step.includes('invalid phone'));
  return dependsOnBubble && firstRefusal >= 0 ? log.slice(0, firstRefusal + 1) : log;
}

describe('a page cannot tell the field from a native control', () => {
  const habits = Object.keys(HABITS);
  visits.forEach((visit, at) => {
    const habit = habits[at % habits.length];
    const subjects = at < (VISITS * 2) / 3 ? INPUTS : TEXTAREAS;
    it(`visit ${at}, to a page whose habit is: ${habit}`, async () => {
      const native = await play(subjects, 'native', habit, visit);
      for (const name of ['field', 'pageBox'])
        expect(
          await play(subjects, name, habit, visit),
          `${name}, ${visit.required} required`,
        ).to.eql(native);
    });
  });
});
