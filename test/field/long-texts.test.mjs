// A key in a long text leaves out the suggestions that would hold it up.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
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

describe('one long entry with words', () => {
  const TEXT = forty('Anna 0171 23456@').join(' ');
  const NUMBERS = forty('0171 23456@').join(', ');

  for (const finish of ['left', 'asked for faults'])
    it(`has no suggestion while it is typed, and has it after "${finish}"`, () => {
      const { field, event, page } = pasted(TEXT, { country: 'DE' });
      deepStrictEqual(
        field.state.faults.map(({ suggestions }) => suggestions),
        [undefined],
      );
      event(finish);
      deepStrictEqual(field.view.shownFaults[0].suggestions, [NUMBERS]);
      equal(page.posted, TEXT);
    });

  it('keeps its message on show while it is edited', () => {
    const { field, event, type } = pasted(TEXT, { country: 'DE' });
    event('left');
    const [{ message }] = field.view.shownFaults;
    type('1');
    equal(field.view.shownFaults[0].message, message);
  });

  it('has its suggestion at once for a script', () => {
    const { view } = pasted(TEXT, { country: 'DE' }).field;
    deepStrictEqual(view.inFull.problems[0].suggestions, [NUMBERS]);
  });

  it('is stored whole under drop-remarks, even while it is typed', () => {
    const { page } = pasted(TEXT, { country: 'DE', dropRemarks: true });
    equal(page.posted, forty('+4917123456@').join(' '));
  });
});

it('under drop-remarks, later faults wait for their suggestions, and later remarks are still no faults', () => {
  const text = [...forty('Anna 0171 23456@/99'), ...forty('Ben 0172 23456@')].join(', ');
  const { problems, reading } = pasted(text, { country: 'DE', dropRemarks: true }).field.view;
  deepStrictEqual([problems.length, reading.phones.length], [40, 40]);
  ok(problems[0].suggestions);
  equal(problems.at(-1).suggestions, undefined);
});
