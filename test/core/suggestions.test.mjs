import { describe, it } from 'node:test';
import { expect } from 'chai';
import { describeProblem, parsePhones } from '../../dist/core/index.js';
import { hasListedCode } from '../../dist/core/plans/zone-seven.js';
import '../../dist/international/index.js';
import { isZoneSevenCode } from '../laws/judge.js';
import { offers, reads } from '../support/tables.mjs';

const MOSCOW = { phoneCode: '7495' };
const WITH_EXTENSIONS = { extensions: true };
const city = (...ends) => ends.map((end) => `(+7 495) 640-31-${end}`).join(', ');
const [A, B] = ['+7 351 263-40-17', '+7 351 263-40-18'];
const MOBILE = '+7 916 504-82-73';

offers('endings and ranges', MOSCOW, [
  ['640-31-17/18', 'shortened', city(17, 18)],
  ['640-31-17 / 8', 'shortened', city(17, 18)],
  ['640-31-17/31-45/46', 'shortened', city(17, 45, 46)],
  ['640-31-17, 18, 25', 'shortened', city(18, 25)],
  ['640-31-17 (31-18)', 'shortened', city(17, 18), city(17)],
  ['640-31-17 18-20', 'shortened', city(17), city(17, 18, 19, 20), city(17, 18, 20)],
  ['640-31-17 и 18', 'shortened', city(18)],
  ['640-31-17 (18)', 'shortened', city(17, 18), city(17)],
  ['640-31-17/18 640-31-40/41', 'shortened', city(17, 18, 40, 41)],
  ['640-31-17 - 20', 'shortened', city(17, 18, 19, 20), city(17, 20)],
  ['640-31-17/20-22', 'shortened', city(17, 20, 21, 22), city(17, 20, 22)],
  ['640-31-17 to 640-31-19', 'shortened', city(17, 18, 19), city(17, 19)],
  ['+74956403117 ~ +74956403119', 'shortened', city(17, 18, 19), city(17, 19)],
  ['640-31-10 до 19', 'shortened', city(10, 11, 12, 13, 14, 15, 16, 17, 18, 19), city(10, 19)],
  ['640-31-10 до 20', 'shortened', city(10, 20), city(10)],
]);

offers('tails where extensions are on', WITH_EXTENSIONS, [
  ['(3512) 63-40-17/18', 'shortened', `${A}, ${B}`, `${A} ext. 18`],
  ['(3512) 63-40-17, 18', 'shortened', `${A}, ${B}`, `${A} ext. 18`],
  ['8-3512-634017-205', 'unclear-extension', `${A} ext. 205`, `${A}, +7 351 263-42-05`],
  [
    '(3512) 63-40-17 (18, 19)',
    'shortened',
    `${A}, ${B}, +7 351 263-40-19`,
    `${A} ext. 18, ${A} ext. 19`,
  ],
  ['(3512) 63-40-17*205', 'unclear-extension', `${A} ext. 205`, A],
  ['(3512) 63-40-17, д. 205', 'unclear-extension', `${A} ext. 205`, A],
  ['(3512) 63-40-17 (каб. 5)', 'remark', A, `${A} ext. 5`],
  ['(3512) 63-40-17 (доб. 1, 2)', 'unclear-extension', `${A} ext. 1, ${A} ext. 2`],
  ['(3512) 63-40-17 ext 4 or 7', 'unclear-extension', `${A} ext. 4, ${A} ext. 7`],
  ['(3512) 63-40-17 доб. 2-05', 'unclear-extension', `${A} ext. 205`, `${A} ext. 2, ${A} ext. 05`],
  ['(3512) 63-40-17 доп. 63-40-18', 'unclear-extension', `${A}, ${B}`, `${A} ext. 634018`],
  ['(3512) 63-40-17,,634018', 'unclear-extension', `${A} ext. 634018`],
  ['(3512) 63-40-17,634018#', 'unclear-extension', `${A} ext. 634018`],
  ['(3512) 63-40-17w634018', 'unclear-extension', `${A} ext. 634018`],
  ['(3512) 63-40-17,,63-40-18', 'unclear-extension', `${A}, ${B}`, `${A} ext. 634018`],
]);

offers('extensions when they are off', {}, [
  ['(3512) 63-40-17 доб. 205', 'extension', A],
  ['(3512) 63-40-17 (доб. 1, 2)', 'extension', A],
  ['(3512) 63-40-17,,634018', 'extension', A],
  ['(3512) 63-40-17p205', 'extension', A],
  ['8-3512-634017-20518', 'too-long'],
]);

