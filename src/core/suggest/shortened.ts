/** Numbers of which only the last digits are written: "722-16-25/26", "231-3826 to 28". */
import { isNumber, type PlanNumber } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import { readNumber, type Piece } from '../read/number.js';
import { isSetApart, SHORTEST_LOCAL, type Mark, holds } from '../scan/groups.js';
import type { Kind, Meaning, Offer } from './meaning.js';
import { asExtensionOf } from './extensions.js';
import { stepsOf, type Step } from './steps.js';

const LONGEST_DESK_NUMBER = 6;

/** The endings as extensions of the number before them; with extensions off, left out. */
function asExtensions(steps: Step[], context: Context): Meaning {
  let owner: Meaning[number] | undefined = context.owner;
  return steps.flatMap(({ number, ending, whole, tail }, at): Meaning => {
    const calls = ending && owner ? asExtensionOf(owner, ending, context) : [];
    if (ending) return calls.map((call) => ({ ...call, whole: owner!.whole, tail }));
    owner = { number, whole };
    return context.extensions && steps[at + 1]?.ending ? [] : [owner];
  });
}

/** A number, a dash, and digits too many or too unlike it to be an ending: "6007466-22381". */
function withDeskNumber({ groups, areaBefore }: Piece, context: Context) {
  const tail = groups.at(-1)!;
  if (groups.length < 2 || !tail.gap.dash || tail.digits.length > LONGEST_DESK_NUMBER) return;
  const whole = readNumber(groups.slice(0, -1), areaBefore, context);
  const { reading, area } = whole;
  if (!isNumber(reading)) return;
  const [call = { number: reading }] = asExtensionOf({ number: reading }, tail.digits, context);
  const meanings = [[{ ...call, whole }]];
  return { reason: 'unclear-extension' as const, meanings, area };
}

/** Numbers of one office differ in their last digits, so a long ending starts as its number does. */
const isUnlike = ({ ending = '' }: Step, { number }: Step) =>
  ending.length > 2 && ending[0] !== number.digits.at(-ending.length);

function writeOut(piece: Piece, context: Context, parting: Mark[]): Offer | undefined {
  const { steps, area } = stepsOf(piece, context, parting) ?? {};
  if (!steps) return;
  const calls = (numbers: PlanNumber[]): Meaning => numbers.map((number) => ({ number }));
  const written = ({ number, whole, tail }: Step) => ({ number, whole, tail });
  const meanings: Meaning[] = [steps.map(written)];
  const hasRun = steps.some(({ run }) => run);
  const inRun = (step: Step) => [...calls(step.run?.slice(0, -1) ?? []), written(step)];
  if (hasRun) meanings.unshift(steps.flatMap(inRun));
  if (steps.some(({ rival }) => rival)) {
    meanings.push(calls(steps.map(({ rival, number }) => rival ?? number)));
  }

  const endings = steps.filter(({ ending }) => ending);
  if (!endings.length && !hasRun) return { reason: 'run-together', meanings, area };
  const isTail = !!steps[0]!.ending;
  const gaps = endings.map(({ tail }) => tail![0]!.gap);
  // After a slash or a comma it is plainly an ending. Elsewhere it may be a desk, or an hour.
  const isLoose = !isTail && !!endings[0] && !(gaps[0]!.slash || gaps[0]!.dash || gaps[0]!.range);
  const isPlainEnding = isTail || (hasRun && !isLoose) || gaps.every(({ slash }) => slash);
  const isLong = endings.some(({ ending }) => ending!.length >= SHORTEST_LOCAL);
  if (isPlainEnding && (isLong || !context.extensions)) {
    return { reason: 'shortened', meanings, area, isTail };
  }

  const extended = asExtensions(steps, context);
  const bare = isLoose ? [steps.filter(({ ending }) => !ending).map(written)] : [];
  const looksLikeDesk = !isPlainEnding && endings.every((step) => isUnlike(step, steps[0]!));
  if (looksLikeDesk)
    return { reason: 'unclear-extension', meanings: [extended, ...meanings, ...bare], area };
  const ranked = hasRun ? [...bare, ...meanings, extended] : [...meanings, extended, ...bare];
  return { reason: 'shortened', meanings: ranked, area, isTail };
}

export const writtenOut: Kind = (piece, context) =>
  writeOut(piece, context, ['slash']) ?? withDeskNumber(piece, context);

/** "22-16-25 26 27 28", where the last groups are also one local number. */
export const spacedEndingsWrittenOut: Kind = (piece, context) => {
  const [last, beforeLast] = piece.groups.slice(-2).reverse();
  const endsInTwins =
    beforeLast?.digits.length === last!.digits.length && last!.gap.space && beforeLast.gap.space;
  return endsInTwins && !isSetApart(beforeLast) && holds(piece, 'dash')
    ? writeOut(piece, context, ['slash', 'space'])
    : undefined;
};
