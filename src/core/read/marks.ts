/** A slash or a spaced dash may stand between two numbers, or inside one. */
import { LONGEST_AREA_CODE, SHORTEST_LOCAL } from '../lengths.js';
import { isOnly, isSameGap, isSetApart, isSpacedMark, type Group } from '../scan/groups.js';
import type { Context } from './context.js';
import { numberOf, type Piece } from './number.js';

const plainness = (group: Group) => (isSpacedMark(group) ? 2 : isSetApart(group) ? 1 : 0);

const digitsFrom = ({ offset }: Group, { groups, digits }: Piece) =>
  groups[0]!.offset + digits.length - offset;

/** More of the number than an area code stands before it. */
function isLate(mark: Group, piece: Piece): boolean {
  const length = numberOf(piece)?.nationalLength ?? piece.digits.length;
  return length - digitsFrom(mark, piece) > LONGEST_AREA_CODE;
}

/** "030 / 1234567", and not two endings, or two local numbers. */
export function followsCode(mark: Group, piece: Piece, { plan }: Context): boolean {
  const { plus, local, digits, groups } = piece;
  const after = digitsFrom(mark, piece);
  const opensNumber = mark.digits[0] === '0' || mark.gap.open;
  if (local || opensNumber || after < SHORTEST_LOCAL || isLate(mark, piece)) return false;
  if (plus || digits[0] === '0' || digits[0] === plan.habits.trunk) return true;
  // With no prefix, the code must be short, and not the last group before a plain cut.
  return after * 2 > digits.length && (!isSpacedMark(mark) || isSpacedMark(groups[0]!));
}

/** "722-16- 26": the space is a slip beside one of the number's own dashes. */
const isSlip = (mark: Group, { groups }: Piece) =>
  mark.gap.dash && groups.slice(1).some(({ gap }) => isOnly(gap, 'dash'));

/** The number before has the same mark, in the same part of it. */
function isHabit(mark: Group, { local }: Piece, previous: Piece): boolean {
  const inner = previous.groups.slice(1);
  return (local ? inner.slice(-1) : inner).some(({ gap }) => isSameGap(gap, mark.gap));
}

/**
 * A number holds no break that is as plain as the cut before it: "… 866 / 914 …". `previous` is
 * the number before, if it is certain.
 */
export function spansCut(piece: Piece, previous: Piece | undefined, context: Context): boolean {
  const [cut, ...rest] = piece.groups as [Group, ...Group[]];
  return rest.filter(isSetApart).some((mark) => {
    const isSlash = mark.gap.slash;
    if (isSlash && (piece.local || (isLate(mark, piece) && !cut.gap.slash))) return true;
    const isPlainer = plainness(mark) > plainness(cut) && !isSlip(mark, piece);
    if (!(isPlainer || isSameGap(mark.gap, cut.gap)) || followsCode(mark, piece, context))
      return false;
    return !!previous && !isHabit(mark, piece, previous);
  });
}
