import { isNumber, LONGEST_NUMBER, type Refusal } from '../core/plans/plan.js';
import { FRANCE, habitsOf } from './habits.js';
import { isValid, mayBeUnloaded, parse, planOf, type PhoneNumber } from './library.js';
import { lengthsOf, type Region } from './region.js';

export type Verdict = PhoneNumber | Pick<Refusal, 'code' | 'reason'>;

/** The shortest numbers have a country code of three digits and four more. */
const SHORTEST_NUMBER = 6;

function exists(digits: string): boolean {
  const number = parse(digits);
  return !!number && isValid(number);
}

/** Why an invalid number, read from `digits`, is none. */
function faultOf(number: PhoneNumber, digits: string): Refusal['code'] {
  const plan = planOf(number);
  const lengths = plan.possibleLengths();
  const { length } = number.nationalNumber;
  // A length that only a few service numbers have is more likely a slip.
  const usual = (['fixed-line', 'mobile'] as const).flatMap((type) => lengthsOf(plan, type));
  if (length < Math.min(...usual)) return 'too-short';
  if (length > Math.max(...usual) && !lengths.includes(length)) return 'too-long';
  if (lengths.includes(length)) {
    // Another kind has this length. The number's own kind may have one digit more, or one fewer.
    if (exists(`${digits}5`)) return 'too-short';
    return exists(digits.slice(0, -1)) ? 'too-long' : 'no-such-number';
  }
  // Lengths may leave gaps, so go by the nearest one.
  const distance = (possible: number) => Math.abs(possible - length);
  const nearest = lengths.reduce((best, next) => (distance(next) <= distance(best) ? next : best));
  return length < nearest ? 'too-short' : 'too-long';
}

/** Each key judges all the other numbers of a list again. */
const faults = new WeakMap<PhoneNumber, Refusal['code']>();

function judge(number: PhoneNumber, digits: string, lenient: boolean): Verdict {
  // The library's patterns for some regions allow more digits than E.164 does.
  if (number.number.length - 1 > LONGEST_NUMBER) return { code: 'too-long' };
  if (isValid(number)) return number;
  // What is stored must read back, and the library would take a leading 0 for a trunk prefix.
  if (lenient && number.isPossible() && parse(number.number.slice(1))?.number === number.number)
    return number;
  if (!faults.has(number)) faults.set(number, faultOf(number, digits));
  return { code: faults.get(number)! };
}

/** Judges a country code and what follows it, where "+44 (0)20…" may have left a trunk prefix. */
export function judgeInternational(digits: string, lenient: boolean): Verdict {
  const number = parse(digits);
  if (!number) {
    if (digits.length > LONGEST_NUMBER) return { code: 'too-long' };
    if (digits.length < SHORTEST_NUMBER) return { code: 'too-short' };
    return { code: mayBeUnloaded(digits) ? 'unsupported-country' : 'no-such-number' };
  }
  // After +7, a spare 8 is as likely a doubled digit of an area code as a trunk prefix.
  if (digits[0] === '7' && number.number !== `+${digits}`) return { code: 'too-long' };
  const { countryCallingCode, nationalNumber, country } = number;
  const retired = habitsOf(country).retired?.afterCode;
  if (retired?.test(nationalNumber)) {
    return judgeInternational(countryCallingCode + nationalNumber.replace(retired, ''), lenient);
  }
  return judge(number, digits, lenient);
}

/** Judges exactly these digits. The library may drop or rewrite some that look like a prefix. */
export function judgeExactly(digits: string, lenient: boolean): Verdict {
  const verdict = judgeInternational(digits, lenient);
  return isNumber(verdict) && verdict.number !== `+${digits}`
    ? { code: 'no-such-number' }
    : verdict;
}

/** The number in a sister region that national digits stand for. */
function judgeAsSister(national: string, { sisters, callingCode }: Region): Verdict | undefined {
  const code = sisters?.find(([pattern]) => pattern.test(national))?.[1];
  if (!code || code === callingCode) return;
  // The metadata gives France some of the overseas ranges too. Overseas, a home number comes first.
  if (code === FRANCE && isNumber(judgeExactly(callingCode + national, false))) return;
  // Saint-Pierre's 0508 is its calling code, and no part of the number after it.
  const verdicts = [code + national, ...(national.startsWith(code) ? [national] : [])];
  return verdicts.map((digits) => judgeExactly(digits, false)).find(isNumber);
}

/** Judges digits as they are dialled at home, with or without the trunk prefix. */
export function judgeNational(written: string, region: Region, lenient: boolean): Verdict {
  const { callingCode, trunk, retired, localMobile } = region;
  const digits = retired ? written.replace(retired.atHome, '') : written;
  // What is retired after the country code is no prefix at home: 1 212 555 0123 is not Mexican.
  if (retired?.afterCode.test(digits)) return { code: 'too-long' };
  const sister = digits.startsWith(trunk) && judgeAsSister(digits.slice(trunk.length), region);
  if (sister) return sister;

  const verdict = judgeInternational(callingCode + digits, lenient);
  // The library adds an area code to short numbers in some regions. That is the reader's to do.
  const wasRewritten = isNumber(verdict) && !digits.endsWith(verdict.nationalNumber);
  return wasRewritten && !localMobile ? { code: 'too-short' } : verdict;
}
