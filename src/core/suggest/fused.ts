/** Numbers that have run into each other, as when the line breaks between them were lost. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { isUsual, readAltered, type Piece } from '../read/number.js';
import { holds, keepDigits, shapeOf } from '../scan/groups.js';
import { inEachCity, type Kind } from './meaning.js';

const FUSED_COUNTS = [2, 3, 4];

/** "692-38-26692-95-85": the numbers are of one length, or are so after a code in brackets. */
const equalCuts = ({ digits, bracketed }: Piece): number[][] =>
  [...new Set([0, bracketed])].flatMap((code) =>
    FUSED_COUNTS.map((count) => ({ count, size: (digits.length - code) / count }))
      .filter(({ size }) => Number.isInteger(size) && size >= SHORTEST_LOCAL)
      .map(({ count, size }) =>
        Array.from({ length: count - 1 }, (_, at) => code + size * (at + 1)),
      ),
  );

/** "8 495 350-71-24350-86-39": each number ends in two groups like those of the last. */
function cutsAtEndings({ groups }: Piece): number[] {
  const [beforeLast, last = 0] = groups.slice(-2).map(({ digits }) => digits.length);
  return groups.slice(0, -1).flatMap(({ digits, gap, offset }, at) => {
    const followsItsLike = gap.dash && groups[at - 1]?.digits.length === beforeLast;
    // If a dash comes next, the following number has started inside this group.
    const endsHere = groups[at + 1]!.gap.dash ? digits.length > last : digits.length === last;
    return followsItsLike && endsHere ? offset - groups[0]!.offset + last : [];
  });
}

/** Any digits complete to a local number, so one must be grouped as the piece ends. */
const looksLocal = ({ groups }: Piece, piece: Piece) =>
  groups.length > 1 && shapeOf(groups.slice(1)) === shapeOf(piece.groups.slice(1 - groups.length));

/** The numbers between `cuts`, if each part is one. */
function readParts(piece: Piece, cuts: number[], context: Context): Piece[] | undefined {
  // A cut between groups has been weighed already.
  const starts = piece.groups.map(({ offset }) => offset - piece.groups[0]!.offset);
  if (cuts.every((cut) => starts.includes(cut))) return;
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
  for (const cuts of [...equalCuts(piece), cutsAtEndings(piece)]) {
    const parts = readParts(piece, cuts, context);
    if (parts) return { reason: 'run-together', meanings: inEachCity(parts) };
  }
};
