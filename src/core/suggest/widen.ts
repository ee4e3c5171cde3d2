/** A problem covers all that its suggestions must change, which may be more than one entry. */
import { isFound } from '../read/entry.js';
import { keepTheirMeaning } from './check.js';
import { combined, type Item, type Question, type Reread } from './meaning.js';

const canBeMended = (item: Item | undefined): item is Question =>
  !!item && !isFound(item) && item.meanings.length > 0;

const isTail = (item: Item | undefined): item is Question => canBeMended(item) && !!item.isTail;

function merge(items: Item[], blamed: Question): Question {
  const [{ start, borrows }, { end }] = [items[0]!, items.at(-1)!];
  return { ...blamed, start, end, borrows, meanings: combined(items) };
}

/** "…, 19, 20" is one question. It takes in its number if a tail may be that one's extension. */
function joinTails(items: Item[]): Item[] {
  const joined: Item[] = [];
  for (let at = 0; at < items.length;) {
    const first = items[at++]!;
    const run = [first];
    while (canBeMended(first) && isTail(items[at])) run.push(items[at++]!);
    const owner = joined.at(-1);
    const amends =
      isTail(first) &&
      owner &&
      isFound(owner) &&
      !owner.extension &&
      first.meanings.some(
        (meaning) =>
          meaning[0]?.number === owner.number || (!meaning.length && first.code === 'extension'),
      );
    if (amends) run.unshift(joined.pop()!);
    if (run.length === 1) {
      joined.push(first);
      continue;
    }
    // Tails are all endings or all extensions, so a meaning counts only if each of them has it.
    const merged = merge(run, first as Question);
    for (const tail of run.filter(isTail)) merged.meanings.splice(tail.meanings.length);
    joined.push(merged);
  }
  return joined;
}

/** How many items after `at` lead up to the last that borrows the area code of the one at `at`. */
function countBorrowers(items: Item[], at: number): number {
  let count = 0;
  for (let next = at + 1; next < items.length; next++) {
    const item = items[next]!;
    if (item.borrows && (isFound(item) || canBeMended(item))) count = next - at;
    else if (!isFound(item) || item.number.landline) break;
  }
  return count;
}

/**
 * A suggestion spells its number as the field shows it, and that spelling may lend another area
 * code or none. Local numbers that would then change their meaning are spelled out with it.
 */
function joinBorrowers(items: Item[], reread: Reread): Item[] {
  const joined: Item[][] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at]!;
    const count = canBeMended(item) ? countBorrowers(items, at) : 0;
    const borrowers = items.slice(at + 1, at + 1 + count);
    const staysApart = !count || keepTheirMeaning(borrowers, item as Question, reread);
    const run = [item, ...borrowers];
    joined.push(staysApart ? run : [merge(run, item as Question)]);
    at += count;
  }
  return joined.flat();
}

/** A question's likeliest meaning in one of the city's codes. */
const meaningIn = (code: string, { meanings }: Question) =>
  meanings.find(([first]) => first?.number.digits.startsWith(code));

const codesThatFit = (item: Item): string[] =>
  canBeMended(item) ? item.context.plan.phoneCodes.filter((code) => meaningIn(code, item)) : [];

/** "722-16-25/26, 722-17-30" is one office's list, so all of its numbers take the same code. */
function joinLocals(items: Item[]): Item[] {
  const runs: { run: Item[]; codes: string[]; isShortened: boolean }[] = [];
  for (const item of items) {
    const [last, codes] = [runs.at(-1), codesThatFit(item)];
    const shared = codes.filter((code) => last?.codes.includes(code));
    const isShortened = !isFound(item) && item.reason === 'shortened';
    if (last && shared.length > 1 && (last.isShortened || isShortened)) {
      last.run.push(item);
      Object.assign(last, { codes: shared, isShortened: true });
    } else runs.push({ run: [item], codes, isShortened });
  }
  return runs.map(({ run, codes }) => {
    if (run.length === 1) return run[0]!;
    const questions = run.filter(canBeMended);
    const meanings = codes.map((code) => questions.flatMap((one) => meaningIn(code, one)!));
    return { ...questions[0]!, end: run.at(-1)!.end, reason: 'shortened', meanings };
  });
}

const HAS_NO_WORD = /^[^\p{L}\p{N}]*$/u;

/** A suggestion leaves no stray bracket or dash of its entry behind, and Remove leaves no label. */
function withItsMarks(item: Item): Item {
  if (!canBeMended(item)) return item;
  const { entry, context, meanings, piece } = item;
  const goesToo = (from: number, to: number, isAtEnd: boolean) =>
    isAtEnd && (!meanings[0]!.length || HAS_NO_WORD.test(context.text.slice(from, to)));
  const isFirst = piece?.groups[0] === entry.groups[0];
  const isLast = piece?.groups.at(-1) === entry.groups.at(-1);
  const start = goesToo(entry.start, item.start, isFirst) ? entry.start : item.start;
  const end = goesToo(item.end, entry.end, isLast) ? Math.max(entry.end, item.end) : item.end;
  return { ...item, start, end };
}

export const widenProblems = (items: Item[], reread: Reread): Item[] =>
  joinLocals(joinBorrowers(joinTails(items.map(withItsMarks)), reread));
