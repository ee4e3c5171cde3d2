import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { reads } from '../support/tables.mjs';
import { IDENTIFIED } from './identified.js';

const MOSCOW = { phoneCode: '7495', dropRemarks: true };
const [A, B] = ['74956403117', '79165048273'];

reads('dropRemarks reads an entry whose only fault is words', MOSCOW, [
  ['Ольга 8 916 504-82-73, 640-31-17 (склад)', `${B} ${A}`],
  ['640-31-17 (склад) 8 916 504-82-73 (офис)', `${A} ${B}`],
  ['640-31-17, склад, 8 916 504-82-73', `${A} ${B}`],
  ['640-31-17 с 9.00 до 18.00', A],
  ['640-31-17 с 9 до 18', A],
  ['640-31-17 с 9:00 до 18:00', A],
  ['640-31-17, 8.30-17.30', A],
  ['640-31-17 (Mo-Fr 9-17)', A],
  ['640-31-17 from 9am to 5pm', A],
  ['640-31-17 sales1234567@example.com\nhttps://example.com/2026', A],
  ['1) 640-31-17 2) 8 916 504-82-73', `${A} ${B}`],
  ['12 Baker Street\n640-31-17', A],
  ['8 (3512) г. Челябинск 63-40-17', '73512634017'],
]);

describe('dropRemarks never drops', () => {
  const KINDS = {
    'a damaged number': [
      '640-31-17, склад 8 916 504-82',
      '640-31-17, склад 8 916',
      '640-31-17, 640 ой 31 18',
    ],
    'an ending': [
      '640-31-17/18 (склад)',
      '640-31-17 18 (склад)',
      '640-31-17, 18 (склад)',
      '640-31-17 (склад) /18',
    ],
    'a possible extension': [
      '640-31-17 *12',
      '640-31-17 добав. 10-18',
      'доб. 640-31-18, 8 916 504-82-73',
      '640-31-17 (каб. 12)',
      '640-31-17, д. 205',
      '640-31-17 (мини-АТС 12, склад)',
    ],
    'letters for digits': [
      '640-31-17, 8 916 5О4-82-73',
      '640-31-17, офис, 1-800-FLOWERS',
      '640-31-17, офис, 800-FLOWERS',
    ],
    'a number in a link': ['640-31-17, wa.me/79165048273'],
    'all of the text': ['нет', 'склад, 9.00-18.00'],
  };
  for (const [kind, texts] of Object.entries(KINDS)) {
    it(kind, () => {
      for (const extensions of [false, true]) {
        for (const text of texts)
          expect(parsePhones(text, { ...MOSCOW, extensions }).value, text).to.equal(null);
      }
    });
  }

  it('vanity letters, where the digits before them are a number too', () => {
    expect(parsePhones('030 123456-TAXI', { country: 'DE', dropRemarks: true }).value).to.equal(
      null,
    );
  });
});

it('dropRemarks gives each number its own place in the text, and keeps extensions', () => {
  const text = 'Ольга 8 916 504-82-73 (дом) 640-31-17 доб. 5';
  const { phones } = parsePhones(text, { ...MOSCOW, extensions: true });
  expect(phones.map(({ start, end, stored }) => [text.slice(start, end), stored])).to.eql([
    ['8 916 504-82-73', B],
    ['640-31-17 доб. 5', `${A};ext=5`],
  ]);
});