offers('remarks', MOSCOW, [
  ['640-31-17 (склад)', 'remark', city(17)],
  ['640-31-17 (склад, 2 этаж)', 'remark', city(17)],
  ['Ольга 8 916 504-82-73', 'remark', MOBILE],
  ['каб. 14 640-31-17', 'remark', city(17)],
  ['640-31-17 24 часа', 'remark', city(17)],
  ['640-31-17 с 9 до 18', 'remark', city(17)],
  ['640-31-17 8.30-17.30', 'remark', city(17)],
  ['640-31-17 (склад) 640-31-18 (офис)', 'remark', city(17, 18)],
  ['640-31-17/18 (склад)', 'remark', city(17, 18)],
  ['8 (3512) г. Челябинск 63-40-17', 'remark', A],
  ['640-31-17 sales1234567@example.com', 'remark', city(17)],
  ['1) 640-31-17 2) 640-31-18', 'remark', city(17, 18)],
  ['отсутствует', 'no-number', ''],
  ['10-00 - 19-00', 'no-number', ''],
  ['8-30-17-30', 'no-number', ''],
  ['4.11.2019', 'no-number', ''],
  ['2019-11-04', 'no-number', ''],
  ['2019/8/24', 'no-number', ''],
  ['640-31-17, склад, 640-31-18', 'no-number', ''],
  ['112', 'service-number', ''],
  ['640-31-17, 03', 'service-number', '', city('03')],
]);

offers('letters, links and spreadsheets', {}, [
  ['8 916 5О4-82-73', 'letters', MOBILE],
  ['8 9l6 504-82-7З', 'letters', MOBILE],
  ['https://wa.me/79165048273?text=12345', 'link', MOBILE],
  ['https://api.whatsapp.com/send?phone=79165048273', 'link', MOBILE],
  ['tel:%2B7%20916%205048273', 'link', MOBILE],
  ['tel:916-504-8273;phone-context=+7', 'link', MOBILE],
  ['7.9165048273E+10', 'spreadsheet'],
  ['63-40-17 (код 3512)', 'remark'],
]);

offers('prefixes and codes', {}, [
  ['+7 8 916 504-82-73', 'stray-prefix', MOBILE],
  ['8-8916-504-82-73', 'stray-prefix', MOBILE],
  ['+8 (916) 504-82-73', 'stray-prefix', MOBILE],
  ['+(916) 504-82-73', 'stray-prefix', MOBILE],
  ['643-916-5048273', 'stray-prefix', MOBILE],
  ['+7 +7 916 504-82-73', 'too-short', ''],
  ['0033123456789', 'stray-prefix', '+33123456789'],
  ['(8462) 263-40-17', 'unknown-code', '+7 846 263-40-17', '+7 462 263-40-17'],
  ['(3512) 2634017', 'too-long', A],
  ['(8312) 433-40-17', 'unknown-code', '+7 831 433-40-17', '+7 312 433-40-17'],
  ['7-495-89165048273', 'stray-prefix', MOBILE],
  ['8 (459) 640-31-17', 'unknown-code', '+7 459 640-31-17'],
]);

offers('separators and odd marks inside a number', MOSCOW, [
  ['8 (3512), 63-40-17', 'split-up', A],
  ['8 916, 504-82-73', 'split-up', MOBILE],
  ['8, 916 504-82-73', 'split-up', MOBILE],
  ['8 916 504-82;73', 'split-up', MOBILE],
  ['7+9165048273', 'split-up', MOBILE],
  ['8+916+504+82+73', 'split-up', MOBILE],
  ['79,165,048,273', 'split-up', MOBILE],
  ['640-31-17, 79,165,048,273', 'split-up', MOBILE],
  ['640,31,17', 'split-up', city(17)],
  ['8 916, 504-82-73 доб. 5', 'split-up', MOBILE],
  ['(3512) 63_40_17', 'stray-character', A],
  ['8*916*504*82*73', 'stray-character', MOBILE],
  ['640*3117', 'stray-character', city(17)],
]);

offers('entries that would join, but are not one number', MOSCOW, [
  ['640-31-17, 49,50,51,52,53', 'shortened', city(49, 50, 51, 52, 53)],
  ['911, 640-31-17', 'service-number', ''],
  ['8 10, +7 916 504-82-73', 'too-short'],
]);

reads('dotted local numbers, and dates', { phoneCode: '73512' }, [
  ['30.15.75', '73512301575'],
  ['12.25.19', '73512122519'],
  ['25.12.19', 'ambiguous'],
]);

reads('short entries that are alike', { phoneCode: '73512' }, [
  ['3-14, 3-15', 'too-short: 3-14 | too-short: 3-15'],
]);

reads('a number saved as an amount', {}, [
  ['79165048273,00', '79165048273'],
  ['79165048273.00', '79165048273'],
]);

offers('two zeros after groups', {}, [['8 916 504-82-73,00', 'shortened', '+7 916 504-82-00']]);

