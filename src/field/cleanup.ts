import { parseWith } from '../core/parse.js';
import type { ParseResult, Span } from '../core/types.js';
import type { Known } from './reading.js';
import type { Rules } from './setup.js';

/** The whole text anew, without the entries whose only fault is words. */
export interface Cleanup {
  text: string;
  /** All of the old text. */
  replaces: Span;
  /** The numbers in it, as they are shown. */
  numbers: string[];
}

/** One such entry has its own button. */
export const FEWEST_ENTRIES = 2;

const overlap = (one: Span, other: Span) => one.start < other.end && other.start < one.end;
const contentOf = ({ phones, problems }: ParseResult) =>
  JSON.stringify([phones.map(({ stored }) => stored), problems.map(({ text }) => text)]);

/** What `dropRemarks` would make of `text`, as text. Nothing, unless that mends several entries. */
export function cleanupOf(
  text: string,
  { plan, options }: Rules,
  known: Known,
  separator: string,
): Cleanup | undefined {
  // Limits on the list as a whole are for the person to settle afterwards.
  const { extensions, locale } = options;
  const read = (candidate: string, dropRemarks: boolean) =>
    parseWith(plan, candidate, { extensions, locale, dropRemarks, isConfirmed: true }, known);
  const dropped = read(text, true);
  const { phones, problems } = dropped;
  let next = 0;
  const mended = read(text, false).problems.filter((problem) => {
    while (problems[next] && problems[next]!.end <= problem.start) next++;
    return !problems[next] || !overlap(problems[next]!, problem);
  });
  if (mended.length < FEWEST_ENTRIES || !phones.length) return;

  const entries = [...phones, ...problems].sort((one, other) => one.start - other.start);
  const asTyped = ({ start, end }: Span) => text.slice(start, end);
  const spellings = [
    entries.map((entry) => ('display' in entry ? entry.display : entry.text)),
    // Spelled anew, a number may lend another area code to an entry that is still in question.
    entries.map(asTyped),
  ];
  const clean = spellings
    .map((spelled) => spelled.join(separator))
    .find((candidate) => contentOf(read(candidate, false)) === contentOf(dropped));
  const numbers = phones.map(({ display }) => display);
  return clean ? { text: clean, replaces: { start: 0, end: text.length }, numbers } : undefined;
}
