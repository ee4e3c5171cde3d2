/** Cuts an entry at its spaces, slashes and brackets into whole numbers. */
import {
  LONGEST_AREA_CODE,
  LONGEST_DIALLED,
  SHORTEST_LOCAL,
  SHORTEST_NATIONAL,
} from '../lengths.js';
import { LONGEST_NUMBER, isNumber, isRefusedAs } from '../plans/plan.js';
import {
  digitCount,
  isSetApart,
  isSpacedMark,
  shapeOf,
  type Group,
  holds,
} from '../scan/groups.js';
import { spansCut } from './marks.js';
import type { Context } from './context.js';
import { isUsual, isWhole, readNumber, takesDesks, type Piece } from './number.js';
import { endsWithAreaCode, swallowsAreaCode, type Cutting } from './swallowed.js';

/** A way to read an entry up to some group, as a chain from its last piece backwards. */
interface Path {
  piece?: Piece;
  before?: Path;
  /** There is another way to get here, or a cut on this way is in doubt. */
  doubtful?: boolean;
  /** The only doubt is an area code in the last piece, whose marks are certain all the same. */
  onlySwallows?: boolean;
}

/** Two local numbers this short may be one whole number that gained a digit. */
const LONGEST_WRECK = 12;

const DESK = /^(0|[1-9]\d{0,3})$/;

export const takesFromNext = (piece: Piece): boolean => {
  const { digits, gap } = piece.groups.at(-1)!;
  const isDesk = gap.dash && takesDesks(piece);
  const isPrefix = digits.length === 1 && gap.space && !isDesk;
  const isAreaCode = gap.open && digits.length <= LONGEST_AREA_CODE;
  return !!(isPrefix || isAreaCode);
};

/** Reasons why a piece may hold digits of a neighbour. */
export const CUT_DOUBTS: ((cut: Cutting, context: Context) => unknown)[] = [
  // A lone digit or a code in brackets may open the next number: 8 908 127 16 6 8 495 722 16 25.
  ({ piece, next }) => next && takesFromNext(piece),
  // Local numbers grouped unlike each other may be one damaged number: 883512 47-93-97.
  ({ piece, previous }) =>
    previous?.local &&
    piece.local &&
    !isSetApart(piece.groups[0]!) &&
    shapeOf(previous.groups) !== shapeOf(piece.groups) &&
    (previous.digits.length + piece.digits.length <= LONGEST_WRECK ||
      holds(previous, 'space') ||
      holds(piece, 'space')),
  // Groups with spaces, after a number with none, may be endings or a damaged number: (3512)
  // 22-16-25 26 27 28.
  ({ piece, previous }) =>
    previous &&
    piece.local &&
    !isSetApart(piece.groups[0]!) &&
    holds(piece, 'space') &&
    !holds(piece, 'dash') &&
    !previous.groups.at(-1)!.gap.space,
  // Groups after a mere space are likelier local than a foreign number without its plus: 0981 52
  // 7819 52 7150 52 7309 in VN.
  ({ piece: { digits, judged, groups }, previous }, { plan }) =>
    previous &&
    groups.length > 1 &&
    !isSetApart(groups[0]!) &&
    isNumber(judged) &&
    judged.digits === digits &&
    !digits.startsWith(plan.habits.callingCode),
  // The next number's area code may have been swallowed: 0221 123456 0221 654321 0221 12 in DE.
  swallowsAreaCode,
];

const mayStartNumber = ({ gap }: Group) => (gap.space || gap.slash || gap.open) && !gap.range;

/** After more than an area code, " - " or " / " ends a number, however long numbers may be. */
function endsPlainly({ judged, local }: Piece, next: Group, afterNext: Group | undefined) {
  if (!isSpacedMark(next) || local || !isNumber(judged)) return false;
  // In "030 123456 - 0 / …" the dash leads a desk's number, and in "… - 089 / …" an area code.
  const endsThere = !afterNext || afterNext.gap.slash;
  const isDesk = judged.directDial && next.gap.dash && DESK.test(next.digits) && endsThere;
  return judged.nationalLength > LONGEST_AREA_CODE && !isDesk;
}

