/** Entries that make sense only together with those after them. */
import { LONGEST_DIALLED, SHORTEST_LOCAL } from '../lengths.js';
import { isNumber, type PlanNumber } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import { isUsual, readNumber, type Piece } from '../read/number.js';
import { swallowsAreaCode } from '../read/swallowed.js';
import type { Entry } from '../scan/entries.js';
import { digitCount, groupsIn, joinDigits, shapeOf, type Group } from '../scan/groups.js';
import { withExtensions } from './extensions.js';
import { inEachCity, runAfter, type Question } from './meaning.js';
import { isAreaCode } from './removals.js';

/** As in "+33,6,12,34,56,78". */
export const MOST_PARTS = 6;

const closesBracket = ({ end }: Entry, text: string) => text[end - 1] === ')';

/** The groups of all the parts, as if only spaces stood between them. */
function groupsOf(parts: Entry[], text: string): Group[] {
  const groups: Group[] = [];
  parts.forEach((part, at) => {
    const close = at > 0 && closesBracket(parts[at - 1]!, text);
    for (const group of part.groups) {
      const gap =
        at && !group.offset
          ? { ...group.gap, plus: false, space: true, close: close || group.gap.close }
          : group.gap;
      groups.push({ ...group, gap, offset: digitCount(groups) });
    }
  });
  return groups;
}

const isTight = (parts: Entry[]) =>
  parts.slice(1).every(({ start }, at) => start === parts[at]!.end + 1);

const areAlike = (parts: Entry[]) => new Set(parts.map(({ groups }) => shapeOf(groups))).size === 1;

/** Two or three endings make a short number by chance. */
const SHORTEST_TELLING_NUMBER = 8;

/** The parts are the groups in which the number is shown, and open with a prefix or the last number's code. */
function areItsGroups(parts: Entry[], number: PlanNumber, { previous }: Context): boolean {
  const shown = groupsIn(number.display);
  const code = shown[0]!.digits;
  const isTelling = code[0] === '0' || code === groupsIn(previous?.number.display ?? '')[0]?.digits;
  const shape = parts.map(({ groups }) => digitCount(groups)).join();
  return isTelling && number.nationalLength >= SHORTEST_TELLING_NUMBER && shape === shapeOf(shown);
}

/** Some part counts on from the digits before it, as endings do: "…0019, 020, 0021". */
function countsOn(parts: Entry[], { previous }: Context): boolean {
  const row = [previous?.number.digits ?? '', ...parts.map(({ groups }) => joinDigits(groups))];
  return row.slice(1).some((digits, at) => {
    const before = row[at]!;
    const shared = Math.min(before.length, digits.length);
    return runAfter(before.slice(-shared), digits.slice(-shared));
  });
}

/** Endings are alike or count on. They do not look like "79,161,234,567" or "020, 7946, 0911". */
function cannotBeEndings(parts: Entry[], joined: PlanNumber, context: Context): boolean {
  if (areAlike(parts)) return false;
  if (parts.length > 2 && isTight(parts)) return true;
  return areItsGroups(parts, joined, context) && !countsOn(parts, context);
}

/** Any digits complete to a local number, so "3-14, 3-15" stays a list. */
const looksLikeList = (parts: Entry[], { local }: Piece) =>
  local && areAlike(parts) && !isTight(parts);

/** A part that is whole can lack only its prefix, and one that the field spelled lacks nothing. */
function joinsWholeNumber(parts: Entry[], joined: PlanNumber, context: Context): boolean {
  return parts.slice(1).some(({ groups }) => {
    const { judged, local, verbatim } = readNumber(groups, undefined, context);
    if (verbatim) return true;
    return !local && isNumber(judged) && judged.nationalLength !== joined.nationalLength;
  });
}

/** The leading entries that hold only digits, and no more than one number can. */
function mayBeParts(entries: Entry[]): Entry[] {
  let digits = 0;
  const stop = entries.findIndex(
    ({ asides, groups }, at) =>
      asides || entries[at - 1]?.extension || (digits += digitCount(groups)) > LONGEST_DIALLED,
  );
  return stop < 0 ? entries : entries.slice(0, stop);
}

/** "8 (4852), 73-99-92", "7+916…": separators have come into a number, which starts with `refused`. */
export function rejoined(entries: Entry[], refused: Question): Partial<Question> | undefined {
  const { context } = refused;
  const { text, area } = context;
  if (refused.code !== 'too-short' || !entries.length) return;
  // After words, bare digits are a house number, unless they are the area code of those that follow.
  const bare = context.followsWords && /^\d+$/.exec(text.slice(refused.start, refused.end))?.[0];
  if (bare && (entries[1]?.groups[0]?.isLabelled || !isAreaCode(bare, context.plan))) return;
  const isFragment =
    (!refused.meanings[0]?.length && refused.reason !== 'service-number') ||
    closesBracket(entries[0]!, text);

  for (let parts = mayBeParts(entries); parts.length > 1; parts = parts.slice(0, -1)) {
    const groups = groupsOf(parts, text);
    if (digitCount(groups) < SHORTEST_LOCAL) return;
    const piece = readNumber(groups, area, context);
    if (!isUsual(piece) || (piece.local && !isFragment)) continue;
    const numbers = inEachCity([piece]);
    const number = numbers[0]?.[0]!.number;
    if (!number || number.barred) continue;
    if (!isFragment && !cannotBeEndings(parts, number, context)) continue;
    const next = groupsOf(entries.slice(0, parts.length + 1), text)[groups.length];
    if (swallowsAreaCode({ piece, next, opening: groups[0]! }, context)) continue;
    if (looksLikeList(parts, piece) || joinsWholeNumber(parts, number, context)) continue;
    const { extension } = parts.at(-1)!;
    const meanings = extension ? withExtensions(numbers, extension, context) : numbers;
    const borrows = piece.local && !!area;
    const { end } = parts.at(-1)!;
    return { reason: 'split-up', meanings, area: piece.area, borrows, end, isTail: false };
  }
}
