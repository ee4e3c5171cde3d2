import { plainCharacters } from '../core/scan/characters.js';
import { roleOf, type Vocabulary } from '../core/scan/vocabulary.js';
import type { Span } from '../core/types.js';

/** Spaces and separators, with at most one word among them. */
const GAP = /^[ ,/&]*(?:([\p{L}\p{M}]+)(?![^ ,])[ ,]*)?/u;
const LONGEST_GAP = 200;

const reversed = (text: string) => [...text].reverse().join('');

/** How much of `text` parts two entries. `spell` undoes a reversal of the text. */
function gapLength(text: string, vocabulary: Vocabulary, spell: (word: string) => string): number {
  const [whole, word] = GAP.exec(plainCharacters(text))!;
  return !word || roleOf(spell(word), vocabulary) === 'join' ? whole.length : whole.indexOf(word);
}

const strengthOf = (gap: string) =>
  gap.includes('\n') ? 2 : plainCharacters(gap).includes(',') ? 1 : 0;

/** What to remove with an entry: one of its separators, or both if it is at an end of the list. */
export function withSeparator(text: string, { start, end }: Span, vocabulary: Vocabulary): Span {
  const before = reversed(text.slice(Math.max(0, start - LONGEST_GAP), start));
  const from = start - gapLength(before, vocabulary, reversed);
  const to = end + gapLength(text.slice(end, end + LONGEST_GAP), vocabulary, (word) => word);
  if (from === 0 || to === text.length) return { start: from, end: to };
  const keepsLater = strengthOf(text.slice(end, to)) > strengthOf(text.slice(from, start));
  return keepsLater || from === start ? { start: from, end } : { start, end: to };
}
