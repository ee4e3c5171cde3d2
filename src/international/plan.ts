import { cityCode, readInZoneSeven, showEleven } from '../core/default-plan.js';
import { isNumber, type Plan, type PlanNumber, type Reading, type Written } from '../core/plan.js';
import type { PhoneOptions } from '../core/types.js';
import { readDialled } from './dialling.js';
import { judgeInternational, type Verdict } from './judge.js';
import { digitsOf, isCountry, parse, regionOf, typesOf, type PhoneNumber } from './library.js';
import { limitsOf } from './limits.js';

/** Every country, stored as E.164 and judged by libphonenumber-js. */
export function internationalPlan(options: PhoneOptions): Plan {
  const country = `${options.country}`.toUpperCase();
  if (!isCountry(country)) throw new RangeError(`unknown country "${options.country}"`);
  const region = regionOf(country);
  const lenient = !!options.lenient;
  const inZoneSeven = region.callingCode === '7';
  const { refusalOf, mistakes } = limitsOf(options);

  const givenCode = `${options.phoneCode ?? ''}`;
  const codeDigits = digitsOf(givenCode);
  const city = inZoneSeven || codeDigits[0] === '7' ? cityCode(givenCode) : '';
  const isOwnCode = !inZoneSeven && codeDigits.startsWith(region.callingCode);
  const phoneCode = isOwnCode ? codeDigits : inZoneSeven ? city : '';
  if (givenCode && !phoneCode) {
    mistakes.push(`phone-code "${givenCode}" is not ${region.callingCode} plus a city code`);
  }

  function show(number: PhoneNumber): string {
    if (/^\+7\d{10}$/.test(number.number)) {
      const shown = showEleven(number.number.slice(1), city);
      // "8 800 …" means a +7 number only where 8 is the prefix for one.
      return inZoneSeven ? shown : shown.replace(/^8/, '+7');
    }
    if (number.country === country && !inZoneSeven) {
      const national = number.formatNational();
      const groups = national.match(/\d+/g)!.map((digits) => ({ digits }));
      const again = readDialled(
        { digits: digitsOf(national), groups, plus: false, bracketed: 0 },
        region,
        lenient,
      );
      // A few national forms would read back as another number.
      if (isNumber(again) && again.number === number.number) return national;
    }
    return number.formatInternational();
  }

  function describe(number: PhoneNumber): PlanNumber {
    let display: string | undefined;
    return {
      digits: number.number.slice(1),
      nationalLength: number.nationalNumber.length,
      stored: number.number,
      get display() {
        return (display ??= show(number));
      },
      landline: typesOf(number).includes('fixed-line'),
      country: number.country,
      refusal: refusalOf(number),
    };
  }

  const toReading = (verdict: Verdict): Reading =>
    isNumber(verdict) ? describe(verdict) : verdict;
  const findDialled = (digits: string) => toReading(judgeInternational(digits, lenient));

  function read(written: Written): Reading {
    const { digits, plus } = written;
    // The default plan's rules come first, so that all it stored reads as it did.
    const foreign = digits.length > 11 && !/^[78]/.test(digits);
    if (inZoneSeven && !plus && !foreign) return readInZoneSeven(written, { find: findDialled });
    return toReading(readDialled(written, region, lenient));
  }

  function find(digits: string): Reading {
    const verdict = judgeInternational(digits, lenient);
    // The library may drop or rewrite digits that look like a prefix; a local number has none.
    if (isNumber(verdict) && verdict.number !== `+${digits}`) return 'no-such-number';
    return toReading(verdict);
  }

  function open(stored: string): PlanNumber | undefined {
    const fromDefaultPlan = inZoneSeven && /^\d{11}$/.test(stored);
    const text = fromDefaultPlan ? `+${stored.replace(/^8/, '7')}` : stored;
    const number = parse(text);
    if (number?.number === text && number.isPossible()) return describe(number);
  }

  let example: string | undefined;
  return {
    read,
    find,
    open,
    phoneCode,
    mistakes,
    get example() {
      return (example ??= show(region.example));
    },
  };
}
