import { LONGEST_TEXT, toPhone } from './phone.js';
import { choosePlan } from './plans/choose-plan.js';
import type { Plan } from './plans/plan.js';
import { readList } from './list.js';
import type { Context, Reader } from './read/context.js';
import { isFound } from './read/entry.js';
import { suggestionsFor } from './suggest/check.js';
import type { Reread } from './suggest/meaning.js';
import { widenProblems } from './suggest/widen.js';
import type { ParseResult, Phone, PhoneOptions, Problem, ProblemCode, Span } from './types.js';

/** The problems that the sight of a whole number helps to mend. */
const NEEDS_EXAMPLE = /^(invalid|too-short|too-long|missing|no-such|unsupported)/;

function problemAt(code: ProblemCode, text: string, span?: Span): Problem {
  const { start = 0, end = text.length } = span ?? {};
  return { code, text: text.slice(start, end), start, end };
}

const tooLong = (text: string): ParseResult => ({
  value: null,
  phones: [],
  problems: [problemAt('input-too-long', text)],
});

const reread: Reread = (text, context) => readList({ ...context, text });
const readBack: Reread = (text, context) => readList({ ...context, text }, { isCheck: true });

function phonesAndProblems(context: Context, { locale, dropRemarks }: PhoneOptions) {
  const { text, plan } = context;
  const read = readList(context, { dropRemarks });
  if (read.every(isFound))
    return { phones: read.map((item) => toPhone(item, item, locale)), problems: [] };

  const items = widenProblems(read, reread);
  const phones: Phone[] = [];
  const problems: Problem[] = [];
  items.forEach((item, at) => {
    if (isFound(item)) return void phones.push(toPhone(item, item, locale));
    const problem = problemAt(item.code, text, item);
    const suggestions = suggestionsFor(item, [items[at - 1], items[at + 1]], locale, readBack);
    // A reason that came with meanings goes if none of them is credible.
    if (item.reason && (suggestions.length || !item.meanings.length)) problem.reason = item.reason;
    if (suggestions.length) problem.suggestions = suggestions;
    const needsExample = NEEDS_EXAMPLE.test(item.code) && item.reason !== 'no-number';
    if (needsExample && !suggestions.some(Boolean) && plan.example) problem.example = plan.example;
    problems.push(problem);
  });
  return { phones, problems };
}

function withoutRepeats(phones: Phone[]): Phone[] {
  const seen = new Set<string>();
  return phones.filter(({ stored }) => !seen.has(stored) && seen.add(stored));
}

/** Reads `text`, but takes the spellings in `known` for the numbers that it gives them. */
export function parseWith(
  plan: Plan,
  text: string,
  options: PhoneOptions,
  known?: Reader['known'],
): ParseResult {
  if (text.length > LONGEST_TEXT) return tooLong(text);
  const list = phonesAndProblems({ text, plan, extensions: !!options.extensions, known }, options);
  // Text that is all words must not pass for an empty list.
  if (options.dropRemarks && !list.phones.length && !list.problems.length)
    return parseWith(plan, text, { ...options, dropRemarks: false }, known);
  return withinLimits(list, text, options);
}

/** Applies the options that concern a list as a whole. */
export function withinLimits(
  list: Omit<ParseResult, 'value'>,
  text: string,
  options: PhoneOptions,
): ParseResult {
  const { problems } = list;
  const phones = options.unique ? withoutRepeats(list.phones) : list.phones;
  const minCount = options.minCount ?? 0;
  const maxCount = options.maxCount ?? Infinity;
  const firstExtra = phones.length > maxCount && phones[maxCount];
  if (firstExtra) {
    const extra = { start: firstExtra.start, end: phones.at(-1)!.end };
    problems.push({ ...problemAt('too-many', text, extra), count: maxCount });
  } else if (!problems.length && phones.length && phones.length < minCount) {
    problems.push({ ...problemAt('too-few', text), count: minCount });
  }
  if (problems.length) return { value: null, phones, problems };

  const value = phones.reduce((list, { stored }) => (list ? `${list} ${stored}` : stored), '');
  // Local numbers grow when they are completed, and what is stored must read back.
  return value.length > LONGEST_TEXT ? tooLong(text) : { value, phones, problems };
}

/** Reads a list of numbers, written in any ordinary way. No text makes it throw. */
export const parsePhones = (
  input: string | null | undefined,
  options: PhoneOptions = {},
): ParseResult => parseWith(choosePlan(options), `${input ?? ''}`, options);
