import { LONGEST_LOCAL, SHORTEST_LOCAL } from '../core/lengths.js';
import { isNumber, type Refusal, type Written } from '../core/plans/plan.js';
import { DIALLING_DOUBTS, isOrdinaryNational, type DiallingDoubt } from './doubts.js';
import {
  isLandline,
  isMobile,
  isValid,
  isWrittenWithTrunk,
  mayBeUnloaded,
  numberingPlan,
  parse,
  parseWithOwnArea,
  type PhoneNumber,
} from './library.js';
import type { Region } from './region.js';
import { candidatesFor, type Candidate } from './ways.js';

/** A `Refusal` with the library's numbers in it. */
export interface Undecided extends Pick<Refusal, 'code' | 'reason'> {
  rivals?: PhoneNumber[];
  guesses?: PhoneNumber[];
  ifNotLocal?: PhoneNumber | undefined;
}

/** Where no trunk prefix marks a national number, one digit less is a slip, not a local number. */
function mayBeLocal(digits: string, region: Region): boolean {
  if (region.localMobile?.written.test(digits)) return true;
  const longest = Math.min(LONGEST_LOCAL, region.usualLength - (region.writesTrunk ? 1 : 2));
  if (digits[0] === '0' || digits.length < SHORTEST_LOCAL || digits.length > longest) return false;
  const national = parse(region.callingCode + digits)?.nationalNumber;
  const hadTrunk = national && national !== digits && digits.endsWith(national);
  return !hadTrunk;
}

function asLocal(digits: string, { country }: Region, ifNotLocal?: PhoneNumber): Undecided {
  // Where a region has only one area code, the library knows it.
  const completed =
    numberingPlan(country).nationalPrefixTransformRule() && parseWithOwnArea(digits, country);
  const isCompleted =
    completed && isValid(completed) && completed.nationalNumber.length > digits.length;
  return { code: 'missing-area-code', guesses: isCompleted ? [completed] : [], ifNotLocal };
}

/** A spreadsheet drops a leading zero. Where lengths vary, any local number would pass for that. */
function lackingOnlyTrunk({ digits, plus }: Written, region: Region): PhoneNumber | undefined {
  const number = plus || region.lengthsVary ? undefined : parse(region.callingCode + digits);
  const lacksTrunk =
    number?.nationalNumber === digits && isValid(number) && isWrittenWithTrunk(number);
  return lacksTrunk && (isLandline(number) || isMobile(number)) ? number : undefined;
}

/** Without the data to tell, a landline that lacks its trunk prefix may be a foreign number. */
const mayBeUnloadedForeign = (number: PhoneNumber, { digits }: Written, candidates: Candidate[]) =>
  candidates.some(({ way }) => way === 'foreign') &&
  mayBeUnloaded(digits) &&
  !isOrdinaryNational(number, digits);

/** Sorts the candidates that are numbers by the first doubt about each. */
function sortByDoubt(candidates: Candidate[], written: Written, region: Region) {
  const numberOf = ({ verdict }: Candidate) => (isNumber(verdict) ? verdict : undefined);
  const otherwise = (way: Candidate['way']) =>
    candidates
      .filter((other) => other.way === way)
      .map(numberOf)
      .find(Boolean);
  const { digits, groups, plus, bracketed } = written;

  const sure = new Map<string, PhoneNumber>();
  const guesses: PhoneNumber[] = [];
  let firstDoubt: DiallingDoubt | undefined;
  for (const { way, verdict: number, codeAt } of candidates) {
    if (!isNumber(number)) continue;
    const given = { digits, groups, plus, bracketed, number, codeAt, region, otherwise };
    const doubt = DIALLING_DOUBTS.find((rule) => rule.ways.includes(way) && rule.applies(given));
    if (!doubt) sure.set(number.number, number);
    else if (doubt.makes === 'guess') guesses.push(number);
    firstDoubt ??= doubt;
  }
  // A landline without its trunk prefix is less likely than whatever rivals it.
  return { sure: [...sure.values()].reverse(), guesses, refusal: firstDoubt?.refusal };
}

/** The one number that a person in `region` can mean by these digits, or why there is none. */
export function readDialled(
  written: Written,
  region: Region,
  lenient: boolean,
): PhoneNumber | Undecided {
  const candidates = candidatesFor(written, region, lenient);
  const { sure, guesses, refusal } = sortByDoubt(candidates, written, region);
  if (sure.length > 1) return { code: 'ambiguous', rivals: sure, guesses };

  const [number] = sure;
  if (number && mayBeUnloadedForeign(number, written, candidates)) {
    return { code: 'ambiguous', rivals: [number] };
  }
  const isService = number && !isLandline(number) && !isMobile(number);
  if (number && !isService) return number;
  if (!written.plus && mayBeLocal(written.digits, region)) {
    // In the United States, Canada's 310-1234 is only something to suggest.
    const isOwn = number?.country === region.country;
    const local = asLocal(written.digits, region, isOwn ? number : undefined);
    const guess = isOwn ? undefined : (number ?? lackingOnlyTrunk(written, region));
    return guess ? { ...local, guesses: [guess] } : local;
  }
  if (number) return number;
  const { verdict } = candidates[0]!;
  const guess = !guesses.length && lackingOnlyTrunk(written, region);
  if (guess) guesses.push(guess);
  return { ...(refusal ?? (isNumber(verdict) ? { code: 'ambiguous' } : verdict)), guesses };
}
