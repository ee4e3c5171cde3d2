import { expect } from '@open-wc/testing';
import { parsePhones } from '../../src/core/index.ts';
import { CUT_DOUBTS } from '../../src/core/read/cuts.ts';
import { DOUBTS } from '../../src/core/read/doubts.ts';
import { OBJECTIONS } from '../../src/core/suggest/credibility.ts';
import { DIALLING_DOUBTS } from '../../src/international/doubts.ts';
import '../../src/international/index.ts';

/** For each rule of each table, in its order: what it says, and a text whose outcome it alone decides. */
const EXAMPLES = {
  DOUBTS: [
    ['a slash or a bracket sets a tail apart', '030 1234/567', { country: 'DE' }],
    ['a local number in pairs ends with its pairs', '722-16-25 126', { phoneCode: '7495' }],
    ['a stub after a whole number is an ending', '02-312-4567-8', { country: 'KR' }],
    ['a stub after a slash does not make up for a lost digit', '044 2819176/3', { country: 'IN' }],
    ['only one dash tail is a desk’s number', '030 123456-10-12', { country: 'DE' }],
    ['it is as well two numbers', '030 12345 54321', { country: 'DE' }],
    ['endings never fuse into a local number', '(011) 4371-8855, 7430/7592', { country: 'AR' }],
    [
      'a dash stub does not fuse with a number that is written whole',
      '042-9226471-3',
      { country: 'PK' },
    ],
    ['a date is not a local number', '22.11.25', { phoneCode: '73512' }],
    ['no local number is all zeros', '000-00-00', { phoneCode: '7495' }],
    ['the 8 in a bracket may be the prefix, or the start of the code', '(87241) 993508'],
    ['a former area code that is set apart is that code', '(08) 3829 5746', { country: 'VN' }],
    [
      'a plus before the groups of a home number may be a slip',
      '+(678) 857-6512',
      { country: 'US' },
    ],
    [
      'after a foreign number, a national one may be of that country',
      '(+39) 06-3974-2158; 06-3974-7306',
      { country: 'PH' },
    ],
    ['a trunk prefix after a prefix is no part of the code', '+7 8 352 222-16-2'],
    ['no area code is longer than five digits', '(8415247) 112'],
    ['no such area code is listed', '(449) 191-50-94'],
  ],
  CUT_DOUBTS: [
    [
      'a lone digit or a code in brackets may open the next number',
      '8 908 127 16 6 8 495 722 16 25',
    ],
    [
      'local numbers grouped unlike each other may be one damaged number',
      '883512 47-93-97',
      { phoneCode: '73512' },
    ],
    [
      'groups with spaces, after a number with none, may be endings or a damaged number',
      '(3512) 22-16-25 26 27 28',
    ],
    [
      'groups after a mere space are likelier local than a foreign number without its plus',
      '0981 52 7819 52 7150 52 7309',
      { country: 'VN' },
    ],
  ],
  DIALLING_DOUBTS: [
    [
      'a group that is not the country code may be an area code at home',
      '00361 2331919',
      { country: 'IN' },
    ],
    ['a country code lies where the groups put it', '+(516) 733-8412', { country: 'FR' }],
    ['00 may be a doubled trunk prefix', '003612331919', { country: 'IN' }],
    ['a country code written twice is no area code', '+49 49 171 2345678', { country: 'DE' }],
    ['a national number is not a call abroad', '0066035082936', { country: 'JP' }],
    [
      'a trunk prefix that is set apart is no part of the number',
      '(8 2014) 43 77 88',
      { country: 'BY' },
    ],
    [
      'the home country code, set apart, is a prefix even if the rest is then too short',
      '49 1512 34567',
      { country: 'DE' },
    ],
    [
      'a number that opens with the home country code is not written with it apart',
      '91 27218395',
      { country: 'IN' },
    ],
    ['a short number without its trunk prefix is a local one', '7654321', { country: 'DE' }],
    [
      'a landline without its trunk prefix may be the home code and a number, whole or damaged',
      '49175312345',
      { country: 'DE' },
    ],
    [
      'digits of the usual length may be a mistyped national number',
      '8697696047',
      { country: 'CN' },
    ],
    [
      'a foreign number without its plus has its code set apart, or nothing',
      '442 079 460 958',
      { country: 'US' },
    ],
    ['an ordinary national number is not a foreign one', '17733035254', { country: 'DE' }],
    [
      'a foreign number without its plus may be a national one with a digit too many',
      '41555501234',
      { country: 'US' },
    ],
    [
      'a foreign code before a home number may be the home code, mistyped',
      '43 522 176 836',
      { country: 'PL' },
    ],
  ],
  OBJECTIONS: [
    ['no number is meant twice', '7-42432-47618-618', { extensions: true }],
    ['digits that are cut short to make a number must have a known code', '8 (841248) 63-57-14'],
    ['a plainly grouped number is not a row of endings', '126-214-37-50', { phoneCode: '73512' }],
    [
      'what reads as one number after one repair is not offered in pieces too',
      '9-916-504-82-73',
      { phoneCode: '7495', extensions: true },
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

    for (const [at, [name, text, options]] of EXAMPLES[title].entries()) {
      it(name, () => {
        const read = () => {
          const { value, problems } = parsePhones(text, options);
          return value ?? `offers ${problems.flatMap(({ suggestions = [] }) => suggestions)}`;
        };
        expect(without(rules[at], rules, read)).not.to.equal(read());
      });
    }
  });
}
