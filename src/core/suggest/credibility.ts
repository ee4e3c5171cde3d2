/** People press the first button, so no suggestion is better than a wrong one. */
import type { Call } from '../read/context.js';
import { withDoubts } from '../read/doubts.js';
import { isSetApart } from '../scan/groups.js';
import { isNumber } from '../plans/plan.js';
import { keyOf, type Meaning, type Question } from './meaning.js';

type Objection = (meaning: Meaning, question: Question) => unknown;

const distinctCalls = (calls: Call[]) => [
  ...new Map(calls.map((one) => [keyOf(one), one])).values(),
];

/** Whether a number or a tail starts where nothing but a dash or a space parts the groups. */
const isCutInside = (meaning: Meaning) =>
  meaning.some(({ whole, tail = whole?.groups }) => tail?.[0]!.offset && !isSetApart(tail[0]!));

/** Every meaning of every kind passes through these. */
export const OBJECTIONS: Objection[] = [
  // No number is meant twice: 7-42432-47618-618.
  (meaning) => distinctCalls(meaning).length < meaning.length,
  // Digits that are cut short to make a number must have a known code: 8 (841248) 63-57-14.
  (meaning, { context }) =>
    meaning.some(({ whole }) => {
      const judged = whole && !whole.plus && withDoubts(whole, context).judged;
      return judged && !isNumber(judged) && judged.reason === 'unknown-code';
    }),
  // A plainly grouped number is not a row of endings: 126-214-37-50.
  (meaning) => {
    const [first, ...tails] = meaning.filter(({ whole, tail }) => whole ?? tail);
    const head = first?.whole?.local && first.whole.groups.at(-1)!.digits;
    const ending = tails[0]?.tail?.[0]!.digits;
    if (!head || !ending || tails.length < 2 || !isCutInside(tails)) return false;
    // True endings are as long as the group before them, or start as its end does.
    const isLike = head.length === ending.length || head.at(-ending.length) === ending[0];
    return !isLike;
  },
  // What reads as one number after one repair is not offered in pieces too: 9-916-504-82-73.
  (meaning, { meanings: [likeliest] }) => {
    const [{ whole, tail, extension } = {}] = likeliest!;
    const isOneNumber = likeliest!.length === 1 && !(whole ?? tail ?? extension);
    return (
      isOneNumber &&
      meaning.some((call) => call.whole ?? call.tail) &&
      (meaning.length === 1 || isCutInside(meaning))
    );
  },
];

/** The meanings that nothing speaks against. If all of them only repeat a number, each without that. */
export function credible(question: Question): Meaning[] {
  const stands = (meaning: Meaning) => !OBJECTIONS.some((objects) => objects(meaning, question));
  const meanings = question.meanings.filter(stands);
  return meanings.length ? meanings : question.meanings.map(distinctCalls).filter(stands);
}
