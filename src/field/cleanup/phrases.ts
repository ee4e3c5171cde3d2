/** The reader's entries, each cut into words and the stretches between them. */
import type { Context } from '../../core/read/context.js';
import { isFound } from '../../core/read/entry.js';
import type { Entry } from '../../core/scan/entries.js';
import type { Group } from '../../core/scan/groups.js';
import type { Item, Question } from '../../core/suggest/meaning.js';
import { partsOf, type Parts } from '../../core/suggest/remarks.js';

/** An entry, or several that the reader takes for one number, with what it has made of it. */
export interface Phrase {
  entry: Entry;
  text: string;
  /** What it was read in, and what the reader asks about it first. */
  context: Context;
  question: Question | undefined;
  /** Without words, it is one stretch. */
  parts: Parts;
  /** The groups of digits in each stretch. */
  groups: Group[][];
  /** A line break stands before it. A one-line box has none. */
  opensLine: boolean;
}

function groupsByStretch({ asides = [], groups }: Entry): Group[][] {
  const stretches: Group[][] = [[], ...asides.map(() => [])];
  let at = 0;
  for (const group of groups) {
    while (asides[at] && asides[at]!.end <= group.end) at++;
    stretches[at]!.push(group);
  }
  return stretches;
}

export function phrasesOf(items: Item[], start: Context): Phrase[] {
  const phrases: Phrase[] = [];
  let end = 0;
  for (const [at, item] of items.entries()) {
    const { entry } = item;
    if (entry === items[at - 1]?.entry) continue;
    const context = { ...start, area: items[at - 1]?.area };
    const opensLine = start.text.slice(end, entry.start).includes('\n');
    end = Math.max(entry.end, item.end);
    phrases.push({
      entry,
      text: start.text.slice(entry.start, end),
      context,
      question: isFound(item) ? undefined : item,
      parts: partsOf(entry, context),
      groups: groupsByStretch(entry),
      opensLine,
    });
  }
  return phrases;
}
