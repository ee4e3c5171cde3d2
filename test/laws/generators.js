import fc from 'fast-check';
import {
  getCountries,
  getCountryCallingCode,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';

const oneOf = fc.constantFrom;
export const digits = (length) =>
  fc.string({ unit: oneOf(...'0123456789'), minLength: length, maxLength: length });

export const country = oneOf(...getCountries());
export const phoneCode = fc.oneof(
  oneOf(undefined, '7495', '73512', '735249', '7908', '7800', '4420', '4930', '1212', '495'),
  fc.string(),
);

const AREAS = [
  '495',
  '499',
  '812',
  '843',
  '3512',
  '8442',
  '35249',
  '84663',
  '7172',
  '908',
  '701',
  '800',
];

/** A +7 number: its area code, the rest, and what the default plan stores. */
export const zoneSevenNumber = oneOf(...AREAS).chain((area) =>
  digits(10 - area.length).map((local) => ({
    area,
    local,
    stored: (area === '800' ? '8' : '7') + area + local,
  })),
);

export const storedEleven = fc.oneof(
  zoneSevenNumber.map(({ stored }) => stored),
  fc.tuple(oneOf(...'1234569'), digits(10)).map((parts) => parts.join('')),
);

/** Any valid number of a region, landlines and service numbers too, found by trial. */
export const numberOf = (region) =>
  fc
    .array(fc.tuple(digits(13), fc.integer({ min: 4, max: 13 })), { minLength: 40, maxLength: 40 })
    .map((trials) => {
      const example = examples[region];
      const candidates = trials.map(([random, length]) => random.slice(0, length));
      for (const national of [
        ...candidates,
        example.slice(0, -3) + trials[0][0].slice(0, 3),
        example,
      ]) {
        const text = `+${getCountryCallingCode(region)}${national}`;
        const number = parsePhoneNumberFromString(text);
        if (number?.isValid() && number.number === text && text.length <= 16) return number;
      }
    });

const inScript = (zero) => (text) =>
  text.replace(/\d/g, (digit) => String.fromCodePoint(zero + +digit));

/** Changes that leave a number the same to a reader. */
const disguise = oneOf(
  (text) => text,
  (text) => text,
  (text) => `тел. ${text}`,
  (text) => `Phone: ${text}`,
  (text) => `${text} (факс)`,
  (text) => `"${text}"`,
  (text) => `'${text}`,
  (text) => `\u202a${text}\u202c`,
  (text) => text.replaceAll(' ', '\u00a0').replaceAll('-', '\u2011'),
  (text) => text.replaceAll('-', '–'),
  inScript(0x660),
  inScript(0x966),
  inScript(0xff10),
  inScript(0x1d7ce),
);

/** `plain` is a number in one ordinary spelling; `dress` adds what must be ignored. */
export const spelledZoneSeven = fc
  .record({
    number: zoneSevenNumber,
    prefix: oneOf('+7', '8', '7', ''),
    brackets: fc.boolean(),
    gap: oneOf(' ', '-', '', '.'),
    joiner: oneOf('-', ' ', '', '.'),
    cuts: oneOf([-4, -2], [-4], [-3], []),
    dress: disguise,
  })
  .map(({ number: { area, local, stored }, prefix, brackets, gap, joiner, cuts, dress }) => {
    const groups = [0, ...cuts].map((from, at) => local.slice(from, cuts[at]));
    const parts = [prefix, brackets ? `(${area})` : area, groups.join(joiner)];
    return { stored, plain: parts.filter(Boolean).join(gap), dress };
  });

const isUsualLength = ({ country, nationalNumber }) =>
  Math.abs(nationalNumber.length - examples[country].length) <= 1;

/** Gabon gives two different numbers one national form. */
const hasOwnNationalForm = (number) =>
  parsePhoneNumberFromString(number.formatNational(), number.country).number === number.number;

/** The metadata gives France some overseas ranges too. In national form they are overseas. */
const isOverseasRange = ({ number }) => /^\+33(26[239]|508|59[046]|639|69[0-467])/.test(number);

export const spelledIn = (region) =>
  fc
    .record({
      number: fc.oneof(numberOf(region), country.chain(numberOf)).filter(isUsualLength),
      national: fc.boolean(),
      gap: oneOf(' ', '-', '.', ''),
      dress: disguise,
    })
    .map(({ number, national, gap, dress }) => {
      const atHome =
        national &&
        number.country === region &&
        hasOwnNationalForm(number) &&
        !isOverseasRange(number);
      const text = atHome ? number.formatNational() : number.formatInternational();
      return { stored: number.number, plain: text.replaceAll(' ', gap), dress };
    });

export const separator = oneOf(
  ', ',
  ',',
  '; ',
  '\n',
  '\r\n',
  '\t',
  ' | ',
  ' или ',
  ' and ',
  '，',
  '، ',
);

/** Drops or doubles one digit. */
export const slip = fc.tuple(fc.nat(), oneOf(0, 2)).map(([seed, copies]) => (text) => {
  const places = [...text.matchAll(/\d/g)];
  const { 0: digit, index } = places[seed % places.length];
  return text.slice(0, index) + digit.repeat(copies) + text.slice(index + 1);
});

export const remark = oneOf(
  (text) => `${text} (касса)`,
  (text) => `${text} (front desk, room 12)`,
  (text) => `Иван ${text}`,
  (text) => `Sales: ${text}`,
  (text) => `${text} 9.00-18.00`,
  (text) => `${text} (Mo-Fr 9-17)`,
  (text) => `${text} 受付`,
);

const FRAGMENTS = [
  ...'0123456789 -.()/+,;#x:=\n\u200b\ud83d',
  ...['8 ', '+7', '495', '722-16-25', '79081271669', '020 7946 0958', '00', '8 10 ', '.0', 'E+'],
  ...['тел', 'доб', ';ext=', 'or', 'т', '٣', '𝟕', '²', '（'],
  ...[
    'касса',
    '(каб. 12)',
    ' to ',
    '/26',
    ', 26',
    ',,',
    'p',
    'О',
    '9.00-18.00',
    '1) ',
    'код ',
    '(3512) 22-16-25',
    'wa.me/',
  ],
];

/** Any string, or a jumble of the pieces that lists are made of. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: oneOf(...FRAGMENTS), maxLength: 30, size: 'max' }),
  fc.string({ unit: oneOf(...'0123456789 7 8-'), maxLength: 40, size: 'max' }),
);

/** Numbers with the remarks, tails, local numbers and slips that directories are full of. */
export const untidyList = (spelled) =>
  fc
    .array(
      fc.tuple(
        fc.oneof(
          spelled.map(({ plain }) => plain),
          fc.tuple(spelled, fc.oneof(remark, slip)).map(([{ plain }, change]) => change(plain)),
          fc.integer({ min: 1, max: 8 }).chain(digits),
          oneOf('722-16-26', '22-16-26', 'нет', 'ext. 12', '(доб. 1, 2)', 'fax'),
        ),
        oneOf(', ', ', ', '/', ' / ', '-', ' - ', ' ', ' to ', ',,'),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((items) => items.flat().slice(0, -1).join(''));

/** A number as people usually group it: what stands before its national digits, and those. */
export const usualZoneSeven = fc
  .record({
    number: zoneSevenNumber,
    prefix: oneOf('', '8 ', '+7 '),
    brackets: fc.boolean(),
    joiner: oneOf('-', ' '),
    mobileCuts: oneOf([-4, -2], [-5, -3], [-5, -2]),
  })
  .map(({ number: { area, local, stored }, prefix, brackets, joiner, mobileCuts }) => {
    const [first, second] = area[0] === '9' ? mobileCuts : [-4, -2];
    const groups = [local.slice(0, first), local.slice(first, second), local.slice(second)];
    return {
      stored,
      prefix,
      national: (brackets ? `(${area}) ` : area + joiner) + groups.join(joiner),
    };
  });

/** Mobiles, in countries whose numbers have few lengths. Elsewhere a slip leaves another number. */
export const usualIn = (region) =>
  digits(4).map((ending) => {
    const number = parsePhoneNumberFromString(examples[region].slice(0, -4) + ending, region);
    const [, prefix, national] = /^(0?)(.*)/.exec(number.formatNational());
    return { stored: number.number, prefix, national };
  });

/** Lines of a signature that hold digits, and no phone number. */
export const signatureLine = fc.oneof(
  ...[
    [6, (code) => `${code} Челябинск`],
    [6, (code) => `г. Тверь, ${code}, ул. Советская`],
    [5, (code) => `Springfield, IL ${code}`],
    [5, (code) => `${code} Berlin`],
    [2, (house) => `${house} Baker Street`],
    [7, (number) => `Company no. ${number}`],
    [8, (number) => `CVR ${number}`],
    [10, (number) => `ИНН ${number}`],
    [10, (number) => `Zoom ID ${number.replace(/(...)(...)/, '$1 $2 ')}`],
    [20, (number) => `IBAN DE${number.replace(/(?<=^..(....)*)(?=.)/g, ' ')}`],
    [7, (name) => `${name}@example.com`],
    [8, (page) => `www.example.com/${page}`],
    [7, (name) => `${name}.ru`],
  ].map(([length, line]) => digits(length - 1).map((rest) => line(`4${rest}`))),
);
