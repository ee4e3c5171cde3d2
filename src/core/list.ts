import { digitCount, OPEN, SHORTEST_LOCAL, SLASH, SPACE, type Group } from './groups.js';
import { readNumber, type Area, type Piece } from './number.js';
import { isNumber, LONGEST_NUMBER, type Plan } from './plan.js';

/** The most digits that a number can be dialled with. */
const LONGEST_DIALLED = 21;

/** A way to read an entry up to some group, as a chain from its last piece backwards. */
interface Path {
  piece?: Piece;
  before?: Path;
  /** There is another way to get here, or a piece on this way may mean something else. */
  doubtful?: boolean;
}

/** Reads groups `from` up to `to` as one number. */
type Read = (from: number, to: number, area: Area | undefined) => Piece;

const mayStartNumber = ({ gap }: Group) => gap & (SPACE | SLASH);
const isComplete = ({ reading }: Piece) => isNumber(reading) || reading === 'ambiguous';

/** A few regions have four-digit numbers, so that almost any number there holds a shorter one. */
const isUsual = ({ reading }: Piece) =>
  isNumber(reading) ? reading.nationalLength >= SHORTEST_LOCAL : reading === 'ambiguous';

const repeatsItsCode = ({ reading, groups, local }: Piece) =>
  local &&
  groups.length === 1 &&
  isNumber(reading) &&
  reading.digits.endsWith(groups[0]!.digits.repeat(2));

const shapeOf = ({ groups }: Piece) => groups.map(({ digits }) => digits.length).join();
const hasSpace = ({ groups }: Piece) => groups.some(({ gap }, at) => at > 0 && gap & SPACE);

/** Whether cutting an entry before group `next` may have put digits with the wrong number. */
function isShakyCut(previous: Piece | undefined, piece: Piece, last: Group, next?: Group) {
  // In "908 127 16 6 8 495 …" the lone 8 fills a gap, but was meant for the next number.
  const tookPrefix = last.digits.length === 1 && last.gap & SPACE;
  const tookAreaCode = last.gap & OPEN && last.digits.length <= SHORTEST_LOCAL;
  if (next && (tookPrefix || tookAreaCode)) return true;
  // Local numbers grouped unlike each other may be the wreck of whole ones: "88 3512 479397".
  if (!previous?.local || !piece.local || shapeOf(previous) === shapeOf(piece)) return false;
  return previous.length + piece.length <= 12 || hasSpace(previous) || hasSpace(piece);
}

function piecesOf(path: Path): Piece[] {
  const pieces: Piece[] = [];
  for (let step = path; step.piece; step = step.before!) pieces.push(step.piece);
  return pieces.reverse();
}

/** Whether an entry that reads as one number could as well be a number and something else. */
function hasSecondMeaning(groups: Group[], area: Area | undefined, read: Read): boolean {
  const total = digitCount(groups);
  return groups.some((group, at) => {
    const setApart = group.gap & (SLASH | OPEN);
    if (group.offset < SHORTEST_LOCAL || !(setApart || mayStartNumber(group))) return false;
    const left = read(0, at, area);
    const leftIsWhole = isComplete(left) || (left.reading === 'missing-area-code' && at >= 3);
    // In "35249 21625" the first five digits are the town's code, not a number in that town.
    if (!leftIsWhole || repeatsItsCode(left)) return false;

    // A short tail may be an extension or another ending: "722-16-25/126", "722-16-25 126".
    const onlyBreak = at >= 3 && groups.slice(1).filter(mayStartNumber).length === 1;
    if (total - group.offset <= group.offset && (setApart || onlyBreak)) return true;

    const right = read(at, groups.length, left.area);
    // Where lengths vary, any five digits complete to a number; only a twin is a real rival.
    const isTwin = left.local
      ? shapeOf(left) === shapeOf(right)
      : right.length === left.area?.localLength;
    return isUsual(left) && isUsual(right) && (!right.local || isTwin);
  });
}

/** Finds, for each group, how the entry can be cut into whole numbers up to that group. */
function findPaths(groups: Group[], area: Area | undefined, read: Read): (Path | undefined)[] {
  const paths: Path[] = [{}];
  let furthestSure = 0;
  // Once every open path is doubtful, so is the outcome, and there is no need to go on.
  for (let from = 0; from <= furthestSure && from < groups.length; from++) {
    const before = paths[from];
    for (let to = from + 1; before && to <= groups.length; to++) {
      const last = groups[to - 1]!;
      const next = groups[to];
      if (last.offset + last.digits.length - groups[from]!.offset > LONGEST_DIALLED) break;
      if (next && !mayStartNumber(next)) continue;
      const piece = read(from, to, before.piece ? before.piece.area : area);
      if (!isComplete(piece)) continue;
      const doubtful =
        before.doubtful || !!paths[to] || isShakyCut(before.piece, piece, last, next);
      paths[to] = { piece, before, doubtful };
      if (!doubtful) furthestSure = Math.max(furthestSure, to);
    }
  }
  return paths;
}

/**
 * Step 4: reads an entry as one number or, where its spaces and slashes cut it into whole numbers
 * in exactly one way, as several.
 */
export function readEntry(
  groups: Group[],
  area: Area | undefined,
  plan: Plan,
  text: string,
): Piece[] {
  const read: Read = (from, to, areaBefore) =>
    readNumber(groups.slice(from, to), areaBefore, plan, text);
  const whole = readNumber(groups, area, plan, text);
  if (whole.shown) return [whole];
  if (isNumber(whole.reading)) {
    if (hasSecondMeaning(groups, area, read)) whole.reading = 'ambiguous';
    return [whole];
  }

  const paths = findPaths(groups, area, read);
  const complete = paths[groups.length];
  if (complete && !complete.doubtful) return piecesOf(complete);
  if (paths.at(-1)!.doubtful) return [{ ...whole, reading: 'ambiguous' }];
  if (whole.length <= LONGEST_NUMBER) return [whole];

  // This was meant as a list. Blame it from where the whole numbers stop.
  const stop = paths.findLastIndex(
    (path, at) =>
      path?.piece &&
      !path.piece.local &&
      !path.doubtful &&
      whole.length - groups[at]!.offset >= SHORTEST_LOCAL,
  );
  const path = paths[stop];
  return path ? [...piecesOf(path), read(stop, groups.length, path.piece!.area)] : [whole];
}
