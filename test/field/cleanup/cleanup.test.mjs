// "Keep only these numbers". FIELD_SEED gives other signatures.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parsePhones } from '../../../dist/core/index.js';
import '../../../dist/international/index.js';
import { IDENTIFIED } from '../../core/identified.js';
import { openField } from '../page.mjs';
import { signature } from './signatures.mjs';

const SIGNATURES = fc.sample(signature, {
  seed: Number(process.env.FIELD_SEED ?? 1),
  numRuns: 3000,
  unbiased: true,
});
const digitsOf = (text) => text.replace(/\D/g, '');
const SHORTEST_LOCAL = 6;

function pasted(text, core, isMultiline = false) {
  const opened = openField({ core, isMultiline });
  opened.put(text);
  return opened;
}

/** Runs `check` on every signature, and reports the first few that fail it. */
function forAll(check) {
  const failures = SIGNATURES.flatMap((one) => {
    try {
      check(one);
      return [];
    } catch ({ message }) {
      return `${JSON.stringify([one.text, one.options])}\n${message}`;
    }
  });
  equal(failures.length, 0, `${failures.length} failed:\n${failures.slice(0, 12).join('\n\n')}`);
}

it('one press leaves exactly the phones and lists them, and one more settles each question', () =>
  forAll(({ text, options, isMultiline, phones }) => {
    const { field, page, put, takeSuggestion } = pasted(text, options, isMultiline);
    const calls = phones.flatMap((phone) => phone.calls);
    const { cleanup } = field.view;
    ok(cleanup, 'no button');
    const ends = cleanup.numbers.map((shown) =>
      digitsOf(shown.replace(/ ext\. \d+/, '')).slice(-SHORTEST_LOCAL),
    );
    equal(
      `${ends}`,
      `${calls.map(([number]) => number.slice(-SHORTEST_LOCAL))}`,
      `lists ${cleanup.numbers}`,
    );

    put(cleanup.text);
    const hasQuestion = ({ tail, isLocal }) =>
      tail === 'ending' ||
      (tail && !options.extensions) ||
      (isLocal && options.phoneCode.includes(','));
    for (let presses = phones.filter(hasQuestion).length; presses > 0; presses--) takeSuggestion();
    const stored = calls.map(
      ([number, extension]) =>
        `${options.country ? '+' : ''}${number}${extension && options.extensions ? `;ext=${extension}` : ''}`,
    );
    equal(page.posted, stored.join(' '), `leaves ${cleanup.text}, and then ${page.posted}`);
  }));

it('no suggestion holds an area code that was neither typed nor given', () =>
  forAll(({ text, options, phones }) => {
    const given = (options.phoneCode ?? '').split(', ').filter(Boolean);
    const typed = phones
      .filter(({ isLocal }) => !isLocal)
      .map(({ calls }) => calls[0][0].slice(0, 4));
    for (const list of [text, phones.map(({ line }) => line).join(', ')]) {
      for (const suggestion of parsePhones(list, options).problems.flatMap(
        (one) => one.suggestions ?? [],
      )) {
        const strangers = parsePhones(suggestion, options).phones.filter(
          ({ uri }) => ![...given, ...typed].some((code) => digitsOf(uri).startsWith(code)),
        );
        equal(strangers.length, 0, `offers ${suggestion}`);
      }
    }
  }));

