import { isNumber, type Written } from '../core/plan.js';
import { judge, judgeInternational, type Verdict } from './judge.js';
import {
  isValid,
  isWrittenWithTrunk,
  parse,
  typesOf,
  type PhoneNumber,
  type Region,
} from './library.js';

const LOCAL = /^[1-9]\d{4,8}$/;
const LONGEST_USUAL_LOCAL = 8;
const SHORTEST_FOREIGN = 11;

/** Whether the first digits can be a country code: they are set apart, or nothing is. */
const leadsWith = (callingCode: string, { groups }: Written) =>
  groups.length === 1 || groups[0]!.digits === callingCode;

/** A foreign number without its plus, unless it could be a national one with a slip in it. */
function readForeign(written: Written, { example, trunkDigit }: Region): PhoneNumber | undefined {
  const { digits } = written;
  if (digits.length < SHORTEST_FOREIGN) return;
  // Where national numbers open with a trunk prefix, that tells the two apart. Elsewhere length must.
  const mayBeNational = trunkDigit
    ? digits[0] === trunkDigit
    : digits.length < example.nationalNumber.length + 2;
  if (mayBeNational) return;
  const number = judgeInternational(digits, false);
  if (isNumber(number) && leadsWith(number.countryCallingCode, written)) return number;
}

/** Reads a number as it is dialled at home, with or without the trunk prefix. */
function readNational(digits: string, region: Region, lenient: boolean): Verdict {
  const number = parse(digits, region.country);
  const verdict = number ? judge(number, lenient) : digits.length < 6 ? 'too-short' : 'too-long';
  if (!LOCAL.test(digits)) return verdict;

  const usualLength = region.example.nationalNumber.length;
  // Where no trunk prefix marks a national number, one digit less is a slip, not a local number.
  const mayBeLocal = digits.length <= usualLength - (region.trunkDigit ? 1 : 2);
  if (!isNumber(verdict)) {
    const hadTrunk = number && number.nationalNumber !== digits;
    return mayBeLocal && !hadTrunk ? 'missing-area-code' : verdict;
  }
  // The library takes the German local number 7654321 for 07654 321. A short number needs its prefix.
  const short = digits.length < usualLength && digits.length <= LONGEST_USUAL_LOCAL;
  const lacksTrunk =
    verdict.nationalNumber === digits && (isWrittenWithTrunk(verdict) || !isValid(verdict));
  if (!short || !lacksTrunk) return verdict;
  return mayBeLocal ? 'missing-area-code' : 'too-short';
}

/** Digits that open with the region's own code, and are a number both with and without it. */
function chooseOwn(
  coded: PhoneNumber,
  national: PhoneNumber,
  written: Written,
  region: Region,
): Verdict {
  if (national.number === coded.number) return coded;
  const trunkLeftOut = isWrittenWithTrunk(national) || !isValid(national);
  const usualLength = written.digits.length <= region.example.nationalNumber.length;
  // Mobile numbers are often written without the trunk prefix; landlines seldom are.
  if (usualLength && (!trunkLeftOut || typesOf(national).join() === 'mobile')) return national;
  return trunkLeftOut && leadsWith(region.callingCode, written) ? coded : 'ambiguous';
}

/** Reads a number as a person in `region` would mean it. */
export function readDialled(written: Written, region: Region, lenient: boolean): Verdict {
  const { digits, plus } = written;
  if (plus) return judgeInternational(digits, lenient);

  const dialOut = (region.dialOut.exec(digits) ?? /^00/.exec(digits))?.[0];
  if (dialOut) {
    // Some national numbers begin like a call abroad.
    const atHome = readNational(digits, region, false);
    return isNumber(atHome) ? atHome : judgeInternational(digits.slice(dialOut.length), lenient);
  }

  const national = readNational(digits, region, lenient);
  const coded = digits.startsWith(region.callingCode) && judgeInternational(digits, false);
  if (!coded || !isNumber(coded)) {
    return isNumber(national) ? national : (readForeign(written, region) ?? national);
  }
  if (isNumber(national)) return chooseOwn(coded, national, written, region);
  // At the usual national length, it is more likely a mistyped national number.
  const isLonger = digits.length > region.example.nationalNumber.length;
  return isLonger || written.groups[0]!.digits === region.callingCode ? coded : national;
}