describe('dropRemarks stores no digits that are no phone number', () => {
  const storedBy = (text, options) =>
    parsePhones(text, { dropRemarks: true, ...options })
      .phones.map(({ stored }) => stored)
      .join(' ');
  for (const [rest, options] of [
    ['IBAN GB29 NWBK 6016 1331 9268 19', { country: 'DE' }],
    ['NL91 ABNA 0417 1643 00', { country: 'NL' }],
    ['Konto 0532 0130 00', { country: 'DE' }],
    ['Account no. 2125550123', { country: 'US' }],
    ['ОКПО 6403118', MOSCOW],
    ['454080 Челябинск', { phoneCode: '73512' }],
    ['Челябинск, 454080', { phoneCode: '73512' }],
    ['6403118@example.org', MOSCOW],
    ['example.org/6403118', MOSCOW],
  ]) {
    it(rest, () =>
      expect(storedBy(`+7 916 504-82-73\n${rest}`, options).replace('+', '')).to.equal(B),
    );
  }

  for (const [text, stored, options] of [
    ['IBM 212-555-0123', '+12125550123', { country: 'US' }],
    ['Account: (212) 555-0123', '+12125550123', { country: 'US' }],
    ['Heating & A/C 212.555.0123', '+12125550123', { country: 'US' }],
    ['пишите в л/с 89165048273', B, {}],
    ['Contact No. 9876543210', '+919876543210', { country: 'IN' }],
    ['Заказ: 8 495 640-31-17', A, {}],
    ['ОЛЬГА 89165048273', B, {}],
    ['тел. склада 6403117', A, MOSCOW],
    ['Телефон главного склада: +7 495 640-31-17', A, {}],
    ['sales@example.org;8 916 504-82-73', B, {}],
    ['1.\t640-31-17\n2.\t8 916 504-82-73', `${A} ${B}`, MOSCOW],
    ['640-31-17\n#2 8 916 504-82-73', `${A} ${B}`, { ...MOSCOW, extensions: true }],
  ]) {
    it(`but reads ${JSON.stringify(text)}`, () => expect(storedBy(text, options)).to.equal(stored));
  }
});

reads('an account whose name has a slash is dropped', { dropRemarks: true }, [
  ['8 916 504-82-73, р/с 40702810900000012345', B],
  ['8 916 504-82-73, К/С 30101810400000000225', B],
]);

describe('no phone number goes with an identifier’s name', () => {
  for (const [text, lost, options] of IDENTIFIED) {
    it(text, () => {
      const list = `${text}; +7 916 504-82-73`;
      const { phones, problems } = parsePhones(list, {
        ...options,
        dropRemarks: true,
      });
      const kept = [...phones, ...problems].map(({ start, end }) => list.slice(start, end));
      expect(kept.join()).to.contain(lost);
    });
  }
});

reads('a list may start at any number', { country: 'DE', dropRemarks: true }, [
  ['2. 030 1234567\n4. 0172 2345678', '+49301234567 +491722345678'],
]);

for (const [country, rows] of Object.entries({
  '': [
    ['Мой номер 89165048273', B],
    ['Мой номер 9165048273', B],
    ['Номер 495 640 31 17', A],
    ['Заказ: 88005553535', '88005553535'],
    ['МТС 9165048273', B],
  ],
  US: [
    ['My number 617 555 0142', '+16175550142'],
    ['Order: 617 555 0142', '+16175550142'],
    ['My number 6175550142 or 617 555 0143', '+16175550142 +16175550143'],
  ],
  GB: [['Order: 01134960123', '+441134960123']],
  IN: [
    ['WA 9812345670', '+919812345670'],
    ['Support No. 9812345670', '+919812345670'],
  ],
  DE: [['Nr. 0172 345 67 89', '+491723456789']],
})) {
  const title = `a word that may lead a phone number does not make an identifier of one ${country}`;
  reads(title, { country, dropRemarks: true }, rows);
}

describe('an identifier that makes a whole number is not stored, and is not offered Remove', () => {
  for (const [text, offered, country] of [
    ['Заказ № 88005553535', '8 800 555-35-35'],
    ['Заказ 9165048273', '+7 916 504-82-73'],
    ['Order no. 01134960123', '0113 496 0123', 'GB'],
    ['Account 6175550142', '(617) 555-0142', 'US'],
    ['Routing number 6175550142', '(617) 555-0142', 'US'],
    ['NHS number 7400123456', '07400 123456', 'GB'],
    ['Kunden-Nr. 15123456789', '01512 3456789', 'DE'],
    ['Договор № 9165048273', '+7 916 504-82-73'],
    ['Serial no. 6175550142', '(617) 555-0142', 'US'],
    ['Our number 1134960123', '0113 496 0123', 'GB'],
  ]) {
    it(text, () => {
      const { value, problems } = parsePhones(text, { country, dropRemarks: true });
      expect([value, problems.map(({ suggestions }) => suggestions)]).to.eql([null, [[offered]]]);
    });
  }

  it('but one that makes none is', () =>
    expect(parsePhones('ИНН 7707083893').problems[0].suggestions).to.eql(['']));
});