describe('the button lists', () => {
  const [MOSCOW, OMSK] = [{ phoneCode: '7495' }, { phoneCode: '73812' }];
  const MOBILE = '+7 916 123-45-67';
  for (const [text, options, ...numbers] of [
    [`Моб.: ${MOBILE}, Москва, ул. Тверская, 12`, MOSCOW, MOBILE],
    [`Иван, ${MOBILE}, Раб. 221625, ул. Ленина, 5`, OMSK, MOBILE, '(+7 3812) 22-16-25'],
    [`Иван, ${MOBILE}, Бухгалтерия 221625, ул. Ленина, 5`, OMSK, MOBILE, '(+7 3812) 22-16-25'],
    [`Иван Петров, 221625, ivan@example.ru, ${MOBILE}`, OMSK, '(+7 3812) 22-16-25', MOBILE],
    [`221625 Иван, 221626 Пётр`, OMSK, '(+7 3812) 22-16-25', '(+7 3812) 22-16-26'],
    [`Иван, Бухгалтерия 221625, ${MOBILE}`, {}, '221625', MOBILE],
    [`Иван, офис, ${MOBILE}, 68 касса`, MOSCOW, MOBILE, '+7 916 123-45-68'],
    [`Иван, офис, 8 916 12З-45-67`, MOSCOW, MOBILE],
    [`Иван, офис, ${MOBILE} (каб. 12)`, { extensions: true }, MOBILE],
    [`Иван, ${MOBILE}, wa.me/79161234567, t.me/+79161234568`, {}, MOBILE, '+7 916 123-45-68'],
    ['Иван, офис, 722-16-25/26', { phoneCode: '7495, 7499' }, '722-16-25', '722-16-26'],
    [
      'Anna, Sales, +44 20 7946 0958 <tel:+442079460958>',
      { country: 'GB', unique: true },
      '020 7946 0958',
    ],
    ['Anna, Sales, 1-800-FLOWERS, 350 FIFTH AVE', { country: 'US' }, '(800) 356-9377'],
    ['Anna, Sales, CEO 2175550199, Zoom ID 812 345 6789', { country: 'US' }, '(217) 555-0199'],
    [`Олег, 221625, ул. Ленина, 10, ${MOBILE}`, OMSK, '(+7 3812) 22-16-25', MOBILE],
    [`Олег\n${MOBILE}\nул. Мира, 5\nОмск\n644099`, OMSK, MOBILE],
    [`Олег, ${MOBILE}, ИНН/КПП 4959083893/773601001`, MOSCOW, MOBILE],
    [`Олег, ${MOBILE} (склад), 68 (касса)`, {}, MOBILE, '+7 916 123-45-68'],
    ['João, (11) 3456-7890, CEP: 31310-200', { country: 'BR' }, '(11) 3456-7890'],
    ['张伟, 电话：010-62345678, 邮编：100022', { country: 'CN' }, '010 6234 5678'],
    [
      '山田, 03-1234-5678, 〒100-0005 東京都千代田区丸の内1-2-3, 530-0001 大阪市北区梅田2-4-9',
      { country: 'JP' },
      '03-1234-5678',
    ],
    ['Raj Kumar, Mob: 98765 43210, New Delhi-110001', { country: 'IN' }, '098765 43210'],
    [
      'Anna, 020 7946 0958, Mon-Fri 0900-1700, Meeting ID: 845 2345 6789',
      { country: 'GB' },
      '020 7946 0958',
    ],
    ['Anna, 512 345 678, NIP 525-234-56-78, KRS 0000123456', { country: 'PL' }, '512 345 678'],
    ['Anna, 02 1234 5678, P.IVA 01234567890', { country: 'IT' }, '02 1234 5678'],
    ['张三, 销售部, 联系人：李四13812345678', { country: 'CN' }, '138 1234 5678'],
  ]) {
    it(`${numbers.join(', ')} for ${text}`, () =>
      deepStrictEqual(pasted(text, options, true).field.view.cleanup?.numbers, numbers));
  }
});

describe('no phone number goes with an identifier’s name', () => {
  for (const [text, kept, options] of IDENTIFIED) {
    it(text, () => {
      const { cleanup } = pasted(`Anna; Sales; ${text}; +7 916 504-82-73`, { ...options }).field
        .view;
      const { value } = parsePhones(cleanup.text, options);
      ok(digitsOf(value ?? cleanup.text).includes(digitsOf(kept)), cleanup.text);
    });
  }
});
