/** Numbers of which only the last digits are written: "722-16-25/26", "231-3826 to 28". */
import { isNumber, type PlanNumber } from '../plans/plan.js';
import type { Area } from '../read/area.js';
import { takesFromNext } from '../read/cuts.js';
import type { Context, Meaning } from '../read/meaning.js';
import { isWhole, readNumber, type Piece } from '../read/number.js';
import {
  CLOSE,
  DASH,
  digitCount,
  isSetApart,
  joinDigits,
  LONGEST_DIALLED,
  OPEN,
  PLUS,
  RANGE,
  SHORTEST_LOCAL,
  SLASH,
  SPACE,
  type Group,
} from '../scan/groups.js';
import type { DigitsOffer, Kind } from './digits.js';
import { asExtensionOf } from './extensions.js';
import { runAfter } from './runs.js';

/** One number of the entry, and how it was arrived at. */
interface Step {
  number: PlanNumber;
  /** The same digits in the other city that they may be from. */
  rival?: PlanNumber | undefined;
  /** The digits written, if they are only an ending. */
  ending?: string;
  gap: number;
  /** The numbers from the one before up to this one, if the two are the ends of a range. */
  run?: PlanNumber[] | undefined;
}

const LONGEST_DESK_NUMBER = 6;

const numberOf = ({ reading }: Piece) => (isNumber(reading) ? reading : reading.rivals?.[0]);

/** How plainly a group starts something new. */
function boundaryBefore(group: Group | undefined): number {
  if (!group || group.gap & (SLASH | RANGE)) return 3;
  if (isSetApart(group) || group.gap & OPEN) return 2;
  return group.gap & SPACE ? 1 : 0;
}

/** The whole number that starts at `from` and ends at the plainest boundary. */
function wholeAt(
  groups: Group[],
  from: number,
  area: Area | undefined,
  context: Context,
  parting: number,
) {
  let best: { piece: Piece; score: number } | undefined;
  // All the groups as one number is what was refused.
  const limit = from ? groups.length : groups.length - 1;
  for (let to = from + 1; to <= limit && digitCount(groups, from, to) <= LONGEST_DIALLED; to++) {
    const next = groups[to];
    const piece = readNumber(groups.slice(from, to), area, context);
    const gaps = piece.groups.slice(1).reduce((all, { gap }) => all | gap, 0);
    // In "…/18 640-31-40" the space parts an ending from the next number.
    const isParted = gaps & parting || (gaps & DASH && piece.groups[1]!.gap === SPACE);
    const isFused = piece.local && (from > 0 || context.previous) && isParted;
    if (isWhole(piece) && numberOf(piece) && !isFused && !(next && takesFromNext(piece))) {
      const score = 2 * boundaryBefore(next) + (piece.local ? 0 : 1);
      if (!best || score >= best.score) best = { piece, score };
      if (boundaryBefore(next) > 1) break;
    }
    if (next && next.gap & RANGE) break;
  }
  return best?.piece;
}

/** The groups from `from` that make one ending: "26", or "16-26". */
function endingAt(groups: Group[], from: number, base: PlanNumber): Group[] {
  const first = groups[from]!;
  if (from > 0 && !isSetApart(first)) return [first];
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
  if (!last) return !(group.gap & (PLUS | OPEN | CLOSE));
  if (isSetApart(group) || !last.ending) return true;
  return group.digits.length === last.ending.length && (hasHead || !(group.gap & SPACE));
}

