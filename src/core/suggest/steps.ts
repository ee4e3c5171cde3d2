/** Takes refused digits apart into whole numbers and endings. */
import { isNumber, type PlanNumber } from '../plans/plan.js';
import { renumbered } from '../plans/renumbering.js';
import type { Area } from '../read/area.js';
import { takesFromNext } from '../read/cuts.js';
import type { Context } from '../read/context.js';
import { followsCode } from '../read/marks.js';
import { isUsual, isWhole, numberOf, readNumber, type Piece } from '../read/number.js';
import {
  digitCount,
  isOnly,
  isSetApart,
  joinDigits,
  LONGEST_DIALLED,
  SHORTEST_LOCAL,
  type Group,
  type Mark,
  holds,
} from '../scan/groups.js';
import { runAfter } from './meaning.js';

/** One number of the entry, and how it was arrived at. */
export interface Step {
  number: PlanNumber;
  /** The same digits in the other city that they may be from. */
  rival?: PlanNumber | undefined;
  /** The digits written, if they are only an ending. */
  ending?: string;
  /** Its groups: those of a whole number, or of an ending. */
  whole?: Piece;
  tail?: Group[];
  /** The numbers from the one before up to this one, if the two are the ends of a range. */
  run?: PlanNumber[] | undefined;
}

/** How plainly a group starts something new, the least first. */
const Boundary = { none: 0, space: 1, mark: 2, list: 3 };

function boundaryBefore(group: Group | undefined): number {
  if (!group || group.gap.slash || group.gap.range) return Boundary.list;
  if (isSetApart(group) || group.gap.open) return Boundary.mark;
  return group.gap.space ? Boundary.space : Boundary.none;
}

/** One that is only in doubt for where its country code ends, or was renumbered, counts too. */
function likeliestOf(piece: Piece, { plan }: Context): PlanNumber | undefined {
  const { reading, plus, local } = piece;
  if (isNumber(reading)) return reading;
  return (
    numberOf(piece) ??
    (plus ? reading.guesses?.[0] : undefined) ??
    (local ? undefined : renumbered(piece, plan)[0])
  );
}

const isFormer = (piece: Piece, { plan }: Context) =>
  !piece.local && renumbered(piece, plan).length > 0;

/** In a row of endings, a slash is inside a number only after its area code. */
const joinsAcrossSlash = (piece: Piece, context: Context) =>
  piece.groups.some(
    (group, at) => at > 0 && group.gap.slash && !followsCode(group, piece, context),
  );

/** Its local number is written unbroken, so that the next group is no part of it. */
const isRounded = (piece: Piece) =>
  piece.groups.length > 1 &&
  piece.groups.at(-1)!.digits.length >= SHORTEST_LOCAL &&
  !numberOf(piece)?.directDial;

/** The whole number that starts at `from` and ends at the plainest boundary. */
function wholeAt(
  groups: Group[],
  from: number,
  area: Area | undefined,
  context: Context,
  parting: Mark[],
) {
  let best: { piece: Piece; score: number } | undefined;
  // All the groups as one number is what was refused.
  const limit = from ? groups.length : groups.length - 1;
  for (let to = from + 1; to <= limit && digitCount(groups, from, to) <= LONGEST_DIALLED; to++) {
    const next = groups[to];
    const piece = readNumber(groups.slice(from, to), area, context);
    // In "…/18 640-31-40" the space parts an ending from the next number.
    const isParted =
      parting.some((mark) => holds(piece, mark)) ||
      (holds(piece, 'dash') && isOnly(piece.groups[1]!.gap, 'space'));
    const isFused = piece.local && (from > 0 || context.previous) && isParted;
    // "2735 4582-9160" is not a number that ends before its dash.
    const endsInsideAnother =
      piece.local && next && !boundaryBefore(next) && holds(piece, 'space') && from > 0;
    const isPlain = boundaryBefore(next) > Boundary.space;
    const isLikely = isPlain ? isWhole(piece) : isUsual(piece);
    const isNumberHere = isLikely
      ? likeliestOf(piece, context)
      : isPlain && isFormer(piece, context);
    if (
      isNumberHere &&
      !isFused &&
      !endsInsideAnother &&
      !joinsAcrossSlash(piece, context) &&
      !(next && takesFromNext(piece))
    ) {
      // At equal boundaries, a whole number beats a local one.
      const score = boundaryBefore(next) + (piece.local ? 0 : 0.5);
      if (!best || score > best.score || (score === best.score && !isRounded(best.piece)))
        best = { piece, score };
      if (isPlain) break;
    }
    if (next && next.gap.range) break;
  }
  return best?.piece;
}

