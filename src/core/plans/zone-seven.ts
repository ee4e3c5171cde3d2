/** How numbers are dialled and shown in Russia and Kazakhstan. Both plans follow it. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { CodeRules } from './phone-codes.js';
import type { Habits, Plan, Judged, Renumbering, Written } from './plan.js';

export const NATIONAL_LENGTH = 10;
export const WHOLE_LENGTH = 11;
const LONGEST_LOCAL_IN_ZONE = 7;
const DIAL_OUT = '810';

export const ZONE_SEVEN: Habits = {
  callingCode: '7',
  trunk: '8',
  oldCodes: /[348]\d\d2$/,
  breaks: [7, 6, 5].map((localLength) => [2, 4, localLength]),
  mobileBreaks: [3, 2].map((lastGroup) => [lastGroup, 5, 7]),
  services: /^(0[1-9]|0\d\d|10[0-4]|11[258]|12[27]|911)$/,
};

/** December 2005. https://en.wikipedia.org/wiki/Telephone_numbers_in_Russia */
export const MOSCOW: Renumbering = { callingCode: '7', was: /^095((?: ?\d){7})$/, is: '495$1' };

/** 79 and 89 are what is left of a mobile number that lost a digit. */
export const POSSIBLE_START = /^7(?![78]9)[346-9]/;

/** The three-digit codes in use. A test holds them to libphonenumber-js. */
const LISTED_CODE = new RegExp(
  `^(?:${[
    '3(?:0[12]|36|4[1-35-79]|5[1-3]|65|8[1-58]|9[0145])',
    '4(?:01|1[1356]|2[13467]|7[1-5]|8[1-7]|9[1-689])',
    '7(?:0[0-25-8]|1[0-8]|2[1-9]|47|51|6[0-4]|7[15-8]|85)',
    '8(?:0|1[1-8]|2[01]|3[13-6]|4[0-8]|5[15-7]|6[0-35-79]|7[1-37-9])',
    '9',
  ].join('|')})`,
);

export const hasListedCode = (national: string): boolean => LISTED_CODE.test(national);

/** `phoneCode` as the digits of a +7 city code, or nothing if it cannot be one. */
function cityCode(phoneCode: string): string {
  const digits = phoneCode.replace(/^\D*8\D+(?=\d{3})|\D/g, '').replace(/^(?!7)/, '7');
  return POSSIBLE_START.test(digits) && /^7\d{3,5}$/.test(digits) ? digits : '';
}

export const CITY_CODES: CodeRules = { callingCode: '7', digitsOf: cityCode };

const inPairs = (digits: string, from: number) =>
  `${digits.slice(from, 7)}-${digits.slice(7, 9)}-${digits.slice(9)}`;

/** How eleven digits are shown. Only +7 and +1 numbers are known to group in one way. */
export function showEleven(digits: string, cities: string[]): string {
  if (digits.startsWith('7800')) return `8 800 ${inPairs(digits, 4)}`;
  const city = cities.find((code) => digits.startsWith(code));
  if (city) {
    return `(+7 ${city.slice(1)}) ${inPairs(digits, city.length)}`;
  }
  if (digits[0] !== '7' && digits[0] !== '1') return `+${digits}`;
  return `+${digits[0]} ${digits.slice(1, 4)} ${inPairs(digits, 4)}`;
}

/** Digits that open with 7 or 8, which is either a prefix or the start of a code. */
function readPrefixed(written: Written, plan: Pick<Plan, 'find'>): Judged | undefined {
  const { digits, groups, bracketed } = written;
  const rest = digits.slice(1);
  // "7-16-25" is how small towns write local numbers; no area code has only two digits.
  const smallTown = digits.length === SHORTEST_LOCAL && groups[1]?.digits.length === 2;
  if (groups[0]!.digits.length === 1 && !smallTown) return plan.find('7' + rest);
  if (digits.length === WHOLE_LENGTH) {
    // In "(843) 315-98-111" the 8 belongs to the area code.
    return bracketed === 3 ? { code: 'too-long' } : plan.find('7' + rest);
  }
  // "8495722162" lost a digit: 495 is a code, and 849 is none.
  if (digits.length === NATIONAL_LENGTH && !hasListedCode(digits) && hasListedCode(rest)) {
    return { code: 'too-short' };
  }
}

/** Reads a number as it is dialled in a +7 country, and lets `plan` judge the outcome. */
export function readInZoneSeven(written: Written, plan: Pick<Plan, 'find'>): Judged {
  const { digits, groups, plus } = written;
  const { length } = digits;
  if (plus) return plan.find(digits);
  if (length > WHOLE_LENGTH && digits.startsWith(DIAL_OUT)) {
    return plan.find(digits.slice(DIAL_OUT.length));
  }
  if (digits[0] === '7' || digits[0] === '8') {
    const judged = readPrefixed(written, plan);
    if (judged) return judged;
  } else if (length === WHOLE_LENGTH && groups.length === 1) {
    return plan.find(digits);
  }
  const isLocal = length >= SHORTEST_LOCAL && length <= LONGEST_LOCAL_IN_ZONE;
  return isLocal ? { code: 'missing-area-code' } : plan.find('7' + digits);
}
