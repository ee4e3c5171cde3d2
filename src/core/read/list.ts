import { splitEntries, type Entry } from '../scan/entries.js';
import { digitCount, SHORTEST_LOCAL } from '../scan/groups.js';
import { asSpareCode, MOST_PARTS, rejoined } from '../suggest/separators.js';
import { numbersAmongWords, offerForWords, type Reread } from '../suggest/words.js';
import { follow, readEntry } from './entry.js';
import { isFound, type Context, type Item } from './meaning.js';

/** A respelled entry may need one more respelling: letters for digits, and a remark too. */
const DEEPEST = 2;

/** Reads `text` as if it stood next in the list, and leaves `context` as it is. */
function reread(text: string, context: Context): ReturnType<Reread> {
  const inner = { ...context, text, depth: context.depth + 1 };
  return { items: readList(inner), area: inner.area };
}

function readWithWords(entry: Entry, before: Entry | undefined, context: Context): Item[] {
  const { start, end, asides } = entry;
  const again = (text: string) => reread(text, context);
  const { area, borrows, ...offer } = offerForWords(entry, context, again, context.depth < DEEPEST);
  const followsNumber = !!before && digitCount(before.groups) >= SHORTEST_LOCAL;
  const numbers =
    context.dropRemarks &&
    !context.depth &&
    numbersAmongWords(entry, offer, followsNumber, context.text, again);
  context.area = numbers ? numbers.area : area;
  if (numbers) return numbers.items;
  const code = asides![0]!.kind === 'spreadsheet' ? 'spreadsheet' : 'invalid-characters';
  return [{ start, end, borrows, code, ...offer }];
}

/** Reads the entry at `at`, with any after it that it needs. Returns how many entries that took. */
function readDigits(entries: Entry[], at: number, context: Context, items: Item[]): number {
  const { area } = context;
  const before = items.length;
  readEntry(entries[at]!, context, items);
  const item = items[before]!;
  if (isFound(item) || items.length > before + 1) return 1;

  const ahead = entries.slice(at, at + MOST_PARTS);
  const joined = context.depth ? undefined : rejoined(ahead, item, area, context);
  if (!joined) {
    Object.assign(item, asSpareCode(ahead, item, context));
    return 1;
  }
  const { reason, meanings, parts, borrows } = joined;
  const { start, code } = item;
  context.area = joined.area;
  items[before] = follow(
    { start, end: parts.at(-1)!.end, borrows, code, reason, meanings },
    context,
  );
  return parts.length;
}

/** Reads each entry of `context.text` in the light of those before it. */
export function readList(context: Context): Item[] {
  const items: Item[] = [];
  const entries = splitEntries(context.text, context.plan.vocabulary);
  for (let at = 0; at < entries.length;) {
    if (!entries[at]!.asides) {
      at += readDigits(entries, at, context, items);
      continue;
    }
    for (const item of readWithWords(entries[at]!, entries[at - 1], context))
      items.push(follow(item, context));
    at++;
  }
  return items;
}
