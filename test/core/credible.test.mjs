// Text that reads as a number which its writer may not have meant, and what is offered for it.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { describeProblem, parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { offers, reads } from '../support/tables.mjs';

const MOSCOW = { phoneCode: '7495', extensions: true };
const A = '(+7 495) 640-31-17';
const MOBILE = '+7 916 504-82-73';
const desks = (...extensions) => extensions.map((one) => `${A} ext. ${one}`).join(', ');

offers('an 8 that may belong to the code', {}, [
  ['(87232) 514360', 'unknown-code', '+7 723 251-43-60'],
  ['87232 51-43-60', 'unknown-code', '+7 723 251-43-60'],
  ['(8343) 3514360', 'unknown-code', '+7 343 351-43-60'],
]);
reads('an 8 that cannot', {}, [
  ['(8495) 640-31-17, (8 7232) 514360', '74956403117 77232514360'],
  ['(835130) 47215, 83512 634017', '73513047215 73512634017'],
]);

offers('a stub in Pakistan', { country: 'PK' }, [
  ['042-9203518-9', 'ambiguous'],
  ['+92-42-920-3518-9', 'ambiguous'],
]);

offers('a national number after a foreign one', { country: 'PH', phoneCode: '632' }, [
  ['+39 06 3251-4870; 06-3251-4871', 'ambiguous', '+39 06 3251 4871', '(063) 251 4871'],
  ['(+65) 6738-2051, 6738-2052', 'ambiguous', '+65 6738 2052', '(02) 6738 2052'],
  ['(+351) 213-470-851; 213-470-852', 'no-such-number', '+351 21 347 0852'],
]);
offers('the same in the default plan', {}, [
  ['+1 212 555 0164, 917 555 0165', 'ambiguous', '+1 917 555-01-65', '+7 917 555-01-65'],
]);
reads('a home number that cannot be of the country before, or is as shown', { country: 'US' }, [
  ['+44 20 7946 0958, 312-555-0164', '+442079460958 +13125550164'],
  ['+49 30 12345678, (212) 555-0164', '+493012345678 +12125550164'],
]);

offers('a plus before the groups of a home number', { country: 'US' }, [
  ['+678-857-6043', 'stray-prefix', '(678) 857-6043', '+678 857 6043'],
]);

offers('one repair', MOSCOW, [
  ['9-916-504-82-73', 'stray-prefix', MOBILE],
  ['8 (4950 640-31-17', 'too-long', A],
  ['89495)6403117', 'too-long', A],
  ['(35120 63-40-17', 'too-long', '+7 351 263-40-17'],
  ['8-3512-2634017', 'too-long', '+7 351 263-40-17'],
  ['(495) 640?31?17', 'stray-character', A],
  ['640-31-17*', 'stray-character', A],
  ['whatsapp:+79165048273', 'link', MOBILE],
  [
    '640-31-17640-31-18(812)640-31-19',
    'run-together',
    `${A}, (+7 495) 640-31-18, +7 812 640-31-19`,
  ],
]);
offers('one repair in India', { country: 'IN' }, [
  ['001985-247360', 'stray-prefix', '01985 247 360'],
  ['(44207) 946-0958', 'no-such-number', '+44 20 7946 0958'],
  ['+10 44 20 7946 0958', 'stray-prefix', '+44 20 7946 0958'],
  ['0771-3051420 (12 lines)', 'remark', '077130 51420'],
]);
offers('country RU offers what the default plan does', { country: 'RU' }, [
  ['643-916-5048273', 'stray-prefix', MOBILE],
  ['80916-504-82-73', 'stray-prefix', MOBILE],
]);
reads('a nationwide number', { country: 'TR', phoneCode: '90212' }, [
  ['0212 435 27 10, 444 61 20', '+902124352710 +904446120'],
]);

describe('no number is offered', () => {
  for (const text of [
    '8 (351263) 40-17-18',
    '38 (044) 234-45-67',
    '79,165,048,000,000',
    '640-31-17, 916-504-82-7',
    '(495) 640?1-17',
    '722-1',
  ]) {
    it(text, () => {
      const { problems } = parsePhones(text, MOSCOW);
      expect([problems.length, problems[0].suggestions]).to.eql([1, undefined]);
    });
  }
});

