import { RUSSIAN_AND_ENGLISH, SHOWN_BEFORE_EXTENSIONS, vocabularyOf } from '../scan/vocabulary.js';
import type { PhoneOptions } from '../types.js';
import { phoneCodesOf } from './phone-codes.js';
import { isNumber, type Plan, type PlanNumber, type Judged, type Written } from './plan.js';
import {
  CITY_CODES,
  hasListedCode,
  MOSCOW,
  NATIONAL_LENGTH,
  POSSIBLE_START,
  readInZoneSeven,
  showEleven,
  WHOLE_LENGTH,
  ZONE_SEVEN,
} from './zone-seven.js';

/** In Kazakhstan (7…) only 71 and 72 are places; 80 leads service numbers. */
const LANDLINE = /^7([34]|7[12]|8[1-8])/;
const MOBILE = /^7(9|7[04-7])/;
const SHORTEST_FOREIGN = 8;
const VOCABULARY = vocabularyOf(RUSSIAN_AND_ENGLISH, SHOWN_BEFORE_EXTENSIONS);

/** Eleven digits a number: +7 numbers, and foreign ones that happen to be as long. */
export class DefaultPlan implements Plan {
  readonly phoneCodes: string[];
  readonly habits = ZONE_SEVEN;
  readonly renumberings = [MOSCOW];
  readonly vocabulary = VOCABULARY;
  readonly mistakes: string[] = [];

  constructor({ phoneCode, countries, excludeCountries, types }: PhoneOptions) {
    this.phoneCodes = phoneCodesOf(phoneCode, CITY_CODES, this.mistakes);
    if (countries?.length || types?.length) this.mistakes.push('countries and types need country');
    if (excludeCountries?.length) this.mistakes.push('exclude-countries needs country');
  }

  get placeholder(): string {
    const code = this.phoneCodes[0] ?? '7912';
    return showEleven(code + '2345678'.slice(0, WHOLE_LENGTH - code.length), this.phoneCodes);
  }

  read(written: Written): Judged {
    return readInZoneSeven(written, this);
  }

  find(digits: string): Judged {
    const { length } = digits;
    const isHome = digits[0] === '7';
    if (isHome) {
      if (length !== WHOLE_LENGTH)
        return { code: length < WHOLE_LENGTH ? 'too-short' : 'too-long' };
      if (!POSSIBLE_START.test(digits)) return { code: 'no-such-number' };
    } else {
      if (length < SHORTEST_FOREIGN) return { code: 'too-short' };
      if (digits[0] === '0') return { code: 'no-such-number' };
      // Stored, a +8… number would read as one with the trunk prefix 8.
      if (length !== WHOLE_LENGTH || digits[0] === '8') return { code: 'unsupported-country' };
    }
    return {
      digits,
      nationalLength: NATIONAL_LENGTH,
      stored: digits.startsWith('7800') ? '8' + digits.slice(1) : digits,
      display: showEleven(digits, this.phoneCodes),
      landline: LANDLINE.test(digits),
      mobile: MOBILE.test(digits),
      unlisted: isHome && !hasListedCode(digits.slice(1)),
    };
  }

  /** Only in +1 does it know where the country code ends. */
  readBeside(number: PlanNumber, digits: string): Judged | undefined {
    return number.digits[0] === '1' && digits.length === NATIONAL_LENGTH
      ? this.find(`1${digits}`)
      : undefined;
  }

  complete(code: string, local: string): Judged {
    return this.find(code + local);
  }

  open(stored: string): Judged | undefined {
    if (stored[0] === '+') return this.find(stored.slice(1));
    const judged = this.find(stored.replace(/^8/, '7'));
    return isNumber(judged) ? judged : undefined;
  }
}
