// Seeded texts for the core, and what each build makes of them.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import * as any from '../laws/generators.js';

const oneOf = fc.constantFrom;
const REGIONS = 'US GB DE FR NL IT IN BR CN JP RU AU MX TR'.split(' ');
const LEADS = ['My number', 'Мой номер', 'No.', 'WA', 'Order:', 'Account', 'Anna', 'Office'];

/** Each kind of text, for numbers of one plan. `meant` is the stored text that its writer means, where that is known. */
function kindsOf(spelled, usual, options) {
  const kind = (name, texts, more = fc.constant({})) =>
    fc
      .tuple(texts, options, more)
      .map(([text, ...all]) => ({ kind: name, ...text, options: Object.assign({}, ...all) }));
  const list = fc
    .tuple(fc.array(spelled, { minLength: 1, maxLength: 3 }), oneOf(', ', '; ', '\n', ' or '))
    .map(([numbers, separator]) => ({
      text: numbers.map(({ plain, dress }) => dress(plain)).join(separator),
      meant: numbers.map(({ stored }) => stored).join(' '),
    }));
  const written = usual.map(({ prefix, national, stored }) => ({
    text: prefix + national,
    meant: stored,
  }));
  const changed = (change) =>
    fc.tuple(written, change).map(([{ text }, apply]) => ({ text: apply(text) }));
  const led = fc
    .tuple(oneOf(...LEADS), written)
    .map(([lead, { text, meant }]) => ({ text: `${lead} ${text}`, meant }));
  const extensions = fc.record({ extensions: fc.boolean() });
  return [
    kind('list', list),
    kind('slip', changed(any.slip)),
    kind('remark', changed(any.remark), extensions),
    kind(
      'untidy',
      any.untidyList(spelled).map((text) => ({ text })),
      extensions,
    ),
    kind(
      'led by words',
      led.map((one) => ({ ...one, since: 'd09b330' })),
      fc.constant({ dropRemarks: true }),
    ),
  ];
}

export function randomTexts(count, seed) {
  const stored = any.storedEleven.map((text) => ({
    kind: 'stored',
    text,
    meant: text,
    options: {},
  }));
  const zoneSeven = kindsOf(
    any.spelledZoneSeven,
    any.usualZoneSeven,
    fc.record({ phoneCode: oneOf('', '7495', '73512') }),
  );
  const international = REGIONS.map((country) =>
    fc.oneof(...kindsOf(any.spelledIn(country), any.usualIn(country), fc.constant({ country }))),
  );
  return fc.sample(fc.oneof(stored, ...zoneSeven, ...international), {
    seed,
    numRuns: count,
    unbiased: true,
  });
}

export async function readWith(folder, texts) {
  const worker = new Worker(new URL('read-texts.mjs', import.meta.url), {
    workerData: { folder, texts },
  });
  const [readings] = await once(worker, 'message');
  return readings;
}
