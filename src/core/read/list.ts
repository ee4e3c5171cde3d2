import { digitCount, LONGEST_AREA_CODE, LONGEST_COUNTRY_CODE, PLUS } from '../scan/groups.js';
import { splitEntries, type Entry } from '../scan/entries.js';
import { offerForWords, type Reread } from '../suggest/words.js';
import { follow, readEntry } from './entry.js';
import { isFound, type Context, type Item, type Refused } from './meaning.js';
import { readNumber } from './number.js';

/** A respelled entry may need one more respelling: letters for digits, and a remark too. */
const DEEPEST = 2;

/** Reads `text` as if it stood next in the list, and leaves `context` as it is. */
function reread(text: string, context: Context): ReturnType<Reread> {
  const inner = { ...context, text, depth: context.depth + 1 };
  return { items: readList(inner), area: inner.area };
}

function readWithWords(entry: Entry, context: Context): Refused {
  const { start, end, asides } = entry;
  const { area, borrows, ...offer } = offerForWords(
    entry,
    context,
    (text) => reread(text, context),
    context.depth < DEEPEST,
  );
  context.area = area;
  const isSpreadsheet = asides![0]!.kind === 'spreadsheet';
  return {
    start,
    end,
    borrows,
    code: isSpreadsheet ? 'spreadsheet' : 'invalid-characters',
    ...offer,
  };
}

/** The "+7" that was already in the box when "+7 908…" was pasted after it. */
function isSpareCode({ groups, end, extension }: Entry, next: Entry | undefined, text: string) {
  if (!next || groups.length > 1 || extension) return false;
  const startsWithPlus = next.groups[0] && next.groups[0].gap & PLUS;
  const isCode = groups[0]!.digits.length <= LONGEST_COUNTRY_CODE;
  return isCode && startsWithPlus && !text.slice(end, next.start).trim();
}

/** "8 (4852), 73-99-92": a separator has come between a code and its number. */
function readAcrossSeparator(
  code: Entry,
  next: Entry | undefined,
  context: Context,
): Refused | undefined {
  if (!next || next.asides || context.depth || context.text[code.end - 1] !== ')') return;
  if (digitCount(code.groups) > LONGEST_AREA_CODE + 1) return;
  if (!readNumber(next.groups, undefined, context).local) return;
  const text = `${context.text.slice(code.start, code.end)} ${context.text.slice(next.start, next.end)}`;
  const { items, area } = reread(text, context);
  const [item, more] = items;
  if (!item || more || !isFound(item)) return;
  context.area = area;
  return {
    start: code.start,
    end: next.end,
    borrows: false,
    code: 'too-short',
    meanings: [[item]],
  };
}

/** Reads each entry of `context.text` in the light of those before it. */
export function readList(context: Context): Item[] {
  const { text, plan } = context;
  const items: Item[] = [];
  const entries = splitEntries(text, plan.vocabulary);
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at]!;
    if (entry.asides) {
      items.push(follow(readWithWords(entry, context), context));
      continue;
    }
    const joined = readAcrossSeparator(entry, entries[at + 1], context);
    if (joined) {
      items.push(follow(joined, context));
      at++;
      continue;
    }
    readEntry(entry, context, items);
    const item = items[items.length - 1]!;
    if (!isFound(item) && !item.meanings.length && isSpareCode(entry, entries[at + 1], text)) {
      Object.assign(item, { reason: 'stray-prefix', meanings: [[]] });
    }
  }
  return items;
}