/** The groups from `from` that make one ending: "26", or "16-26". */
function endingAt(groups: Group[], from: number, base: PlanNumber): Group[] {
  const first = groups[from]!;
  if (from > 0 && !isSetApart(first) && !first.gap.open) return [first];
  let to = from + 1;
  while (groups[to] && !boundaryBefore(groups[to]) && to - from < SHORTEST_LOCAL) to++;
  const joined = groups.slice(from, to);
  const keepsItsPlace = base.digits.slice(-digitCount(joined)).startsWith(first.digits);
  const isRange = joined.length === 2 && runAfter(first.digits, joined[1]!.digits);
  return isRange && !keepsItsPlace ? [first] : joined;
}

function withEnding(base: PlanNumber, ending: string, { plan }: Context): PlanNumber | undefined {
  if (ending.length >= base.nationalLength) return;
  // A long ending that starts unlike its number is a number that lost a digit.
  const start = ending.length < SHORTEST_LOCAL ? '' : ending.slice(0, base.landline ? 1 : 3);
  if (!base.digits.slice(-ending.length).startsWith(start)) return;
  const number = plan.find(base.digits.slice(0, -ending.length) + ending);
  return isNumber(number) ? number : undefined;
}

function runBetween(first: PlanNumber, last: PlanNumber, { plan }: Context) {
  const run = runAfter(first.digits, last.digits)?.map((digits) => plan.find(digits));
  return run?.every(isNumber) ? run : undefined;
}

/** Whether `group` can go on with endings after `last`, and is not part of a damaged number. */
function mayBeEnding(group: Group, last: Step | undefined, hasHead: boolean): boolean {
  if (!last) return !(group.gap.plus || group.gap.open || group.gap.close);
  if (isSetApart(group) || !last.ending) return true;
  return group.digits.length === last.ending.length && (hasHead || !group.gap.space);
}

/** Takes the piece from left to right as whole numbers and endings, which `parting` gaps part. */
export function stepsOf({ groups, areaBefore }: Piece, context: Context, parting: Mark[]) {
  const steps: Step[] = [];
  let area = areaBefore;
  let hasHead = false;
  for (let at = 0; at < groups.length;) {
    const group = groups[at]!;
    const last = steps.at(-1);
    const base = last?.number ?? context.previous?.number;
    const whole = wholeAt(groups, at, area, context, parting);
    let step: Step;
    if (whole) {
      step = { number: likeliestOf(whole, context)!, whole };
      if (!isNumber(whole.reading)) step.rival = whole.reading.rivals?.[1];
      [area, hasHead] = [whole.area, true];
      at += whole.groups.length;
    } else {
      if (!base || !mayBeEnding(group, last, hasHead)) return;
      // A lone digit that opens more digits is a prefix: "8 844 90-54-08".
      if (!last && group.digits.length === 1 && boundaryBefore(groups[at + 1]) === Boundary.space)
        return;
      const taken = endingAt(groups, at, base);
      const ending = joinDigits(taken);
      const number = withEnding(base, ending, context);
      if (!number) return;
      step = { number, ending, tail: taken };
      const rival = last ? last.rival : context.rival;
      if (rival) step.rival = withEnding(rival, ending, context);
      at += taken.length;
    }
    const isRange = group.gap.range || (step.ending && group.gap.dash && !group.gap.slash);
    if (last && isRange) step.run = runBetween(last.number, step.number, context);
    steps.push(step);
  }
  return { steps, area };
}
