import type { ParseResult, Span } from '../core/types.js';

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
  separator: string,
  read: (text: string, dropRemarks: boolean) => ParseResult,
): Cleanup | undefined {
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
