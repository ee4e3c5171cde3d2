/** The one loop: it scans, reads and suggests in turn, and alone keeps what came before. */
import type { Context } from './read/context.js';
import { cutIntoNumbers } from './read/cuts.js';
import { isFound, readPiece, refuseWords, type Refused } from './read/entry.js';
import { splitEntries } from './scan/entries.js';
import { suggest } from './suggest/index.js';
import type { Item, Reread } from './suggest/meaning.js';
import { MOST_PARTS } from './suggest/separators.js';
import { numbersAmongWords } from './suggest/words.js';

/** A respelled entry may need one more respelling: letters for digits, and a remark too. */
const DEEPEST = 2;

/** What the next entry has before it, once `item` is read. */
function after(item: Item, context: Context): Context {
  const { text, plan, extensions, known } = context;
  const { entry, area, end } = item;
  const extension = end >= entry.end ? entry.extension?.parts[0] : undefined;
  if (isFound(item))
    return { text, plan, extensions, known, area, previous: item, owner: item, extension };

  const {
    meanings: [likeliest, second],
    isTail,
    reason,
  } = item;
  const next = { ...context, area, extension: (isTail && context.extension) || extension };
  if (!likeliest) return { ...next, previous: undefined, rival: undefined, owner: undefined };
  if (!likeliest.length) return next;
  const previous = likeliest.at(-1);
  const rival =
    reason === 'which-city' ? second?.at(-1)?.number : isTail ? context.rival : undefined;
  const owner = isTail ? context.owner : reason === 'shortened' ? likeliest[0] : previous;
  return { ...next, previous, rival, owner };
}

/** Reads each entry in the light of those before it. `depth` counts how often the text was respelled. */
export function readList(start: Context, dropRemarks = false, depth = 0): Item[] {
  const entries = splitEntries(start.text, start.plan.vocabulary);
  const reread: Reread | undefined =
    depth < DEEPEST ? (text, before) => readList({ ...before, text }, false, depth + 1) : undefined;
  const items: Item[] = [];
  let context = start;
  const add = (item: Item) => (context = after(items[items.push(item) - 1]!, context));

  entries.forEach((entry, at) => {
    // The question before may have taken this entry in.
    if (entry.end <= (items.at(-1)?.end ?? 0)) return;
    const ask = (refused: Refused, isWholeEntry: boolean) => {
      const ahead = isWholeEntry && !depth ? entries.slice(at, at + MOST_PARTS) : [];
      return suggest(refused, context, ahead, reread);
    };
    if (entry.asides) {
      const question = ask(refuseWords(entry, context), false);
      const numbers = dropRemarks && numbersAmongWords(question, entries[at - 1], reread!);
      return (numbers || [question]).forEach(add);
    }
    const pieces = cutIntoNumbers(entry.groups, context);
    for (const piece of pieces) {
      const read = readPiece(piece, entry, context);
      add(isFound(read) ? read : ask(read, pieces.length === 1));
    }
  });
  return items;
}
