/** Takes refused digits apart into whole numbers and endings. */
import { LONGEST_DIALLED, SHORTEST_LOCAL } from '../lengths.js';
import { isNumber, type PlanNumber } from '../plans/plan.js';
import { renumbered } from '../plans/renumbering.js';
import type { Area } from '../read/area.js';
import { takesFromNext } from '../read/cuts.js';
import type { Call, Context } from '../read/context.js';
import { followsCode } from '../read/marks.js';
import { isUsual, isWhole, numberOf, readNumber, type Piece } from '../read/number.js';
import { endsInLongDesk, swallowsAreaCode, type Cutting } from '../read/swallowed.js';
import { digitCount, isOnly, isSetApart, joinDigits, type Group, holds } from '../scan/groups.js';
import { endsInDesk, opensWithLeftovers, passesSwitchboard } from './desks.js';
import { runAfter, type Source } from './meaning.js';

/** One number of the entry, and how it was arrived at. */
export interface Step extends Call, Source {
  /** The same digits in the other city that they may be from. */
  rival?: PlanNumber | undefined;
  /** The digits written, if they are only an ending. */
  ending?: string;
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

/** Its number. One that was renumbered, or is in doubt only for where its country code ends, counts too. */
function likeliestOf(piece: Piece, next: Group | undefined, { plan }: Context) {
  const { judged, plus, local } = piece;
  const former = () => (local ? undefined : renumbered(piece, plan)[0]);
  const endsPlainly = boundaryBefore(next) > Boundary.space;
  if (!(endsPlainly ? isWhole(piece) : isUsual(piece))) return endsPlainly ? former() : undefined;
  const guess = plus && !isNumber(judged) ? judged.guesses?.[0] : undefined;
  return numberOf(piece) ?? guess ?? former();
}

/** Digits that would make a number. */
type Candidate = Cutting & { number: PlanNumber };

/** Reasons why a candidate is no whole number of the row. */
const FLAWS: ((candidate: Candidate, context: Context) => unknown)[] = [
  // In "…/18 640-31-40", an ending and the start of the next number make no local one.
  ({ piece, opening }, { previous }) =>
    piece.local &&
    (piece.groups[0] !== opening || previous) &&
    (holds(piece, 'slash') || (holds(piece, 'dash') && isOnly(piece.groups[1]!.gap, 'space'))),
  // "2735 4582-9160" is not a number that ends before its dash.
  ({ piece, next, opening }) =>
    piece.local && piece.groups[0] !== opening && !boundaryBefore(next) && holds(piece, 'space'),
  // In a row of endings, a slash is inside a number only after its area code.
  ({ piece }, context) =>
    piece.groups.slice(1).some((group) => group.gap.slash && !followsCode(group, piece, context)),
  ({ piece, next }, context) => next && takesFromNext(piece) && !endsInDesk(piece, next, context),
  (candidate, context) =>
    swallowsAreaCode(candidate, context) && !endsInLongDesk(candidate, context),
  opensWithLeftovers,
  passesSwitchboard,
];

/** Its local number is written unbroken, so that the next group is no part of it. */
const isRounded = ({ piece: { groups }, number }: Candidate) =>
  groups.length > 1 && groups.at(-1)!.digits.length >= SHORTEST_LOCAL && !number.directDial;

/** The plainer boundary wins, then a number that is not local, and then the longer one. */
function better(shorter: Candidate, longer: Candidate): Candidate {
  const plainer = boundaryBefore(longer.next) - boundaryBefore(shorter.next);
  if (plainer) return plainer > 0 ? longer : shorter;
  if (shorter.piece.local !== longer.piece.local) return shorter.piece.local ? longer : shorter;
  return isRounded(shorter) ? shorter : longer;
}

/** The whole number that starts at `from`. */
function wholeAt(
  groups: Group[],
  from: number,
  area: Area | undefined,
  previous: Piece | undefined,
  context: Context,
) {
  let best: Candidate | undefined;
  // All the groups as one number is what was refused.
  const limit = from ? groups.length : groups.length - 1;
  for (let to = from + 1; to <= limit && digitCount(groups, from, to) <= LONGEST_DIALLED; to++) {
    const next = groups[to];
    const piece = readNumber(groups.slice(from, to), area, context);
    const number = likeliestOf(piece, next, context);
    const candidate = number && { piece, number, next, previous, opening: groups[0]! };
    if (candidate && !FLAWS.some((flaw) => flaw(candidate, context))) {
      best = best ? better(best, candidate) : candidate;
      if (boundaryBefore(next) > Boundary.space) break;
    }
    if (next?.gap.range) break;
  }
  return best;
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

/** Takes the piece from left to right as whole numbers and endings. */
export function stepsOf({ groups, areaBefore }: Piece, context: Context) {
  const steps: Step[] = [];
  let area = areaBefore;
  let hasHead = false;
  for (let at = 0; at < groups.length;) {
    const group = groups[at]!;
    const last = steps.at(-1);
    const base = last?.number ?? (context.followsWords ? undefined : context.previous?.number);
    const found = wholeAt(groups, at, area, last?.whole, context);
    let step: Step;
    if (found) {
      const { number, piece: whole } = found;
      step = { number, whole };
      if (!isNumber(whole.judged)) step.rival = whole.judged.rivals?.[1];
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
