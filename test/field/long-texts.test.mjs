// A key in a long text leaves out the suggestions that would hold it up.
import { deepStrictEqual, equal, notEqual, ok } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { parse } from '../../dist/international/library.js';
import { openField } from './page.mjs';

function pasted(text, core) {
  const opened = openField({ core });
  opened.put(text);
  return opened;
}

const forty = (entry) => Array.from({ length: 40 }, (_, at) => entry.replace('@', 10 + at));

describe('a text with very many faults', () => {
  const TEXT = forty('Anna 0171 23456@').join(', ');

  it('is read without the later suggestions, until a script asks for them', () => {
    const { view } = pasted(TEXT, { country: 'DE' }).field;
    equal(view.problems.at(-1).suggestions, undefined);
    deepStrictEqual(view.inFull.problems, parsePhones(TEXT, { country: 'DE' }).problems);
  });

  it('gets the button once the person has left it', () => {
    const { field, event } = pasted(TEXT, { country: 'DE' });
    equal(field.view.cleanup, undefined);
    event('left');
    equal(field.view.cleanup.numbers.length, 40);
  });

  it('is stored whole under drop-remarks', () =>
    equal(pasted(TEXT, { country: 'DE', dropRemarks: true }).page.posted.split(' ').length, 40));
});

it('a short text with many faults is read in full', () => {
  const text = Array.from({ length: 16 }, (_, at) => `020 7946, 09${10 + at}`).join(', ');
  const { problems } = pasted(text, { country: 'GB' }).field.view;
  deepStrictEqual(problems, parsePhones(text, { country: 'GB' }).problems);
});

/** Pastes all but the last character, and types that. */
function typed(text, core) {
  const opened = pasted(text.slice(0, -1), core);
  opened.type(text.at(-1));
  return opened;
}

const suggestionsOf = ({ field }) => field.state.faults.map(({ suggestions }) => suggestions);

describe('one very long entry with words', () => {
  const TEXT = forty('Anna Müller-Lüdenscheidt Hamburg Altona 0171 23456@').join(' ');
  const NUMBERS = forty('0171 23456@').join(', ');
  const DE = { country: 'DE' };

  it('has its suggestion as soon as it is pasted', () =>
    deepStrictEqual(suggestionsOf(pasted(TEXT, DE)), [[NUMBERS]]));

  for (const end of ['paused', 'left', 'asked for faults'])
    it(`has none between keys, and has it after "${end}"`, () => {
      const opened = typed(TEXT, DE);
      deepStrictEqual(suggestionsOf(opened), [undefined]);
      opened.event(end);
      deepStrictEqual(suggestionsOf(opened), [[NUMBERS]]);
      equal(opened.page.posted, TEXT);
    });

  it('keeps its message on show while it is edited, and gets its button back in a pause', () => {
    const { field, event, erase, type } = pasted(TEXT, DE);
    event('left');
    const [{ message }] = field.view.shownFaults;
    erase(1);
    type(TEXT.at(-1));
    equal(field.view.shownFaults[0].message, message);
    event('paused');
    deepStrictEqual(field.view.shownFaults[0].suggestions, [NUMBERS]);
  });

  it('has its suggestion at once for a script', () =>
    deepStrictEqual(typed(TEXT, DE).field.view.inFull.problems[0].suggestions, [NUMBERS]));

  it('is stored whole under drop-remarks, even between keys', () =>
    equal(typed(TEXT, { ...DE, dropRemarks: true }).page.posted, forty('+4917123456@').join(' ')));
});

it('a long entry with no words, or a shorter one with words, is the same between keys', () => {
  const digits = `${forty(`030 231250@${' '.repeat(40)}`).join(' ')}/ 99`;
  for (const text of [digits, forty('Anna 0171 23456@').join(' ')]) {
    const { problems } = typed(text, { country: 'DE' }).field.view;
    ok(problems[0].suggestions);
    deepStrictEqual(problems, parsePhones(text, { country: 'DE' }).problems);
  }
});

it('under drop-remarks, later faults wait for their suggestions, and later remarks are still no faults', () => {
  const text = [...forty('Anna 0171 23456@/99'), ...forty('Ben 0172 23456@')].join(', ');
  const { problems, reading } = pasted(text, { country: 'DE', dropRemarks: true }).field.view;
  deepStrictEqual([problems.length, reading.phones.length], [40, 40]);
  ok(problems[0].suggestions);
  equal(problems.at(-1).suggestions, undefined);
});

describe('a long list with only spaces, in which very many numbers are tried', () => {
  const TEXT = Array.from({ length: 700 }, (_, at) => `030 2 ${320000 + at}`).join(' ');
  const first = () => parse('490302320000');

  it('is not parsed again at the next key', () => {
    const opened = pasted(TEXT, { country: 'DE' });
    const before = first();
    opened.type('1');
    equal(before.number, '+49302320000');
    equal(first(), before);
  });

  it('is forgotten once the box is emptied', () => {
    const opened = pasted(TEXT, { country: 'DE' });
    const before = first();
    opened.put('');
    notEqual(first(), before);
  });
});
