import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parsePhones } from '../../dist/core/index.js';
import { outcome, reads } from '../support/tables.mjs';

const MOBILE = '79081271669';
const MOSCOW = '74957221625';
const BOTH = `${MOBILE} ${MOSCOW}`;

reads('characters', {}, [
  ['𝟖 𝟗𝟎𝟖 𝟏𝟐𝟕.𝟏𝟔.𝟔𝟗', MOBILE],
  ['۸۹۰۸۱۲۷۱۶۶۹؛ ८४९५७२२१६२५', BOTH],
  ['«8 [908] 127·16·69»、{495} 722ー16ー25', BOTH],
  ['• 8908\u00ad1271669\u2028• 84957221625', BOTH],
  ['="79081271669"', MOBILE],
  ['8 908 127-16-6²', 'invalid-characters'],
  ['8 908 127-16-6_', 'invalid-characters'],
  ['8 908=127-16-69', 'invalid-characters'],
  ['8 908 127-16-69\0', 'invalid-characters'],
]);

reads('spreadsheets', {}, [
  ['79081271669.0 74957221625.0', BOTH],
  ['908127166.0', 'too-short'],
  ['35249.0 80 20', '73524908020'],
  ['8.908.127.16.6.0', '79081271660'],
  ['8E+10', 'spreadsheet'],
  ['74957221625, 7,9081Е+10', 'spreadsheet: 7,9081Е+10'],
  ['3(0E+79+79', 'spreadsheet: 3(0E+79 | too-short: +79'],
]);

reads('labels', {}, [
  ['МОБ.: 8 908 127-16-69 Т/Ф 8 495 722-16-25', BOTH],
  ['8 (3512) тел. 22-16-25', '73512221625'],
  ['8 495 т. 722-16-25', MOSCOW],
  ['т. 34567 ф. 34568', 'missing-area-code: 34567 | missing-area-code: 34568'],
  ['84т57221625', 'invalid-characters'],
  ['Телефон кухни: 8 495 722-16-25', 'invalid-characters'],
]);

reads('prefixes', {}, [
  ['8 10 7 908 127-16-69', MOBILE],
  ['(8495) 722-16-25', MOSCOW],
  ['(843) 315-98-111', 'too-long'],
  ['8908127166', 'too-short'],
  ['+7 790 812-71-66', 'no-such-number'],
  ['1 212 555 0123', 'too-long'],
  ['+44 20', 'too-short'],
  [`${MOBILE} (+7 495) 722-16-25`, BOTH],
]);

reads('local numbers in Moscow', { phoneCode: '7495' }, [
  ['(722-16-25)', MOSCOW],
  ['(495) 722-1', 'too-short'],
  ['722 (1625)', 'too-short'],
  ['8 908 127', 'too-short'],
  ['9:00-18:00', 'invalid-characters'],
  ['тел. 9:00-18:00', 'invalid-characters'],
  ['88123159811, 722-16-25', `78123159811 ${MOSCOW}`],
  ['+7 812 315-98-11, 722-16-25, 722-16-26', `78123159811 ${MOSCOW} 74957221626`],
  ['(812) 315-98-11, 8 908 127-16-69, 315-98-12', 'ambiguous: 315-98-12'],
  ['(812) 315-98-11, +7 908 127-16-69, 722-16-25', `78123159811 ${BOTH}`],
  ['(3512) 22-16-25, 22-16-26, 722-16-25', `73512221625 73512221626 ${MOSCOW}`],
]);

reads('local numbers in a small town', { phoneCode: '735249' }, [
  ['7-16-25', '73524971625'],
  ['8 908 1', 'too-short'],
  ['(35130)', 'too-short'],
  ['722-16-25', 'missing-area-code'],
  ['35249 21625', '73524921625'],
  ['35130 4-72-15', '73513047215'],
  ['35130 47215', 'ambiguous'],
  ['2-16-25/2-16-26', '73524921625 73524921626'],
]);

reads('local numbers without a phone-code', {}, [
  ['8495-722-16-25, 722-16-26', `${MOSCOW} 74957221626`],
  ['+7 (351-30) 4-72-15, 4-72-16', '73513047215 73513047216'],
  ['8 701 123 45 67, 123 45 68', 'missing-area-code: 123 45 68'],
  ['(495) 722-16-25, 8 908 127-16-69, 722-16-26', 'missing-area-code: 722-16-26'],
  ['3-16-25 3-16-26', 'ambiguous'],
  ['8-(3512)-734957 7172 72 8481 88 (812) 3589431', 'ambiguous'],
  ['8 800 100-31-32, 100-31-33', 'missing-area-code: 100-31-33'],
]);

