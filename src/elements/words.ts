/** The words of buttons and notices. A language that was registered without them gets the English ones. */
import { ENGLISH, fillIn, findLocale, inPlural } from '../core/messages.js';
import type { Plan } from '../core/plans/plan.js';
import type { PickerWord } from '../visitor/kit.js';

/** What the words under the box depend on. */
export interface Wording {
  language: string;
  plan: Plan | undefined;
  nameOf(country: string): string;
}

type Name = 'use' | 'reachOffer' | 'remove' | 'unchecked' | 'waiting' | PickerWord;

export const wordsOf = (name: Name, requested?: string): string =>
  findLocale(requested)[1][name] ?? ENGLISH[name];

export function keepOnly(count: number, requested?: string): string {
  const [tag, { keepOnly: own }] = findLocale(requested);
  return fillIn(own ? inPlural(own, count, tag) : inPlural(ENGLISH.keepOnly, count, 'en'), {
    count,
  });
}