/** More digits make no number of it, since no prefix has brought it within the longest one. */
const isPastAnyNumber = ({ digits, judged }: Piece) =>
  digits.length > LONGEST_NUMBER && isRefusedAs(judged, 'too-long');

function piecesOf(path: Path): Piece[] {
  const pieces: Piece[] = [];
  for (let step = path; step.piece; step = step.before!) pieces.push(step.piece);
  return pieces.reverse();
}

/** Finds, for each group, how the entry can be cut into whole numbers up to that group. */
function findPaths(groups: Group[], context: Context): (Path | undefined)[] {
  const paths: Path[] = [{}];
  let furthestSure = 0;
  // Once every open path is doubtful, so is the outcome, and there is no need to go on.
  for (let from = 0; from <= furthestSure && from < groups.length; from++) {
    const before = paths[from];
    if (!before) continue;
    const area = before.piece ? before.piece.area : context.area;
    const surelyBefore = before.doubtful && !before.onlySwallows ? undefined : before.piece;
    for (let to = from + 1; to <= groups.length; to++) {
      const next = groups[to];
      const length = digitCount(groups, from, to);
      if (length > LONGEST_DIALLED) break;
      if (length < SHORTEST_NATIONAL || (next && !mayStartNumber(next))) continue;
      const piece = readNumber(groups.slice(from, to), area, context);
      if (isPastAnyNumber(piece)) break;
      if (!isUsual(piece) || (from > 0 && spansCut(piece, surelyBefore, context))) continue;
      const cut = { piece, opening: groups[0]!, next, previous: before.piece };
      const doubt =
        before.doubtful || !!paths[to] || CUT_DOUBTS.find((applies) => applies(cut, context));
      paths[to] = { piece, before, doubtful: !!doubt, onlySwallows: doubt === swallowsAreaCode };
      if (!doubt) furthestSure = Math.max(furthestSure, to);
      if (next && endsPlainly(piece, next, groups[to + 1])) break;
    }
  }
  return paths;
}

/** In "0711 812303 0711 42" the furthest way ends with the code of a number that was only begun. */
function endsUnfinished(paths: (Path | undefined)[], groups: Group[], context: Context): boolean {
  const reached = paths.length - 1;
  const next = groups[reached];
  if (!next || digitCount(groups, reached) >= SHORTEST_LOCAL) return false;
  if (!endsWithAreaCode({ piece: paths[reached]!.piece!, opening: groups[0]!, next }, context))
    return false;
  // A switchboard's number is whole with very few digits: 0221 470 0.
  return !isWhole(readNumber(groups.slice(reached - 1), undefined, context));
}

/** The entry is cut into whole numbers, but the last one may hold the start of another. */
const endsSwallowing = (complete: Path | undefined, groups: Group[], context: Context) =>
  !!complete &&
  swallowsAreaCode({ piece: complete.piece!, opening: groups[0]!, next: undefined }, context);

/** Reads an entry as one number or, where it can be cut in exactly one way, as several. */
export function cutIntoNumbers(groups: Group[], context: Context): Piece[] {
  const whole = readNumber(groups, context.area, context);
  if (whole.verbatim || isNumber(whole.judged) || groups.length === 1) return [whole];

  const paths = findPaths(groups, context);
  const complete = paths[groups.length];
  if (complete && !complete.doubtful) return piecesOf(complete);
  if (paths.at(-1)!.doubtful && !endsUnfinished(paths, groups, context)) {
    const needsCommas = endsSwallowing(complete, groups, context);
    return [{ ...whole, judged: { ...whole.judged, code: 'ambiguous', needsCommas } }];
  }
  if (whole.digits.length <= LONGEST_NUMBER) return [whole];

  // This was meant as a list. Blame it from where the whole numbers stop.
  const stop = paths.findLastIndex(
    (path, at) =>
      path?.piece &&
      !path.piece.local &&
      !path.doubtful &&
      digitCount(groups, at) >= SHORTEST_LOCAL,
  );
  const path = paths[stop];
  if (!path) return [whole];
  const rest = readNumber(groups.slice(stop), path.piece!.area, context);
  // If the rest reads as a number, it is one that the rules above would not cut off.
  return isNumber(rest.judged) && !rest.judged.unlisted ? [whole] : [...piecesOf(path), rest];
}
