// The laws of the field's model, over long seeded sequences of events. FIELD_SEED tries others.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import { View } from '../../dist/field/view.js';
import * as any from './generators.mjs';
import { openField } from './page.mjs';

const RUNS = 150;
const LEAST_SHARE_ASSERTED = 0.1;

/** `check` returns false for a run to which the law does not apply. */
function law(name, arbitraries, check) {
  it(name, () => {
    let asserted = 0;
    const property = fc.property(
      ...arbitraries,
      (...given) => void (check(...given) !== false && asserted++),
    );
    fc.assert(property, { seed: Number(process.env.FIELD_SEED ?? 7495), numRuns: RUNS });
    ok(asserted >= RUNS * LEAST_SHARE_ASSERTED, `It applied to only ${asserted} runs`);
  });
}

function after(given, ...sequences) {
  const opened = openField(given);
  sequences.forEach(opened.play);
  return opened;
}

const outcomeOf = ({ page, field }) => ({
  text: page.box,
  value: page.posted,
  country: field.view.country,
  faults: field.state.faults.map(({ message }) => message),
});

law(
  'no sequence throws, and each event is committed once, when its dispatch returns',
  [any.page, any.history],
  (given, history) => {
    const { field, page, play, event } = openField(given);
    for (const step of history) {
      play([step]);
      const { view, state } = field;
      deepStrictEqual([state.text, state.value], [page.box, page.posted]);
      // Saved work changes nothing.
      const anew = new View(state, page.options, page.data);
      for (const member of [
        'reading',
        'faults',
        'shownFaults',
        'face',
        'cleanup',
        'mustWait',
        'mistakes',
      ])
        deepStrictEqual(view[member], anew[member], member);
      const { commits } = page;
      event('options changed');
      deepStrictEqual(
        [page.commits, field.state],
        [commits + 1, state],
        'a second commit finds nothing to do',
      );
    }
  },
);

law(
  'equal text, choice, options and stored text give an equal value, whichever keys made the text',
  [any.page, any.history, any.typing, any.typing, any.text],
  (given, history, one, other, text) => {
    const [first, second] = [one, other].map((keys) =>
      after(given, history, [['type', ' ']], keys, [['put', text]]),
    );
    // After a pick, a stored number that has been erased is no longer stored text: see the next law.
    if (
      first.field.state.picked &&
      first.field.state.spellings?.length !== second.field.state.spellings?.length
    )
      return false;
    deepStrictEqual(outcomeOf(first), outcomeOf(second));
  },
);

law(
  'after a pick, a number that is written anew is read in that country, however much was erased',
  [
    fc.constantFrom('+33612345678', '+31612345678', '+4915123456789'),
    any.country,
    fc.integer({ min: 1, max: 20 }),
  ],
  (defaultValue, country, count) => {
    const opened = after({ core: { country: 'GB' }, hasPicker: true, defaultValue }, [
      ['pick', country],
    ]);
    const { box: shown } = opened.page;
    opened.erase(count);
    opened.type(shown.slice(opened.page.box.length));
    const typedThere = after({ core: { country: 'GB' }, hasPicker: true }, [
      ['pick', country],
      ['type', shown],
    ]);
    deepStrictEqual(outcomeOf(opened), outcomeOf(typedThere));
  },
);

law(
  'what came before a written value has no say in what is then typed',
  [any.page, any.history, any.stored, any.country, any.text],
  (given, history, stored, country, text) => {
    const used = after(given, history);
    const fresh = openField({ ...given, ...used.page.options });
    const anew = [
      ['setData', 'ready'],
      ['writeMessage', ''],
      ['writeCountry', country],
      ['writeValue', null],
      ['writeValue', stored],
      ['put', text],
    ];
    for (const opened of [used, fresh]) opened.play(anew);
    // Without a plan, the field has spelled no number since then.
    if (!fresh.field.view.setup.rules) return false;
    deepStrictEqual(outcomeOf(used), outcomeOf(fresh));
  },
);

law(
  'what the preview shows is what is submitted',
  [any.page, any.history, any.text],
  (given, history, text) => {
    const opened = after(given, history);
    const judged = [[], [['put', text]]].map((steps) => {
      opened.play([...steps, ['event', 'paused']]);
      const { view } = opened.field;
      const { country, setup } = view;
      if (!setup.rules || !country || view.status !== 'ready' || view.problems.length) return false;
      // The judge is libphonenumber-js, on the words that the person sees.
      const previewed = view.finishedPhones().map(({ display }) => {
        const { number, ext } = parsePhoneNumberFromString(display, country);
        return number + (ext ? `;ext=${ext}` : '');
      });
      equal(opened.page.posted, previewed.join(' '));
      return previewed.length > 0;
    });
    return judged.includes(true);
  },
);

law('a reset gives the initial state', [any.page, any.history], (given, history) => {
  // As on an input, a reset leaves a custom validity and `disabled` alone.
  const used = after(given, history, [
    ['setData', 'ready'],
    ['writeMessage', ''],
    ['disable', false],
    ['event', 'reset'],
  ]);
  deepStrictEqual(used.field.state, openField({ ...given, ...used.page.options }).field.state);
});