offers('numbers run together', MOSCOW, [
  ['8 (495) 640-31-17 - 640 - 3118', 'run-together', city(17, 18)],
  ['640-31-17640-31-18', 'run-together', city(17, 18)],
  ['8(495)640-31-178(495)640-31-18', 'run-together', city(17, 18)],
  ['8-916-504-82-73-8-495-640-31-17', 'run-together', `${MOBILE}, ${city(17)}`],
]);

offers('local numbers', MOSCOW, [
  ['(812) 640-31-17, 640-31-18', 'which-city', '+7 812 640-31-18', city(18)],
  // After "+7 812 640-31-18" the third would be a Moscow number, unasked.
  [
    '(812) 640-31-17, 640-31-18, 640-31-19',
    'which-city',
    '+7 812 640-31-18, +7 812 640-31-19',
    city(18, 19),
  ],
  [
    '(812) 640-31-17 (склад), 640-31-18',
    'remark',
    '+7 812 640-31-17, +7 812 640-31-18',
    `+7 812 640-31-17, ${city(18)}`,
  ],
]);

offers('a refused entry lends its area code', {}, [
  ['(495) 640-31-17 (склад), 640-31-18', 'remark', '+7 495 640-31-17'],
  ['(3512) 63-40-17 (склад), 63-40-18', 'remark', `${A}, ${B}`],
  ['(3512) 63-40-1, 63-40-18', 'too-short'],
  ['8 3512 63-40-177, 63-40-18', 'too-long'],
]);

offers('a damaged number has no suggestion', { phoneCode: '73512' }, [
  ['8 916 504-82-7', 'too-short'],
  ['8495640311', 'too-short'],
  ['8 916 504-82-733', 'too-long'],
  ['63-4?-17', 'invalid-characters'],
  ['8 916 504-82-73, 8 916', 'too-short'],
  ['(351) 295-11-88, 8 844 90-54-08', 'too-short'],
  ['8 916 504-82-73, 8-916-504-82-7', 'too-short'],
  ['8 916 504 82 7 8 495 640 31 17', 'ambiguous'],
  ['7.9165E+10', 'spreadsheet'],
]);

offers('a suggestion keeps clear of a neighbour that has no comma', {}, [
  ['8 916 504-82-73 8 800 100-31-32 доб. 5', 'extension', ', 8 800 100-31-32'],
  ['8 495 640-31-17 доб. 5 8 916 504-82-73', 'extension', '+7 495 640-31-17,'],
]);

reads('what needs no question', { ...MOSCOW, ...WITH_EXTENSIONS }, [
  ['640-31-17 & 640-31-18 \\ 640-31-19', '74956403117 74956403118 74956403119'],
  ['(495)640-31-17(495)640-31-18', '74956403117 74956403118'],
  ['8 495 640-31-17 640-31- 18', '74956403117 74956403118'],
  ['8 916 504-82-73 / 495 / 640-31-17', '79165048273 74956403117'],
  ['код 8 351-30 т. 4-72-15', '73513047215'],
  ['8-35130 т. 4-72-15', '73513047215'],
  ['8-351-30 (код) 4-72-15', '73513047215'],
  ['Tel. No. 640-31-17 Ext No. 5#', '74956403117;ext=5'],
  ['640-31-17 доп. 5', '74956403117;ext=5'],
  ['640-31-17\r\n6403118', '74956403117 74956403118'],
  ['640-31-17,,8 916 504-82-73', '74956403117 79165048273'],
  ['74596403117 +7 459 640-31-18', '74596403117 74596403118'],
]);

it('knows the codes that libphonenumber-js knows, and all of 9xx and 80x', () => {
  const codes = Array.from({ length: 1000 }, (_, code) => `${code}`.padStart(3, '0'));
  const expected = codes.filter((code) => /^(9|80)/.test(code) || isZoneSevenCode(code));
  expect(codes.filter(hasListedCode)).to.eql(expected);
});

it('names the real cause', () => {
  const say = (text) => describeProblem(parsePhones(text, WITH_EXTENSIONS).problems[0]);
  expect(say('нет')).to.equal('“нет” holds no phone number. Remove it.');
  expect(say('112')).to.contain('short service number');
  expect(say('(495) 640-31-17 (доб. 1, 2)')).to.contain('“(495) 640-31-17 (доб. 1, 2)”');
  expect(say('(495) 640-31-17/18')).to.contain('Write each number in full');
});

