import { findLocale, inWords } from '../core/messages.js';
import type { Plan } from '../core/plans/plan.js';
import type { Problem } from '../core/types.js';
import { isPagesOwn, type FullLocale } from '../locales/index.js';

/** A problem in words, for a person who has a list of countries beside the box. */
export function describeBesideList(problem: Problem, requested: string, plan: Plan): string {
  const [tag, locale] = findLocale(requested);
  // A page's own language may be a copy of ours, in which it has reworded only `fromAbroad`.
  const ours: Partial<FullLocale> = isPagesOwn(tag) ? {} : (locale as FullLocale);
  const fromAbroad = ours.fromAbroadBesideList ?? locale.fromAbroad;
  const needsCode = fromAbroad && problem.mayBeForeign && problem.example;
  const example = needsCode ? plan.exampleWithCode : problem.example;
  return inWords({ ...problem, example }, tag, locale, fromAbroad);
}