/** Takes the piece from left to right as whole numbers and endings, which `parting` gaps part. */
function stepsOf({ groups, areaBefore }: Piece, context: Context, parting: number) {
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
      step = { number: numberOf(whole)!, gap: group.gap };
      if (!isNumber(whole.reading)) step.rival = whole.reading.rivals?.[1];
      [area, hasHead] = [whole.area, true];
      at += whole.groups.length;
    } else {
      if (!base || !mayBeEnding(group, last, hasHead)) return;
      const taken = endingAt(groups, at, base);
      const ending = joinDigits(taken);
      const number = withEnding(base, ending, context);
      if (!number) return;
      step = { number, ending, gap: group.gap };
      if (last?.rival) step.rival = withEnding(last.rival, ending, context);
      at += taken.length;
    }
    const isRange = group.gap & RANGE || (step.ending && group.gap & DASH && !(group.gap & SLASH));
    if (last && isRange) step.run = runBetween(last.number, step.number, context);
    steps.push(step);
  }
  return { steps, area };
}

/** The endings as extensions of the number before them; with extensions off, left out. */
function asExtensions(steps: Step[], context: Context): Meaning {
  let owner = context.owner;
  return steps.flatMap(({ number, ending }, at) => {
    if (ending) return owner ? asExtensionOf(owner, ending, context) : [];
    owner = { number };
    return context.extensions && steps[at + 1]?.ending ? [] : owner;
  });
}

/** A number, a dash, and digits too many or too unlike it to be an ending: "6007466-22381". */
function withDeskNumber({ groups, areaBefore }: Piece, context: Context) {
  const tail = groups.at(-1)!;
  if (groups.length < 2 || !(tail.gap & DASH) || tail.digits.length > LONGEST_DESK_NUMBER) return;
  const { reading, area } = readNumber(groups.slice(0, -1), areaBefore, context);
  if (!isNumber(reading)) return;
  const call = asExtensionOf({ number: reading }, tail.digits, context);
  const meanings = [call.length ? call : [{ number: reading }]];
  return { reason: 'unclear-extension' as const, meanings, area };
}

function writeOut(piece: Piece, context: Context, parting: number): DigitsOffer | undefined {
  const { steps, area } = stepsOf(piece, context, parting) ?? {};
  if (!steps) return;
  const calls = (numbers: PlanNumber[]): Meaning => numbers.map((number) => ({ number }));
  const meanings = [calls(steps.map(({ number }) => number))];
  const hasRun = steps.some(({ run }) => run);
  if (hasRun) meanings.unshift(calls(steps.flatMap(({ run, number }) => run ?? number)));
  if (steps.some(({ rival }) => rival)) {
    meanings.push(calls(steps.map(({ rival, number }) => rival ?? number)));
  }

  const endings = steps.filter(({ ending }) => ending);
  if (!endings.length && !hasRun) return { reason: 'run-together', meanings, area };
  const isTail = !!steps[0]!.ending;
  // After a slash or a comma it is plainly an ending. Elsewhere it may be a desk, or an hour.
  const isPlainEnding = isTail || hasRun || endings.every(({ gap }) => gap & SLASH);
  const isLong = endings.some(({ ending }) => ending!.length >= SHORTEST_LOCAL);
  if (isPlainEnding && (isLong || !context.extensions)) {
    return { reason: 'shortened', meanings, area, isTail };
  }

  const extended = asExtensions(steps, context);
  const looksLikeDesk = !isPlainEnding && endings.every(({ ending }) => ending!.length > 2);
  return looksLikeDesk
    ? { reason: 'unclear-extension', meanings: [extended, ...meanings], area }
    : { reason: 'shortened', meanings: [...meanings, extended], area, isTail };
}

export const writtenOut: Kind = (piece, context) =>
  writeOut(piece, context, SLASH) ?? withDeskNumber(piece, context);

/** "22-16-25 26 27 28", where the last groups are also one local number. */
export const spacedEndingsWrittenOut: Kind = (piece, context) => {
  const [last, beforeLast] = piece.groups.slice(-2).reverse();
  const endsInTwins =
    beforeLast?.digits.length === last!.digits.length && last!.gap & beforeLast.gap & SPACE;
  const hasDashes = piece.groups.some(({ gap }) => gap & DASH);
  return endsInTwins && hasDashes ? writeOut(piece, context, SLASH | SPACE) : undefined;
};
