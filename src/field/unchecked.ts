/** What can be said of a text while data that it needs is not there. */
import type { Phone, PhoneOptions, Problem } from '../core/index.js';
import { parsePhones, parseWith } from '../core/parse.js';
import { limitsKinds } from '../core/plans/plan.js';
import { typedDigitsOf } from '../core/scan/characters.js';
import { splitEntries } from '../core/scan/entries.js';
import { RUSSIAN_AND_ENGLISH, vocabularyOf } from '../core/scan/vocabulary.js';
import { opensWithCode } from './country.js';
import { withMissingCodes } from './data.js';
import { unread, type Reading } from './reading.js';
import type { Rules, Setup } from './setup.js';

/** Digits that may be a local number, and borrow the area code of the number before them. */
const MAY_BE_LOCAL = /^[1-9]\d{4,8}$/;

const E164 = /^\+\d+(;ext=\d+)?$/;

/** The problems that no data could mend. */
function certainProblems({ problems }: Reading, { plan, options }: Rules): Problem[] {
  const needsData = ({ text }: Problem) =>
    withMissingCodes(plan, () => parseWith(plan, text, options))[1].length > 0;
  const inDoubt = problems.map(needsData);
  const firstInDoubt = inDoubt.indexOf(true);
  const mayBorrow = (problem: Problem, at: number) =>
    firstInDoubt >= 0 && at > firstInDoubt && MAY_BE_LOCAL.test(typedDigitsOf(problem.text));
  return problems.filter(
    (problem, at) =>
      problem.code === 'too-many' ||
      !(inDoubt[at] || mayBorrow(problem, at) || problem.code === 'too-few'),
  );
}

const ONLY_NUMBERS = /^[-+\d\s(),./]*$/;

/** Without the data of the field's own country, only an entry with no digits is surely no number. */
const entriesWithoutDigits = (text: string, dropRemarks: boolean | undefined): Problem[] =>
  ONLY_NUMBERS.test(text)
    ? []
    : parsePhones(text, { dropRemarks }).problems.filter((problem) => !typedDigitsOf(problem.text));

/** The numbers of stored text, if they are all E.164. Those are submitted as they are, with or without data. */
export function storedNumbersIn(stored: string | undefined): string[] | undefined {
  const numbers = stored?.match(/\S+/g);
  return numbers?.every((number) => E164.test(number)) ? numbers : undefined;
}

/** Stored numbers as phones, so that a page which submits `phones` loses none. `text` shows them. */
function asUnopened(stored: string | undefined, text: string): Phone[] {
  const numbers = storedNumbersIn(stored) ?? [];
  const shown = [...text.matchAll(text.trim() === numbers.join(' ') ? /\S+/g : /[^,\s][^,\n]*/g)];
  return numbers.map((number, at) => {
    const { 0: display = number, index: start = 0 } = shown[at] ?? {};
    return { stored: number, display, uri: `tel:${number}`, start, end: start + display.length };
  });
}

/** Puts a calling code before each entry that has none. */
function withCode(text: string, code: string): string {
  const firstGroups = splitEntries(text, vocabularyOf(RUSSIAN_AND_ENGLISH)).flatMap(
    ({ groups }) => groups[0] ?? [],
  );
  return firstGroups
    .filter(({ start, end }) => !opensWithCode(text.slice(start, end), code))
    .reduceRight((coded, { start, digits }) => {
      // Digits that open with the code may lack only their plus. If they are national after all, they are refused.
      const prefix = digits.startsWith(code) ? '+' : `+${code} `;
      return coded.slice(0, start) + prefix + coded.slice(start);
    }, text);
}

/**
 * What is left of a reading that lacks data. Its value is the text as it stands. A server would read
 * that in the site's country, so under another flag its entries get that `foreignCode`.
 */
export function asUnchecked(
  reading: Reading,
  text: string,
  stored: string | undefined,
  { rules, options }: Setup,
  foreignCode: string | undefined,
): Reading {
  const problems = rules
    ? certainProblems(reading, rules)
    : entriesWithoutDigits(text, options.dropRemarks);
  const value = stored ?? (foreignCode ? withCode(text, foreignCode) : text);
  return { ...unread(value), phones: asUnopened(stored, text), problems };
}

export function mayBreakLimits(numbers: string[], options: PhoneOptions): boolean {
  const { unique, minCount = 0, maxCount = Infinity } = options;
  const hasRepeat = unique && new Set(numbers).size < numbers.length;
  const isMiscounted = numbers.length < minCount || numbers.length > maxCount;
  return limitsKinds(options) || hasRepeat || isMiscounted;
}
