/** The options that concern a list as a whole. */
import { LONGEST_TEXT } from './phone.js';
import type { ParseResult, Phone, PhoneOptions, Problem, ProblemCode, Span } from './types.js';

export const MOST_CHOICES = 3;

export function problemAt(code: ProblemCode, text: string, span?: Span): Problem {
  const { start = 0, end = text.length } = span ?? {};
  return { code, text: text.slice(start, end), start, end };
}

export function tooLong(text: string, { maxCount }: PhoneOptions): ParseResult {
  const problem = problemAt('input-too-long', text);
  if (maxCount === 1) problem.wantsOneNumber = true;
  return { value: null, phones: [], problems: [problem] };
}

/**
 * The first few ways to keep `count` of the items: A, B or C for one; AB, AC or BC for two. Items
 * that fit already are their only choice.
 */
export function choicesOf<Item>(items: Item[], count: number): Item[][] {
  if (items.length <= count) return [items];
  if (count <= 0) return [[]];
  const head = items.slice(0, count - 1);
  const choices = items.slice(count - 1, count - 1 + MOST_CHOICES).map((last) => [...head, last]);
  const withoutFirst = items.slice(1, count + 1);
  return choices.length < MOST_CHOICES && count > 1 ? [...choices, withoutFirst] : choices;
}

export function withinLimits(
  list: Omit<ParseResult, 'value'>,
  text: string,
  options: PhoneOptions,
): ParseResult {
  const { problems } = list;
  const seen = new Set<string>();
  const isNew = ({ stored }: Phone) => !seen.has(stored) && seen.add(stored);
  const phones = options.unique ? list.phones.filter(isNew) : list.phones;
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
  return value.length > LONGEST_TEXT ? tooLong(text, options) : { value, phones, problems };
}
