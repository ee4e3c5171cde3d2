// The laws of the field's model, over long seeded sequences of events. FIELD_SEED tries others.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import { View } from '../../dist/field/view.js';
import '../../dist/international/index.js';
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
    // Emptying the box and typing a code are acts of their own, which change stored text and choice.
    const remembered = ({ field: { state } }) =>
      `${state.spellings?.length} ${JSON.stringify(state.code)}`;
    if (remembered(first) !== remembered(second)) return false;
    deepStrictEqual(outcomeOf(first), outcomeOf(second));
  },
);

law(
  'after a pick, erasing the end of a stored number and typing it again changes nothing',
  [
    fc.constantFrom('+33612345678', '+31612345678', '+4915123456789'),
    any.country,
    fc.nat(),
    fc.constantFrom(undefined, 1),
  ],
  (defaultValue, country, count, maxCount) => {
    const opened = after({ core: { country: 'GB', maxCount }, hasPicker: true, defaultValue }, [
      ['pick', country],
    ]);
    const atFirst = outcomeOf(opened);
    opened.erase(1 + (count % (atFirst.text.length - 1)));
    opened.type(atFirst.text.slice(opened.page.box.length));
    deepStrictEqual(outcomeOf(opened), atFirst);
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
      const { readIn: country, setup } = view;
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
