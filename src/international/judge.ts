import { LONGEST_NUMBER } from '../core/plan.js';
import type { ProblemCode } from '../core/types.js';
import { isValid, parse, possibleLengths, type PhoneNumber } from './library.js';

export type Verdict = PhoneNumber | ProblemCode;

export function judge(number: PhoneNumber, lenient: boolean): Verdict {
  // The library's patterns for some regions allow more digits than E.164 does.
  if (number.number.length - 1 > LONGEST_NUMBER) return 'too-long';
  if (isValid(number)) return number;
  // What is stored must read back, and the library would take a leading 0 for a trunk prefix.
  if (lenient && number.isPossible() && parse(number.number)?.number === number.number)
    return number;
  const lengths = possibleLengths(number);
  const { length } = number.nationalNumber;
  if (lengths.includes(length)) return 'no-such-number';
  // Rare lengths leave gaps (Russia has 10 and 14), so go by the nearest one.
  const distance = (possible: number) => Math.abs(possible - length);
  const nearest = lengths.reduce((best, next) => (distance(next) <= distance(best) ? next : best));
  return length < nearest ? 'too-short' : 'too-long';
}

/** Judges a country code and what follows it, where "+44 (0)20…" may have left a trunk prefix. */
export function judgeInternational(digits: string, lenient: boolean): Verdict {
  const number = parse(`+${digits}`);
  if (!number) {
    if (digits.length > LONGEST_NUMBER) return 'too-long';
    return digits.length < 6 ? 'too-short' : 'no-such-number';
  }
  // After +7, a spare 8 is as likely a doubled digit of an area code as a trunk prefix.
  if (digits[0] === '7' && number.number !== `+${digits}`) return 'too-long';
  return judge(number, lenient);
}
