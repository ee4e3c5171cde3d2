import { tooLong, withinLimits } from './limits.js';
import { readBack, readList } from './list.js';
import { LONGEST_TEXT, toPhone } from './phone.js';
import { choosePlan } from './plans/choose-plan.js';
import type { Plan, PlanOptions } from './plans/plan.js';
import { toProblem } from './problem.js';
import type { Context } from './read/context.js';
import { isFound, type Found } from './read/entry.js';
import { suggestionsFor } from './suggest/check.js';
import type { Item, Question, Reread } from './suggest/meaning.js';
import { widenProblems } from './suggest/widen.js';
import type { ParseResult, Phone, PhoneOptions, Problem } from './types.js';

/** What a plan adds if digits with no plus may be of another country, such as the visitor's. */
export interface Elsewhere {
  /** Puts what a refused entry means there before its other meanings. */
  withForeignMeanings(items: Item[], context: Context): Item[];
  /** A number that was read at home, as a question about what else it may be. */
  secondReadingOf(found: Found, context: Context): Question | undefined;
}

const reread: Reread = (text, context) => readList({ ...context, text });

function phonesAndProblems(context: Context, options: PlanOptions) {
  const { locale, dropRemarks, maxCount, isPicked, effort } = options;
  const read = readList(context, { dropRemarks, effort });
  const { elsewhere } = context.plan as Plan & { elsewhere?: Elsewhere };
  const widened = read.every(isFound) ? read : widenProblems(read, reread);
  const items = elsewhere?.withForeignMeanings(widened, context) ?? widened;
  const suggest = (question: Question, at: number, mostNumbers: number) =>
    suggestionsFor(question, [items[at - 1], items[at + 1]], { locale, mostNumbers }, readBack);

  const phones: Phone[] = [];
  items.forEach((item, at) => {
    if (!isFound(item)) return;
    const phone = toPhone(item, item, locale);
    const question = isPicked ? undefined : elsewhere?.secondReadingOf(item, context);
    const suggestions = question && suggest(question, at, 1);
    if (suggestions?.length) phone.suggestions = suggestions;
    phones.push(phone);
  });

  // Under `unique`, a suggested number takes no room if the list has it already.
  const room = options.unique && phones.length ? Infinity : (maxCount ?? Infinity) - phones.length;
  const problems: Problem[] = [];
  items.forEach((item, at) => {
    if (!isFound(item)) problems.push(toProblem(item, suggest(item, at, room), options));
  });
  return { phones, problems, isBrief: read.some((item) => !isFound(item) && item.isSkipped) };
}

/** Reads `text`, but takes the spellings in `known` for the numbers that it gives them. */
export function parseWith(
  plan: Plan,
  text: string,
  options: PlanOptions,
  known?: Context['known'],
): ParseResult & { isBrief?: true } {
  if (text.length > LONGEST_TEXT) return tooLong(text, options);
  const list = phonesAndProblems({ text, plan, extensions: !!options.extensions, known }, options);
  // Text that is all words must not pass for an empty list.
  if (options.dropRemarks && !list.phones.length && !list.problems.length)
    return parseWith(plan, text, { ...options, dropRemarks: false }, known);
  const result = withinLimits(list, text, options);
  return list.isBrief ? { ...result, isBrief: true } : result;
}

/** Reads a list of numbers, written in any ordinary way. No text makes it throw. */
export const parsePhones = (
  input: string | null | undefined,
  options: PhoneOptions = {},
): ParseResult => parseWith(choosePlan(options), `${input ?? ''}`, options);
