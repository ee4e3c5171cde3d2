/** The ways in which some digits can be dialled, each giving one candidate number. */
import type { Written } from '../core/plans/plan.js';
import { judgeInternational, judgeNational, type Verdict } from './judge.js';
import type { Region } from './region.js';

export interface Candidate {
  way: 'after-plus' | 'dialled-out' | 'national' | 'home-code' | 'foreign';
  verdict: Verdict;
  /** How many digits were dialled before the country code. */
  codeAt: number;
}

/** Shorter digits are too often a national number with a slip in it. */
const SHORTEST_FOREIGN = 11;

/** The first is the plainest, and its verdict is the one to report if none is a number. */
export function candidatesFor({ digits, plus }: Written, region: Region, lenient: boolean) {
  const coded = (way: Candidate['way'], codeAt = 0, allowsUnknown = false): Candidate => ({
    way,
    codeAt,
    verdict: judgeInternational(digits.slice(codeAt), allowsUnknown),
  });
  if (plus) return [coded('after-plus', 0, lenient)];

  // People write 00 wherever they are, and in some regions a carrier's prefix begins so too.
  const dialOuts = new Set([region.dialOut, /^00/].flatMap((prefix) => prefix.exec(digits) ?? []));
  const candidates = [...dialOuts].map(({ length }) => coded('dialled-out', length, lenient));
  const verdict = judgeNational(digits, region, lenient && !dialOuts.size);
  candidates.push({ way: 'national', codeAt: 0, verdict });
  if (dialOuts.size) return candidates;

  if (digits.startsWith(region.callingCode)) candidates.push(coded('home-code'));
  else if (digits.length >= SHORTEST_FOREIGN) candidates.push(coded('foreign'));
  return candidates;
}