offers('tails after an extension', MOSCOW, [
  ['640-31-17 доб. 101-103-111', 'unclear-extension', desks(101, 103, 111), desks(101103111)],
  ['640-31-17 доб. 1055/56', 'unclear-extension', desks(1055, 1056), desks(1055, 56)],
  ['640-31-17 доб. 1055; 56', 'unclear-extension', desks(1056), desks(56), '(+7 495) 640-31-56'],
  [
    '640-31-17 доб. 219; 207; 126',
    'unclear-extension',
    desks(207, 126),
    '(+7 495) 640-32-07, (+7 495) 640-31-26',
  ],
  ['640-31-17 (добав. 205)', 'unclear-extension', desks(205), A],
  ['640-31-17, (2418)', 'unclear-extension', desks(2418)],
  ['640-31-17;55555', 'unclear-extension', desks(55555), A],
  ['495-640-3117-117', 'shortened', desks(117)],
]);
offers('an ending that repeats its number', { phoneCode: '7495' }, [
  ['640-31-17/17', 'shortened', A],
]);

describe('Remove is offered first, and leaves nothing of the entry', () => {
  for (const entry of [
    '000-00-00',
    '(000) 000-00-00',
    '7-111-1111111',
    'Факс: 0',
    '(499)',
    'тел.: 8 (35130) -',
    '8 (   )',
    '+7 495',
    '(3512) 02',
    '8-3512-112',
    'склад доб. 5241 5243; 5246',
  ]) {
    it(entry, () => {
      const { problems } = parsePhones(`${entry}, 8 916 504-82-73`, MOSCOW);
      expect(problems.map(({ text, suggestions }) => [text, suggestions])).to.eql([[entry, ['']]]);
    });
  }
});

describe('a renumbered number is only offered', () => {
  for (const [options, text, ...suggestions] of [
    [{}, '8 (095) 640-31-17', '+7 495 640-31-17'],
    [{ country: 'BR' }, '(21) 8765-2031', '(21) 98765-2031'],
    [
      { country: 'BR', phoneCode: '5511' },
      '(21) 3852-4106, 9765-2031',
      '(21) 99765-2031',
      '(11) 99765-2031',
    ],
    [{ country: 'CO' }, '+57 1 234 5671', '(601) 2345671'],
    [{ country: 'FR' }, '00229 97 12 34 56', '+229 01 97 12 34 56'],
    [{ country: 'UZ' }, '8 371 234 56 71', '71 234 56 71'],
    [{ country: 'UZ' }, '0 90 123 45 67', '90 123 45 67'],
    [{ country: 'VN' }, '04 3825 1470', '024 3825 1470'],
    [{ country: 'VN' }, '+84 (0)8 3825 1470', '028 3825 1470', '0838 251 470'],
    [{ country: 'VN' }, '0162 345 6781', '0323 456 781'],
  ]) {
    offers(options.country ?? 'default', options, [[text, 'renumbered', ...suggestions]]);
  }

  it('in each of Vietnam’s former mobile ranges', () => {
    const now = (start) =>
      parsePhones(`0${start} 345 6781`, { country: 'VN' }).problems[0].suggestions[0].slice(0, 3);
    expect(
      [120, 121, 122, 126, 128, 123, 124, 125, 127, 129, 186, 188, 199].map(now).join(' '),
    ).to.equal('070 079 077 076 078 083 084 085 081 082 056 058 059');
  });

  offers('with its endings', {}, [
    ['(095) 640-31-17/18', 'shortened', '+7 495 640-31-17, +7 495 640-31-18'],
  ]);
  offers('and a new one that lost a digit is not', { country: 'BR' }, [
    ['(21) 98765-203', 'too-short'],
  ]);
});

it('a message names the true cause', () => {
  const say = (text, options) => describeProblem(parsePhones(text, options).problems[0]);
  expect(say('07400 12345', { country: 'GB' })).to.contain('too few digits');
  expect(say('06 12 34 56 7', { country: 'FR' })).to.contain('too few digits');
  expect(say('8 495 640-31-17*')).to.contain('has a stray character');
  expect(say('640-31-17', { phoneCode: '7495, 7499' })).to.contain('either of two area codes');
});

it('what an earlier release stored wrongly still opens as itself', () => {
  expect(parsePhones('74950000000 77241993508', { phoneCode: '7495' }).value).to.equal(
    '74950000000 77241993508',
  );
  const stored = '+84839234162 +924292264713 +6788576512';
  for (const country of ['VN', 'PK', 'US'])
    expect(parsePhones(stored, { country }).value).to.equal(stored);
});