reads('spaces and slashes', { phoneCode: '7495' }, [
  ['8 495 722 16 25 722 16 26', `${MOSCOW} 74957221626`],
  ['722-16-25 7221626', `${MOSCOW} 74957221626`],
  ['8/908/127-16-69/8/495/722-16-25', BOTH],
  ['908 12 71 669', MOBILE],
  ['722-16-25 126', 'ambiguous'],
  ['722-16-25/126', 'ambiguous'],
  ['722-16-25 (126)', 'ambiguous'],
  ['843 315 98 11 8 495 722 16 25', `78433159811 ${MOSCOW}`],
  ['835 222 16 25 8 495 722 16 25', 'ambiguous'],
  ['8 908 127 16 6 8 495 722 16 25', 'ambiguous'],
  ['8 908 1271 (669) 722-16-25', 'ambiguous'],
  ['71722-48 1145 843 2378-644', 'ambiguous'],
  ['8 908 127-16-69 8 495 722-16-2', 'too-short: 8 495 722-16-2'],
  ['8 908 127-16-69 12', 'too-long'],
  ['8-908-127-16-69-8-495-722-16-25', 'too-long'],
]);

reads('six-digit local numbers', { phoneCode: '73512' }, [
  ['221625 221626', '73512221625 73512221626'],
  ['88 3512 479397', 'ambiguous'],
  ['883512 47-93-97', 'ambiguous'],
]);

reads('extensions', { extensions: true, phoneCode: '735249' }, [
  [`${MOSCOW} #12`, `${MOSCOW};ext=12`],
  [`${MOSCOW}х12 ${MOBILE} ВН. №007`, `${MOSCOW};ext=12 ${MOBILE};ext=007`],
  [`tel:+${MOSCOW};ext=12`, `${MOSCOW};ext=12`],
  [`${BOTH} ext 1`, `${BOTH};ext=1`],
  [`${MOSCOW} доб.`, 'invalid-characters'],
  ['доб. 12', 'invalid-characters'],
  [`${MOSCOW} доб. 12-14`, 'ambiguous'],
  [`${MOSCOW} доб. 1 доб. 2`, 'ambiguous'],
  [`${MOSCOW} x 9081271669`, 'too-long'],
  [`${MOSCOW} доб. 10123, 10124`, 'ambiguous: 10124'],
  ['8 495 722 доб. 1625', 'too-short'],
]);

reads('extensions when they are off', {}, [
  [`${MOSCOW};ext=12`, 'extension'],
  [`${MOSCOW} доб. 12-14`, 'extension'],
  [`${MOBILE} ${MOSCOW} (доб. 1)`, `extension: ${MOSCOW} (доб. 1)`],
]);

describe('parsePhones', () => {
  it('describes each number and each problem', () => {
    expect(parsePhones(' 8 (800) 1003132 x5; 12 ', { extensions: true, locale: 'ru' })).to.eql({
      value: null,
      phones: [
        {
          stored: '88001003132;ext=5',
          display: '8 800 100-31-32 доб. 5',
          uri: 'tel:+78001003132;ext=5',
          start: 1,
          end: 19,
        },
      ],
      problems: [
        {
          code: 'too-short',
          reason: 'unclear-extension',
          text: '12',
          start: 21,
          end: 23,
          suggestions: ['8 800 100-31-32 доб. 12', '8 800 100-31-12'],
        },
      ],
    });
  });

  it('takes null as empty', () => expect(outcome(null)).to.equal(''));

  it('counts after dropping repeats, and blames the numbers past the limit', () => {
    expect(outcome(`${MOBILE}, ${MOBILE}`, { unique: true, maxCount: 1 })).to.equal(MOBILE);
    expect(outcome(BOTH, { minCount: 2, maxCount: 2 })).to.equal(BOTH);
    expect(outcome(`${BOTH}, ${MOBILE}`, { maxCount: 1 })).to.equal(
      `too-many: ${MOSCOW}, ${MOBILE}`,
    );
    expect(outcome(`${MOBILE}, 12`, { minCount: 2 })).to.equal('too-short: 12');
  });

  it('reads a phone-code in any spelling, and ignores one that cannot be a code', () => {
    for (const phoneCode of ['8 (495)', '+7-495', 7495])
      expect(outcome('7221625', { phoneCode })).to.equal(MOSCOW);
    for (const phoneCode of ['abc', '7', '7123', '7495722']) {
      expect(outcome('7221625', { phoneCode })).to.equal('missing-area-code: 7221625');
    }
  });

  it('names the import that country needs', () => {
    expect(() => parsePhones('', { country: 'GB' })).to.throw('phone-list-field/international');
  });
});
