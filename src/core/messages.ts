import en from '../locales/en.js';
import { isOverruled, isPagesOwn, locales, type Locale, type Plural } from '../locales/index.js';
import ru from '../locales/ru.js';
import type { Problem, ProblemCode } from './types.js';

export const ENGLISH = en;
const BUILT_IN = new Map(Object.entries({ en, ru }));
const LONGEST_QUOTE = 80;

export const hasLocale = (tag: string): boolean =>
  (locales.has(tag) && !isOverruled(tag)) || BUILT_IN.has(tag);

/** Whether this is one of our languages that a page loads, and its server may not. */
export const isOptIn = (tag: string): boolean => !BUILT_IN.has(tag) && !isPagesOwn(tag);

/** The tags to look for, the closest first: `pt-br`, then `pt`. */
export function tagsFor(requested = ''): string[] {
  const parts = requested.toLowerCase().split(/[-_]/);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/** The closest language there is, or else English. */
export function findLocale(requested?: string): [tag: string, locale: Locale] {
  const tag = tagsFor(requested ?? '').find(hasLocale) ?? 'en';
  return [tag, locales.get(tag) ?? BUILT_IN.get(tag)!];
}

/** The tag that a language was registered under, after those that it also serves. */
export const mainTagOf = (locale: Locale): string =>
  [...locales].findLast(([, one]) => one === locale)?.[0] ?? 'en';

export const inPlural = (wording: Plural, count: number, tag: string): string =>
  wording[new Intl.PluralRules(tag).select(count)] ?? wording.other;

/** Fills in `{text}`, `{count}` and `{example}`. */
export function fillIn(template: string, values: Partial<Problem>): string {
  return template.replace(/{(text|count|example)}/g, (_, name: keyof Problem) => {
    const value = `${values[name] ?? ''}`;
    if (value.length <= LONGEST_QUOTE) return value;
    return value.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, '') + '…';
  });
}

function forOneNumber({ code, reason }: Problem, { forOneNumber: wordings }: Locale) {
  if (reason) return ['shortened', 'run-together'].includes(reason) && wordings?.several;
  return (wordings as Partial<Record<ProblemCode, string>> | undefined)?.[code];
}

/** `fromAbroad` is the sentence that tells what to do with a foreign number. */
export function inWords(
  problem: Problem,
  tag: string,
  locale: Locale,
  fromAbroad?: string,
): string {
  const wording: string | Plural =
    (problem.wantsOneNumber && forOneNumber(problem, locale)) ||
    (problem.reason && locale.reasons?.[problem.reason]) ||
    locale.problems[problem.code];
  const sentences = [
    typeof wording === 'string' ? wording : inPlural(wording, problem.count ?? 0, tag),
    // An example has no full stop, so nothing can follow it.
    problem.mayBeForeign && fromAbroad,
    problem.example && locale.example,
  ];
  return fillIn(sentences.filter(Boolean).join(' '), problem);
}

/** A few sentences that quote the entry at fault and say what to do. */
export function describeProblem(problem: Problem, requested?: string): string {
  const [tag, locale] = findLocale(requested);
  return inWords(problem, tag, locale, locale.fromAbroad);
}