offers('a damaged number is not cut up', MOSCOW, [
  ['986 28 33 7713', 'too-long'],
  ['98-15-586-82', 'too-short'],
  ['916-50-82-73', 'too-short'],
  ['96-504-82-73', 'too-short'],
  ['916 504 822 73', 'too-long'],
]);
offers('nor is its area code a country’s, nor a foreign 0 a stray digit', { country: 'US' }, [
  ['(229) 2455-0123', 'too-long'],
  ['07815 550123', 'too-long'],
]);
offers('what may be a local number is no service', {}, [['343-20-01', 'missing-area-code']]);
offers('a former code of a city', {}, [['(3832)2175040', 'too-long', '+7 383 217-50-40']]);
offers('a former code of a province', { country: 'VN' }, [['(038) 384 5678', 'renumbered']]);
offers('a lost trunk prefix', { country: 'JO' }, [
  ['65001234', 'missing-area-code', '(06) 500 1234'],
]);
reads('a zero among dotted groups', { country: 'DE' }, [['+49.89.654321.0', '+49896543210']]);

it('in Austria, a tail after a slash is first a direct dial', () =>
  expect(parsePhones('01/53100/245', { country: 'AT' }).problems[0].suggestions[0]).to.equal(
    '01 53100245',
  ));

reads('a country with no area codes lends none', { country: 'LU' }, [
  ['+352 24 42 23 0979, 79283808', '+3522442230979 +35279283808'],
]);

offers('an ending after a space is no slip', MOSCOW, [
  ['640-31-17 18', 'shortened', '(+7 495) 640-31-17, (+7 495) 640-31-18', '(+7 495) 640-31-17'],
]);

offers(
  'a rarer grouping of mobiles counts only after a mobile’s first digit',
  { phoneCode: '73512' },
  [
    ['92-16-25-105', 'too-short'],
    [
      '22-16-25-105',
      'unclear-extension',
      '(+7 3512) 22-16-25',
      '(+7 3512) 22-16-25, (+7 3512) 22-11-05',
    ],
  ],
);

offers('a line break may be lost in a list that has other separators too', MOSCOW, [
  [
    '(812) 399-73-77495-762-74-54 / 747-82-16',
    'run-together',
    '+7 812 399-73-77, (+7 495) 762-74-54, (+7 495) 747-82-16',
  ],
]);

offers('a local number lends no area code, with or without endings', { phoneCode: '7495, 7499' }, [
  [
    '722-16-25/26, 722-17-30',
    'shortened',
    '(+7 495) 722-16-25, (+7 495) 722-16-26, (+7 495) 722-17-30',
    '(+7 499) 722-16-25, (+7 499) 722-16-26, (+7 499) 722-17-30',
  ],
]);

it('nor does it where no code is given', () =>
  expect(parsePhones('722-16-25/26, 722-17-30').phones).to.eql([]));

offers('a local number after a landline may have an ending', { country: 'PK' }, [
  ['051-2740581, 2358162-3', 'shortened', '(051) 2358162, (051) 2358163'],
]);

offers('an area code after a word is not dropped as a room', { country: 'GB' }, [
  ['Office 020 7946 0958/59', 'remark', '020 7946 0958, 020 7946 0959'],
]);

it('digits after words are no ending of the number before', () => {
  const { problems } = parsePhones('8 916 123-45-67, Тверская, 12');
  expect(problems.map(({ suggestions }) => suggestions)).to.eql([[''], ['']]);
});

it('digits joined to letters are first taken for a name', () =>
  expect(
    parsePhones('Skype: ivan1234567', { phoneCode: '7812' }).problems[0].suggestions[0],
  ).to.equal(''));

it('no suggestion takes a digit from the next brackets', () =>
  expect(
    parsePhones('042-7527405 (042) 111 274 058', { country: 'PK' }).problems[0].suggestions,
  ).to.equal(undefined));

describe('a calling code that is set apart, without its plus, is offered before a mobile', () => {
  for (const [text, country, stored, offered] of [
    ['33 6 47 20 58 14', 'IT', '+3933647205814', '+33 6 47 20 58 14'],
    ['65 8127 4059', 'GB', null, '+65 8127 4059'],
    ['47 412 74 059', 'GB', null, '+47 412 74 059'],
    ['336 472 05814', 'IT', '+3933647205814', undefined],
  ]) {
    it(`${text} in ${country}`, () => {
      const { value, phones, problems } = parsePhones(text, { country });
      expect([value, [...phones, ...problems][0].suggestions?.at(-1)]).to.eql([stored, offered]);
    });
  }
});

offers('a negative decimal is no phone number', { country: 'PK' }, [
  ['-2442740.583', 'no-number', '', '(0244) 2740583'],
]);

it('local numbers that share no area code stay questions of their own', () => {
  const { problems } = parsePhones('722-16-25/26, 22-17-30', {
    phoneCode: '7495, 7499, 73512, 73519',
  });
  expect(problems.map(({ text, suggestions }) => [text, suggestions.length])).to.eql([
    ['722-16-25/26', 2],
    ['22-17-30', 2],
  ]);
});
