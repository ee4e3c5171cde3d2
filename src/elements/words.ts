/** The words of buttons and notices. A language that was registered without them gets the English ones. */
import { ENGLISH, fillIn, findLocale, inPlural } from '../core/messages.js';

type Name = 'use' | 'reachOffer' | 'remove' | 'unchecked' | 'waiting' | 'country';

export const wordsOf = (name: Name, requested?: string): string =>
  findLocale(requested)[1][name] ?? ENGLISH[name];

export function keepOnly(count: number, requested?: string): string {
  const [tag, { keepOnly: own }] = findLocale(requested);
  return fillIn(own ? inPlural(own, count, tag) : inPlural(ENGLISH.keepOnly, count, 'en'), {
    count,
  });
}
