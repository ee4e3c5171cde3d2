// Conditions that ordinary lists seldom reach.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parsePhones } from '../../dist/core/index.js';
import { choosePlan } from '../../dist/core/plans/choose-plan.js';
import { openStored } from '../../dist/core/stored.js';
import { judgeStored, phonesOf } from '../../dist/field/reading.js';
import '../../dist/international/index.js';
import { offers, reads } from '../support/tables.mjs';

reads('short digits are no foreign number', { country: 'FR' }, [['2908507', 'missing-area-code']]);
reads('a local number is not completed by the library', { country: 'SM' }, [
  ['978231', 'missing-area-code'],
]);
reads('digits after a way out have no country code before it', { country: 'BY' }, [
  ['810352841096', '+352841096'],
]);
reads('a length between two that exist goes by the nearer', { country: 'US' }, [
  ['+686 201154', 'too-long'],
  ['+686 7201154', 'too-short'],
]);
reads('a foreign number that is not grouped as a home one', { country: 'DE' }, [
  ['+376-871-158', '+376871158'],
]);
reads('short last groups, where those are usual', { country: 'LU' }, [
  ['490 47 3', '+352490473'],
  ['28-11-46-68', '+35228114668'],
]);
reads('a doubt about digits that are stored text only with a prefix', {}, [
  ['7419979848', 'no-such-number'],
  ['722-16-26-812', 'ambiguous'],
]);

offers('short digits after a pause are only an extension', { extensions: true }, [
  ['8 495 640-31-17,,52', 'unclear-extension', '+7 495 640-31-17 ext. 52'],
]);
offers('a suggestion that would be cut otherwise beside its neighbour', { country: 'LU' }, [
  ['+230 5887 3459 / +5077 379 7255', 'stray-prefix', ', 50 77 37 97255'],
]);
offers('Remove keeps neighbours apart that only the entry parted', {}, [
  ['8 916 504-82-73 +7 +7 495 640-31-17', 'too-short', ','],
]);
offers('a barred number is in no suggestion', { country: 'GB', types: ['mobile'] }, [
  ['07400 123456 (home) 020 7946 0958', 'remark'],
]);

it('a suggestion that would make the text too long is not offered', () => {
  const suggestionsIn = (length) =>
    parsePhones('84956403117/18'.padEnd(length)).problems[0].suggestions;
  expect([suggestionsIn(99_000)?.length, suggestionsIn(100_000)]).to.eql([1, undefined]);
});

describe('stored numbers', () => {
  const plan = choosePlan({ country: 'GB', types: ['mobile'] });
  const sure = (stored, extensions) =>
    phonesOf(openStored(stored, plan), plan, extensions, ', ')?.map(({ start, end }) => [
      start,
      end,
    ]);

  it('have their places in the shown text, unless the options have a problem with one', () => {
    expect(sure('+447400123456 +447400123457;ext=1', true)).to.eql([
      [0, 12],
      [14, 33],
    ]);
    for (const stored of [
      '+447400123457;ext=1',
      '+442079460958',
      '+447000000',
      '+447400123456 112',
    ])
      expect(sure(stored, false), stored).to.equal(undefined);
  });

  it('are judged as themselves', () => {
    expect(judgeStored('+442079460958', plan)).to.include({
      stored: '+442079460958',
      barred: 'wrong-type',
    });
    expect(judgeStored('112', plan).code).to.equal('no-such-number');
  });
});
