/** Numbers of which only the last digits are written: "722-16-25/26", "231-3826 to 28". */
import { SHORTEST_LOCAL } from '../lengths.js';
import { isNumber } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import { isOnly } from '../scan/groups.js';
import { asExtensionOf } from './extensions.js';
import type { Kind, Meaning } from './meaning.js';
import { stepsOf, type Step } from './steps.js';

const endingsIn = (steps: Step[]) => steps.filter(({ ending }) => ending);
const hasRun = (steps: Step[]) => steps.some(({ run }) => run);

/** With each range filled in, then with only its ends, then in the other city that may be meant. */
function asNumbers(steps: Step[]): Meaning[] {
  const between = ({ run = [] }: Step) => run.slice(0, -1).map((number) => ({ number }));
  const filledIn = steps.flatMap((step) => [...between(step), step]);
  const inOtherCity = steps.map(({ rival, number }) => ({ number: rival ?? number }));
  const inThisCity = hasRun(steps) ? [filledIn, steps] : [steps];
  return steps.some(({ rival }) => rival) ? [...inThisCity, inOtherCity] : inThisCity;
}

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

/** Each ending as a desk of its number, if all are lone digits: "040 88462 5 0711 42008" in DE. */
function asDesks(steps: Step[], { plan }: Context): Meaning[] {
  const areDesks = steps.every(({ ending, tail }, at) => {
    if (!ending) return true;
    const owner = steps[at - 1];
    const takesDesk = owner && !owner.ending && owner.number.directDial;
    return takesDesk && ending.length === 1 && isOnly(tail![0]!.gap, 'space');
  });
  if (!areDesks) return [];
  const numbers = steps.flatMap(({ number, ending }, at) =>
    ending ? [] : plan.find(number.digits + (steps[at + 1]?.ending ?? '')),
  );
  return numbers.every(isNumber) ? [numbers.map((number) => ({ number }))] : [];
}

/** "722-16-25 18": after a mere space or a bracket, the digits may be a room or an hour. */
function mayBeRemark(steps: Step[]): boolean {
  const gap = endingsIn(steps)[0]?.tail![0]!.gap;
  return !!gap && !steps[0]!.ending && !(gap.slash || gap.dash || gap.range);
}

/** After a comma or a slash, or at the end of a range, the digits are plainly an ending. */
const arePlainEndings = (steps: Step[]) =>
  !!steps[0]!.ending ||
  (hasRun(steps) && !mayBeRemark(steps)) ||
  endingsIn(steps).every(({ tail }) => tail![0]!.gap.slash);

/** Numbers of one office differ in their last digits, so a long ending starts as its number does. */
const lookLikeDesks = (steps: Step[]) =>
  endingsIn(steps).every(
    ({ ending = '' }) =>
      ending.length > 2 && ending[0] !== steps[0]!.number.digits.at(-ending.length),
  );

export const writtenOut: Kind = (piece, context) => {
  const { steps, area } = stepsOf(piece, context) ?? {};
  if (!steps) return;
  const numbers = asNumbers(steps);
  if (!endingsIn(steps).length && !hasRun(steps))
    return { reason: 'run-together', meanings: numbers, area };

  const shortened = (...meanings: Meaning[]) =>
    ({ reason: 'shortened', meanings, area, isTail: !!steps[0]!.ending }) as const;
  const extended = asExtensions(steps, context);
  if (arePlainEndings(steps)) {
    const isLong = endingsIn(steps).some(({ ending }) => ending!.length >= SHORTEST_LOCAL);
    return context.extensions && !isLong ? shortened(...numbers, extended) : shortened(...numbers);
  }
  const bare = mayBeRemark(steps) ? [steps.filter(({ ending }) => !ending)] : [];
  if (lookLikeDesks(steps))
    return { reason: 'unclear-extension', meanings: [extended, ...numbers, ...bare], area };
  // "722-16-25 10-18" is likelier opening hours than a range.
  return hasRun(steps)
    ? shortened(...bare, ...numbers, extended)
    : shortened(...numbers, extended, ...bare, ...asDesks(steps, context));
};
