/** Numbers to show as examples. No number is judged by them. */
import { isNumber } from '../core/plans/plan.js';
import type { PhoneType } from '../core/types.js';
import { judgeExactly } from './judge.js';
import { mobileExampleOf, numberingPlan, rangeOf, typesOf, type PhoneNumber } from './library.js';
import type { Region } from './region.js';

const FILLER = '2345678901234';
const LOCAL_LENGTHS = [7, 8, 6, 5, 9];
const TRIES = 10;

/** Digits that fit one of the metadata's patterns. `turn` picks among its alternatives. */
function sample(pattern: string, turn: number): string {
  let count = turn;
  const pick = (set: string) => {
    const allowed = new RegExp(set);
    const order = FILLER.slice(count++ % TRIES) + FILLER;
    return [...order].find((digit) => allowed.test(digit))!;
  };
  const choose = (alternatives: string) =>
    alternatives.split('|').at(-1 - (turn % 2)) ?? alternatives;
  let flat = `(?:${pattern})`;
  while (flat.includes('(')) {
    flat = flat.replace(/\(\?:([^()]*)\)(\?|\{\d\})?/g, (_, inside: string, times = '{1}') =>
      choose(inside).repeat(times === '?' ? 1 : Number(times[1])),
    );
  }
  return flat.replace(
    /(\\d|\[[^\]]+\]|\d)(?:\{(\d+)(?:,(\d+))?\}|\?)?/g,
    (_, set: string, least = '1', most = least) => {
      const length = Math.min(Number(least) + (turn >> 1), Number(most));
      return Array.from({ length }, () => pick(set)).join('');
    },
  );
}

function* trials(
  { country, callingCode, usualLength }: Region,
  phoneCode: string,
  types: readonly PhoneType[],
) {
  for (const length of phoneCode ? LOCAL_LENGTHS : []) {
    // Some cities have no numbers that start with 2.
    for (const first of '23456789') yield phoneCode + first + FILLER.slice(1, length);
  }
  yield callingCode + mobileExampleOf(country);
  const plan = numberingPlan(country);
  for (const type of types) {
    const pattern = rangeOf(plan, type)?.pattern();
    const samples = Array.from({ length: pattern ? TRIES : 0 }, (_, turn) =>
      sample(pattern!, turn),
    );
    const oddness = ({ length }: string) => Math.abs(length - usualLength);
    for (const digits of samples.sort((a, b) => oddness(a) - oddness(b)))
      yield callingCode + digits;
  }
}

/** A number of the region: in the city and of one of the `types`, as far as it has such. */
export function exampleIn(region: Region, phoneCode = '', types: readonly PhoneType[] = []) {
  let fallback: PhoneNumber | undefined;
  for (const digits of trials(region, phoneCode, types)) {
    const number = judgeExactly(digits, false);
    if (!isNumber(number)) continue;
    if (!types.length || types.some((type) => typesOf(number).includes(type))) return number;
    fallback ??= number;
  }
  return fallback;
}
