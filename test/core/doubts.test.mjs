import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parsePhones } from '../../dist/core/index.js';
import { CUT_DOUBTS } from '../../dist/core/read/cuts.js';
import { DOUBTS } from '../../dist/core/read/doubts.js';
import { OBJECTIONS } from '../../dist/core/suggest/credibility.js';
import { DIALLING_DOUBTS } from '../../dist/international/doubts.js';
import '../../dist/international/index.js';

// Each of these makes the check of one right answer.
const stores =
  (stored) =>
  ({ value }) =>
    expect(value).to.equal(stored);
/** For a text whose meaning nobody can know, so that only its refusal is sure to be right. */
const refuses =
  (code) =>
  ({ value, problems }) =>
    expect([value, problems.map((problem) => problem.code)]).to.eql([null, [code]]);
const offers =
  (code, ...suggestions) =>
  (result) => {
    refuses(code)(result);
    expect(result.problems[0].suggestions ?? []).to.eql(suggestions);
  };
const withholds = (code, suggestion) => (result) => {
  refuses(code)(result);
  expect(result.problems[0].suggestions ?? []).not.to.include(suggestion);
};

/** For each rule of each table, in its order: what it says, a text that it alone decides, and the right answer. */
const EXAMPLES = {
  DOUBTS: [
    [
      'a slash or a bracket sets a tail apart',
      '030 1234/567',
      { country: 'DE' },
      offers('ambiguous', '030 1234, 030 1567', '030 1234567'),
    ],
    [
      'a local number in pairs ends with its pairs',
      '722-16-25 126',
      { phoneCode: '7495' },
      offers(
        'ambiguous',
        '(+7 495) 722-16-25',
        '(+7 495) 722-16-25, (+7 495) 722-11-26',
        '+7 722 162-51-26',
      ),
    ],
    [
      'a stub after a whole number is an ending',
      '02-312-4567-8',
      { country: 'KR' },
      offers('ambiguous', '02-312-4567, 02-312-4568', '02-3124-5678'),
    ],
    [
      'a stub after a slash does not make up for a lost digit',
      '044 2819176/3',
      { country: 'IN' },
      refuses('ambiguous'),
    ],
    [
      'only one dash tail is a desk’s number',
      '030 123456-10-12',
      { country: 'DE' },
      offers(
        'ambiguous',
        '030 12345610, 030 12345611, 030 12345612',
        '030 12345610, 030 12345612',
        '030 1234561012',
      ),
    ],
    [
      'it is as well two numbers',
      '030 12345 54321',
      { country: 'DE' },
      offers('ambiguous', '030 12345, 030 54321', '030 1234554321'),
    ],
    [
      'endings never fuse into a local number',
      '(011) 4371-8855, 7430/7592',
      { country: 'AR' },
      offers('ambiguous', '011 4371-7430, 011 4371-7592', '011 7430-7592'),
    ],
    [
      'another number has been begun, or else a desk repeats the area code',
      '30 123456 030 12',
      { country: 'DE' },
      offers('ambiguous', '030 12345603012'),
    ],
    [
      'another whole number stands inside it',
      '7 0221 654321',
      { country: 'DE' },
      offers('ambiguous', '0221 654321', '07022 1654321'),
    ],
    [
      'a dash stub does not fuse with a number that is written whole',
      '042-9226471-3',
      { country: 'PK' },
      offers('ambiguous'),
    ],
    [
      'a date is not a local number',
      '22.11.25',
      { phoneCode: '73512' },
      offers('ambiguous', '', '(+7 3512) 22-11-25'),
    ],
    [
      'no local number is all zeros',
      '000-00-00',
      { phoneCode: '7495' },
      offers('no-such-number', ''),
    ],
    [
      'the 8 in a bracket may be the prefix, or the start of the code',
      '(87241) 993508',
      {},
      offers('ambiguous', '+7 724 199-35-08'),
    ],
    [
      'a former area code that is set apart is that code',
      '(08) 3829 5746',
      { country: 'VN' },
      offers('ambiguous', '028 3829 5746', '0838 295 746'),
    ],
    [
      'a plus before the groups of a home number may be a slip',
      '+(678) 857-6512',
      { country: 'US' },
      offers('ambiguous', '(678) 857-6512', '+678 857 6512'),
    ],
    [
      'after a foreign number, a national one may be of that country',
      '(+39) 06-3974-2158; 06-3974-7306',
      { country: 'PH' },
      offers('ambiguous', '+39 06 3974 7306', '(063) 974 7306'),
    ],
    [
      'a trunk prefix after a prefix is no part of the code',
      '+7 8 352 222-16-2',
      {},
      refuses('too-short'),
    ],
    [
      'no area code is longer than five digits',
      '(8415247) 112',
      {},
      offers('no-such-number', '+7 841 524-71-12'),
    ],
    [
      'no such area code is listed',
      '(449) 191-50-94',
      {},
      offers('no-such-number', '+7 449 191-50-94'),
    ],
  ],
  CUT_DOUBTS: [
    [
      'a lone digit or a code in brackets may open the next number',
      '8 908 127 16 6 8 495 722 16 25',
      {},
      offers('ambiguous'),
    ],
    [
      'local numbers grouped unlike each other may be one damaged number',
      '883512 47-93-97',
      { phoneCode: '73512' },
      offers('ambiguous', '(+7 3512) 47-93-97'),
    ],
    [
      'groups with spaces, after a number with none, may be endings or a damaged number',
      '(3512) 22-16-25 26 27 28',
      {},
      refuses('ambiguous'),
    ],
    [
      'groups after a mere space are likelier local than a foreign number without its plus',
      '0981 52 7819 52 7150 52 7309',
      { country: 'VN' },
      refuses('ambiguous'),
    ],
    [
      'the next number’s area code may have been swallowed',
      '0221 123456 0221 654321 0221 12',
      { country: 'DE' },
      offers('ambiguous'),
    ],
  ],
  DIALLING_DOUBTS: [
    [
      'a group that is not the country code may be an area code at home',
      '00361 2331919',
      { country: 'IN' },
      offers('ambiguous', '0361 233 1919', '+36 1 233 1919'),
    ],
    [
      'a country code lies where the groups put it',
      '+(516) 733-8412',
      { country: 'FR' },
      offers('ambiguous', '+51 67 338412'),
    ],
    [
      '00 may be a doubled trunk prefix',
      '003612331919',
      { country: 'IN' },
      offers('ambiguous', '0361 233 1919', '+36 1 233 1919'),
    ],
    [
      'a country code written twice is no area code',
      '+49 49 171 2345678',
      { country: 'DE' },
      offers('ambiguous', '0171 2345678', '0491 712345678'),
    ],
    [
      'a national number is not a call abroad',
      '0066035082936',
      { country: 'JP' },
      stores('+810066035082936'),
    ],
    [
      'a trunk prefix that is set apart is no part of the number',
      '(8 2014) 43 77 88',
      { country: 'BY' },
      offers('no-such-number'),
    ],
    [
      'the home country code, set apart, is a prefix even if the rest is then too short',
      '49 1512 34567',
      { country: 'DE' },
      offers('too-short'),
    ],
    [
      'a number that opens with the home country code is not written with it apart',
      '91 27218395',
      { country: 'IN' },
      refuses('too-short'),
    ],
    [
      'a short number without its trunk prefix is a local one',
      '7654321',
      { country: 'DE' },
      offers('missing-area-code'),
    ],
    [
      'a landline without its trunk prefix may be the home code and a number, whole or damaged',
      '49175312345',
      { country: 'DE' },
      refuses('ambiguous'),
    ],
    [
      'a long run and a short tail lack their trunk prefix',
      '32740581-84',
      { country: 'PK' },
      refuses('ambiguous'),
    ],
    [
      'digits of the usual length may be a mistyped national number',
      '8697696047',
      { country: 'CN' },
      refuses('no-such-number'),
    ],
    [
      'a foreign number without its plus has its code set apart, or nothing',
      '442 079 460 958',
      { country: 'US' },
      offers('too-long'),
    ],
    [
      'an ordinary national number is not a foreign one',
      '17733035254',
      { country: 'DE' },
      stores('+4917733035254'),
    ],
    [
      'a foreign number without its plus may be a national one with a digit too many',
      '41555501234',
      { country: 'US' },
      offers('too-long', '+41 55 550 12 34'),
    ],
    [
      'a foreign code before a home number may be the home code, mistyped',
      '43 522 176 836',
      { country: 'PL' },
      offers('too-long', '52 217 68 36', '+43 5221 76836'),
    ],
  ],
  OBJECTIONS: [
    [
      'no number is meant twice',
      '7-42432-47618-618',
      { extensions: true },
      offers('too-long', '+7 424 324-76-18 ext. 618'),
    ],
    [
      'digits that are cut short to make a number must have a known code',
      '8 (841248) 63-57-14',
      {},
      offers('too-long'),
    ],
    [
      'a plainly grouped number is not a row of endings',
      '126-214-37-50',
      { phoneCode: '73512' },
      withholds('no-such-number', '(+7 3512) 12-62-14, (+7 3512) 12-62-37, (+7 3512) 12-62-50'),
    ],
    [
      'what reads as one number after one repair is not offered in pieces too',
      '9-916-504-82-73',
      { phoneCode: '7495', extensions: true },
      offers('too-long', '+7 916 504-82-73'),
    ],
  ],
};

function without(rule, rules, read) {
  const at = rules.indexOf(rule);
  rules.splice(at, 1);
  try {
    return read();
  } finally {
    rules.splice(at, 0, rule);
  }
}

// A rule that another makes needless fails here, and so does an example that no longer shows it.
for (const [title, rules] of Object.entries({ DOUBTS, CUT_DOUBTS, DIALLING_DOUBTS, OBJECTIONS })) {
  describe(`each of the ${title} decides its example`, () => {
    it('and each has one', () => expect(EXAMPLES[title]).to.have.length(rules.length));

    for (const [at, [name, text, options, expectRight]] of EXAMPLES[title].entries()) {
      it(name, () => {
        const read = () => parsePhones(text, options);
        expectRight(read());
        const withoutRule = without(rules[at], rules, read);
        expect(() => expectRight(withoutRule), 'the answer without the rule').to.throw();
      });
    }
  });
}
