import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { getExampleNumber, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { describeProblem, parsePhones, phoneListSchema } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { otherRegionsOfZone, regionOfZone } from '../../dist/visitor/guess.js';
import { offers } from '../support/tables.mjs';

const HINT = 'From another country? Start with + and its code.';
const messageOf = (text, options) => describeProblem(parsePhones(text, options).problems[0]);

offers('a German on a British site', { country: 'GB', visitorCountry: 'de' }, [
  ['0171 23456789', 'foreign', '+49 171 23456789'],
  ['Mobile: 0171 23456789', 'foreign', '+49 171 23456789'],
  ['0171 23456789 (Anna)', 'remark', '+49 171 23456789'],
]);

describe('a visitor’s country', () => {
  it('gives a second reading to a number that fits both, and changes no value', () => {
    const options = { country: 'NL', visitorCountry: 'FR' };
    const { value, phones } = parsePhones('06 12 34 56 78, +31 6 23456789, 020 123 4567', options);
    expect([value, phones.map(({ suggestions }) => suggestions)]).to.eql([
      '+31612345678 +31623456789 +31201234567',
      [['+33 6 12 34 56 78'], undefined, undefined],
    ]);
  });

  for (const [why, text, options] of [
    ['for a landline there', '030 1234567', { country: 'US', visitorCountry: 'DE' }],
    ['after a repair', '06 12 34 56 788', { country: 'US', visitorCountry: 'FR' }],
    ['with a plus', '+1 06 12 34 56 78', { country: 'US', visitorCountry: 'FR' }],
    [
      'outside `countries`',
      '06 12 34 56 78',
      { country: 'US', visitorCountry: 'FR', countries: ['US'] },
    ],
    [
      'outside `types`',
      '06 12 34 56 78',
      { country: 'US', visitorCountry: 'FR', types: ['fixed-line'] },
    ],
    ['in the home calling code', '506 234 5678', { country: 'US', visitorCountry: 'CA' }],
    ['when it is none', '06 12 34 56 78', { country: 'US', visitorCountry: 'none' }],
    ['when it is unknown', '06 12 34 56 78', { country: 'US', visitorCountry: 'XX' }],
    ['without `country`', '06 12 34 56 78', { visitorCountry: 'FR' }],
  ]) {
    it(`changes nothing ${why}`, () =>
      expect(parsePhones(text, options)).to.eql(
        parsePhones(text, { ...options, visitorCountry: '' }),
      ));
  }

  it('leads to each mobile of 30 countries with one press at most, on six sites', () => {
    const visitors =
      'US GB DE FR IT ES NL PL RU UA TR IN CN JP KR BR MX AR AU ZA NG EG ID VN TH PH SE CH AT IL';
    const endings = fc.sample(fc.stringMatching(/^\d{6}$/), { seed: 7495, numRuns: 20 });
    const missed = [];
    let tries = 0;
    for (const visitorCountry of visitors.split(' ')) {
      const { number } = getExampleNumber(visitorCountry, examples);
      const mobiles = endings
        .map((ending) => parsePhoneNumberFromString(number.slice(0, -6) + ending))
        .filter((mobile) => mobile.getType()?.includes('MOBILE'));
      for (const mobile of mobiles) {
        for (const country of ['US', 'GB', 'DE', 'NL', 'RU', 'IN']) {
          const [text, options] = [mobile.formatNational(), { country, visitorCountry }];
          const { value, phones, problems } = parsePhones(text, options);
          const { start, end, suggestions = [] } = problems[0] ?? phones[0];
          const mended = text.slice(0, start) + suggestions[0] + text.slice(end);
          tries++;
          if (![value, parsePhones(mended, options).value].includes(mobile.number))
            missed.push(`${text} from ${visitorCountry} in ${country}`);
        }
      }
    }
    expect([missed, tries > 3000]).to.eql([[], true]);
  });

  it('reaches a schema', () => {
    const schema = phoneListSchema({ country: 'US', visitorCountry: 'FR' })['~standard'];
    expect(schema.validate('06 12 34 56 78').issues[0].suggestions[0]).to.equal(
      '+33 6 12 34 56 78',
    );
  });

  it('may be another that its time zone serves', () => {
    const serves = (zone, region) => otherRegionsOfZone(zone).includes(region);
    expect([
      serves('Asia/Bangkok', 'VN'),
      serves('Europe/Paris', 'ES'),
      serves('Africa/Nairobi', 'UG'),
    ]).to.eql([true, true, true]);
    expect([
      serves('Europe/Paris', 'NL'),
      serves('Europe/Berlin', 'GB'),
      serves('UTC', 'GB'),
    ]).to.eql([false, false, false]);
    expect([regionOfZone('Europe/Simferopol'), otherRegionsOfZone('Europe/Simferopol')]).to.eql([
      'UA',
      ['RU'],
    ]);
  });

  it('is known for old and new names of a time zone, and not for UTC', () => {
    const zones =
      'Asia/Calcutta Asia/Kolkata Europe/Kiev Europe/Kyiv Europe/Oslo America/Argentina/Salta UTC Etc/GMT+3 Europe/FR';
    expect(zones.split(' ').map(regionOfZone)).to.eql([
      'IN',
      'IN',
      'UA',
      'UA',
      'NO',
      'AR',
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('a message tells of the plus', () => {
  for (const [text, options, tells] of [
    ['0171 234', { country: 'GB' }, true],
    ['0171 234', { country: 'GB', countries: ['GB', 'IE'] }, true],
    ['0171 234', { country: 'GB', countries: ['GB', 'JE'] }, false],
    ['+49 171', { country: 'GB' }, false],
    ['020 7946 0958/59', { country: 'GB' }, false],
    ['hello', { country: 'GB' }, false],
    ['8 908', {}, false],
  ]) {
    it(`${tells ? 'for' : 'not for'} ${text} under ${JSON.stringify(options)}`, () =>
      expect(messageOf(text, options).includes(HINT)).to.equal(tells));
  }
});

describe('one number', () => {
  const ONE = { country: 'GB', maxCount: 1 };
  offers('has suggestions of one number each', ONE, [
    ['020 7946 0958/59', 'shortened', '020 7946 0958', '020 7946 0959'],
  ]);
  offers('a suggestion leaves room for the other numbers', { ...ONE, maxCount: 2 }, [
    ['07400 123456, 020 7946 0958/59', 'shortened', '020 7946 0958', '020 7946 0959'],
  ]);

  for (const text of [
    '07400 1234567890',
    '020 7946 0958/59',
    '0207946095802079460959',
    '1'.repeat(100_001),
  ]) {
    it(`no message speaks of lists: ${text.slice(0, 30)}`, () => {
      const ofLists = /comma|numbers|each/;
      expect(messageOf(text, { country: 'GB' })).to.match(ofLists);
      expect(messageOf(text, ONE)).not.to.match(ofLists);
    });
  }

  it('names the kind that is wanted, with an example of it', () => {
    const options = (type) => ({ ...ONE, countries: ['GB'], types: [type] });
    expect(messageOf('020 7946 0958', options('mobile'))).to.equal(
      '“020 7946 0958” is not a mobile number. Enter a mobile number. Example: 07400 123456',
    );
    const [, example] = messageOf('07400 123456', options('fixed-line')).split(
      'landline number. Example: ',
    );
    expect(parsePhoneNumberFromString(example, 'GB').getType()).to.equal('FIXED_LINE');
  });
});

it('a phone has its calling code and national number, with `country` only', () => {
  const partsOf = (text, options) =>
    parsePhones(text, options).phones.map((phone) => [phone.callingCode, phone.nationalNumber]);
  expect(
    partsOf('020 7946 0958 ext. 5, +39 02 1234 5678', { country: 'GB', extensions: true }),
  ).to.eql([
    ['44', '2079460958'],
    ['39', '0212345678'],
  ]);
  expect(partsOf('89081271669')).to.eql([[undefined, undefined]]);
});
