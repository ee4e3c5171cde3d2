import { isNumber, type Plan, type PlanNumber, type Reading, type Written } from './plan.js';
import type { PhoneOptions } from './types.js';

/** 79 and 89 are what is left of a mobile number that lost a digit. */
const POSSIBLE_START = /^7(?![78]9)[346-9]/;
/** In Kazakhstan (7…) only 71 and 72 are places; 80 leads service numbers. */
const LANDLINE = /^7([34]|7[12]|8[1-8])/;

/** `phoneCode` as the digits of a +7 city code, or nothing if it cannot be one. */
export function cityCode(phoneCode: string): string {
  const digits = phoneCode.replace(/^\D*8\D+(?=\d{3})|\D/g, '').replace(/^(?!7)/, '7');
  return POSSIBLE_START.test(digits) && digits.length >= 4 && digits.length <= 6 ? digits : '';
}

const inPairs = (digits: string, from: number) =>
  `${digits.slice(from, 7)}-${digits.slice(7, 9)}-${digits.slice(9)}`;

/** How eleven digits are shown. Only +7 and +1 numbers are known to group in one way. */
export function showEleven(digits: string, city: string): string {
  if (digits.startsWith('7800')) return `8 800 ${inPairs(digits, 4)}`;
  if (city && digits.startsWith(city)) {
    return `(+7 ${city.slice(1)}) ${inPairs(digits, city.length)}`;
  }
  if (digits[0] !== '7' && digits[0] !== '1') return `+${digits}`;
  return `+${digits[0]} ${digits.slice(1, 4)} ${inPairs(digits, 4)}`;
}

/** Reads a number as it is dialled in a +7 country, and lets `plan` judge the outcome. */
export function readInZoneSeven(written: Written, plan: Pick<Plan, 'find'>): Reading {
  const { digits, groups, plus, bracketed } = written;
  const { length } = digits;
  if (plus) return plan.find(digits);
  if (length > 11 && digits.startsWith('810')) return plan.find(digits.slice(3));

  if (digits[0] === '7' || digits[0] === '8') {
    // "7-16-25" is how small towns write local numbers; no area code has only two digits.
    const smallTown = length === 5 && groups[1]?.digits.length === 2;
    if (groups[0]!.digits.length === 1 && !smallTown) return plan.find('7' + digits.slice(1));
    // In "(843) 315-98-111" the 8 belongs to the area code.
    if (length === 11) return bracketed === 3 ? 'too-long' : plan.find('7' + digits.slice(1));
    if (length === 10 && digits[1] === '9') return 'too-short';
  } else if (length === 11 && groups.length === 1) {
    return plan.find(digits);
  }
  return length >= 5 && length <= 7 ? 'missing-area-code' : plan.find('7' + digits);
}

/** Eleven digits a number: +7 numbers, and foreign ones that happen to be as long. */
export class DefaultPlan implements Plan {
  readonly phoneCode: string;
  readonly mistakes: string[] = [];

  constructor({ phoneCode, countries, types }: PhoneOptions) {
    this.phoneCode = phoneCode ? cityCode(`${phoneCode}`) : '';
    if (phoneCode && !this.phoneCode)
      this.mistakes.push(`phone-code "${phoneCode}" is not a code like 7495`);
    if (countries?.length || types?.length) this.mistakes.push('countries and types need country');
  }

  read(written: Written): Reading {
    return readInZoneSeven(written, this);
  }

  find(digits: string): Reading {
    const { length } = digits;
    if (digits[0] === '7') {
      if (length !== 11) return length < 11 ? 'too-short' : 'too-long';
      if (!POSSIBLE_START.test(digits)) return 'no-such-number';
    } else {
      if (length < 8) return 'too-short';
      if (digits[0] === '0') return 'no-such-number';
      // Stored, a +8… number would read as one with the trunk prefix 8.
      if (length !== 11 || digits[0] === '8') return 'unsupported-country';
    }
    return {
      digits,
      nationalLength: 10,
      stored: digits.startsWith('7800') ? '8' + digits.slice(1) : digits,
      display: showEleven(digits, this.phoneCode),
      landline: LANDLINE.test(digits),
    };
  }

  open(stored: string): PlanNumber | undefined {
    const reading = this.find(stored.replace(/^8/, '7').replace('+', ''));
    return isNumber(reading) ? reading : undefined;
  }
}
