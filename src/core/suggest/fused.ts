import type { Context } from '../read/context.js';
import { cutIntoNumbers } from '../read/cuts.js';
import { isUsual, readNumber, type Piece } from '../read/number.js';
import {
  gapOf,
  LONGEST_DIALLED,
  shapeOf,
  SHORTEST_LOCAL,
  type Group,
  holds,
} from '../scan/groups.js';
import { inEachCity, type Kind, type Offer } from './meaning.js';

const FUSED_COUNTS = [2, 3, 4];

/** The groups that hold the piece's digits from `from` up to `to`. */
function slice({ groups }: Piece, from: number, to: number): Group[] {
  const base = groups[0]!.offset;
  return groups.flatMap((group) => {
    const at = group.offset - base;
    const digits = group.digits.slice(Math.max(from - at, 0), Math.max(to - at, 0));
    const gap = at > from ? group.gap : gapOf({ plus: !from && group.gap.plus });
    return digits ? { ...group, digits, gap, offset: Math.max(at, from) } : [];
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
  let area = piece.areaBefore;
  for (const [at, from] of [0, ...cuts].entries()) {
    const groups = slice(piece, from, cuts[at] ?? piece.digits.length);
    const part = readNumber(groups, area, { ...context, known: undefined });
    if (!inEachCity([part]).length || !isUsual(part)) return;
    if (holds(part, 'slash') || holds(part, 'range')) return;
    if (part.local && !looksLocal(part, piece)) return;
    parts.push(part);
    area = part.area;
  }
  return parts;
}

const offer = (parts: Piece[]): Offer => ({ reason: 'run-together', meanings: inEachCity(parts) });

/** "692-38-26692-95-85": line breaks were lost between numbers of one length. */
export const cutInEqualParts: Kind = (piece, context) => {
  const { digits, bracketed } = piece;
  // The numbers may all be local ones, after one code in brackets.
  for (const [code, count] of [0, bracketed].flatMap((code) =>
    FUSED_COUNTS.map((count) => [code, count] as const),
  )) {
    const size = (digits.length - code) / count;
    if (!Number.isInteger(size) || size < SHORTEST_LOCAL || size > LONGEST_DIALLED) continue;
    const cuts = Array.from({ length: count - 1 }, (_, at) => code + size * (at + 1));
    const parts = readParts(piece, cuts, context);
    if (parts) return offer(parts);
  }
};

/** "350-71-24350-86-39": a group holds the end of one number, grouped as the last is, and the start of the next. */
export const cutAtEndings: Kind = ({ groups }, context) => {
  const [beforeLast, last] = groups.slice(-2).map(({ digits }) => digits.length);
  const parted = groups.flatMap((group, at): Group[] => {
    const { digits, gap, offset } = group;
    const goesOn = groups[at + 1]?.gap.dash && digits.length > last!;
    if (!gap.dash || !goesOn || groups[at - 1]?.digits.length !== beforeLast) return [group];
    const next = {
      digits: digits.slice(last),
      gap: gapOf({ slash: true }),
      offset: offset + last!,
    };
    return [
      { ...group, digits: digits.slice(0, last) },
      { ...group, ...next },
    ];
  });
  if (parted.length === groups.length) return;
  const parts = cutIntoNumbers(parted, { ...context, known: undefined });
  return parts.length > 1 && inEachCity(parts).length ? offer(parts) : undefined;
};
