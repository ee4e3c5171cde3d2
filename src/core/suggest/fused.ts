/** Numbers that have run into each other, as when the line breaks between them were lost. */
import { LONGEST_DIALLED, SHORTEST_LOCAL } from '../lengths.js';
import { isNumber } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import { cutIntoNumbers } from '../read/cuts.js';
import { isUsual, readAltered, type Piece } from '../read/number.js';
import { emptyGap, holds, keepDigits, shapeOf } from '../scan/groups.js';
import { inEachCity, type Kind } from './meaning.js';

const FUSED_COUNTS = [2, 3, 4];

/** "692-38-26692-95-85": the numbers are of one length, or are so after a code in brackets. */
function* equalCuts({ digits, bracketed }: Piece): Generator<number[]> {
  for (const code of new Set([0, bracketed])) {
    for (const count of FUSED_COUNTS) {
      const size = (digits.length - code) / count;
      if (!Number.isInteger(size) || size < SHORTEST_LOCAL || size > LONGEST_DIALLED) continue;
      yield Array.from({ length: count - 1 }, (_, at) => code + size * (at + 1));
    }
  }
}

/** "8 495 350-71-24350-86-39": a group holds an end like that of the last number, and the start of the next. */
function partedAtEndings({ groups }: Piece, context: Context): Piece[] {
  const [beforeLast, last = 0] = groups.slice(-2).map(({ digits }) => digits.length);
  const parted = groups.flatMap((group, at) => {
    const { digits, gap, offset } = group;
    const goesOn = groups[at + 1]?.gap.dash && digits.length > last;
    if (!gap.dash || !goesOn || groups[at - 1]?.digits.length !== beforeLast) return group;
    const end = { ...group, digits: digits.slice(0, last) };
    const slash = { ...emptyGap(), slash: true };
    return [end, { ...group, digits: digits.slice(last), gap: slash, offset: offset + last }];
  });
  if (parted.length === groups.length) return [];
  return cutIntoNumbers(parted, { ...context, known: undefined });
}

/** Any digits complete to a local number, so one must be grouped as the piece ends. */
const looksLocal = ({ groups }: Piece, piece: Piece) =>
  groups.length > 1 && shapeOf(groups.slice(1)) === shapeOf(piece.groups.slice(1 - groups.length));

/**
 * An area code stays whole. It is told by its brackets, or by being the first one again, and with
 * its trunk prefix that one opens a number. `starts` are the places of the groups.
 */
function splitsAreaCode({ groups }: Piece, starts: number[], cuts: number[]): boolean {
  return groups.some(({ digits, gap }, at) => {
    const start = starts[at]!;
    const isRepeat = at > 0 && gap.space && digits === groups[0]!.digits;
    if (isRepeat && /^0\d\d/.test(digits) && !cuts.includes(start)) return true;
    return (gap.open || isRepeat) && cuts.some((cut) => cut > start && cut < start + digits.length);
  });
}

/** The numbers between `cuts`, if each part is one. */
function readParts(piece: Piece, cuts: number[], context: Context): Piece[] | undefined {
  // A cut between groups has been weighed already.
  const starts = piece.groups.map(({ offset }) => offset - piece.groups[0]!.offset);
  if (cuts.every((cut) => starts.includes(cut))) return;
  if (splitsAreaCode(piece, starts, cuts)) return;
  const parts: Piece[] = [];
  for (const [at, from] of [0, ...cuts].entries()) {
    const to = cuts[at] ?? Infinity;
    const groups = keepDigits(piece.groups, (place) => place >= from && place < to);
    groups[0]!.gap.plus = piece.plus && !from;
    const part = readAltered(groups, at ? parts.at(-1)!.area : piece.areaBefore, context);
    if (!inEachCity([part]).length || !isUsual(part)) return;
    if (holds(part, 'slash') || holds(part, 'range')) return;
    if (part.local && !looksLocal(part, piece)) return;
    parts.push(part);
  }
  return parts;
}

export const cutInsideGroups: Kind = (piece, context) => {
  // It can be cut into whole numbers between its groups, which is far likelier.
  if (!isNumber(piece.judged) && piece.judged.needsCommas) return;
  const inEqualParts = [...equalCuts(piece)].map((cuts) => readParts(piece, cuts, context));
  const parts = inEqualParts.find(Boolean) ?? partedAtEndings(piece, context);
  const meanings = parts.length > 1 ? inEachCity(parts) : [];
  return meanings.length ? { reason: 'run-together', meanings } : undefined;
};
