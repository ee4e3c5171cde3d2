/** The one loop: it scans, reads and suggests in turn, and alone keeps what came before. */
import type { Effort } from './plans/plan.js';
import type { Context } from './read/context.js';
import { cutIntoNumbers } from './read/cuts.js';
import { isFound, readPiece, refuseWords, type Refused } from './read/entry.js';
import { typedDigitsOf } from './scan/characters.js';
import { endsInWords, splitEntries, type Entry } from './scan/entries.js';
import {
  hasEnoughDigits,
  hasOnlyRemarks,
  leftWithoutWords,
  mayBeInAddress,
  unlessPostcode,
} from './suggest/dropping.js';
import { suggest } from './suggest/index.js';
import { questionOf, type Item, type Question, type Reread } from './suggest/meaning.js';
import { MOST_PARTS } from './suggest/separators.js';

/** A respelled entry may need one more respelling: letters for digits, and a remark too. */
const DEEPEST = 2;
/** An entry with no digits is quick to settle, and counts as this much of a question. */
const SHARE_OF_WORDS = 0.2;

/** The numbers that the next entry may refer to, once a question is read as its likeliest meaning. */
function numbersAfter(
  { meanings: [likeliest, second], isTail, reason }: Question,
  context: Context,
) {
  if (!likeliest) return {};
  if (!likeliest.length) return context;
  const previous = likeliest.at(-1);
  if (isTail) return { previous, rival: context.rival, owner: context.owner };
  const rival = reason === 'which-city' ? second?.at(-1)?.number : undefined;
  return { previous, rival, owner: reason === 'shortened' ? likeliest[0] : previous };
}

/** What the next entry has before it. */
function after(item: Item, context: Context): Context {
  const { text, plan, extensions, known } = context;
  const { entry, area, end } = item;
  const { previous, rival, owner }: Partial<Context> = isFound(item)
    ? { previous: item, owner: item }
    : numbersAfter(item, context);
  const goesOn = !isFound(item) && item.isTail && context.extension;
  const extension = goesOn || (end >= entry.end ? entry.extension?.parts[0] : undefined);
  return { text, plan, extensions, known, area, previous, rival, owner, extension };
}

const EVERY_SUGGESTION: Effort = { mostQuestions: Infinity, longestWithWords: Infinity };
const NO_SUGGESTIONS: Effort = { mostQuestions: 0, longestWithWords: 0 };

/** How a list is read: as the person's own, as a respelled entry, or only to see whether it can be. */
interface Purpose {
  dropRemarks?: boolean | undefined;
  /** How often the text has been respelled. */
  depth?: number;
  effort?: Effort | undefined;
}

/** Reads each entry in the light of those before it. */
export function readList(
  start: Context,
  { dropRemarks, depth = 0, effort = EVERY_SUGGESTION }: Purpose = {},
): Item[] {
  const entries = splitEntries(start.text, start.plan.vocabulary);
  const items: Item[] = [];
  let context = start;
  let questions = 0;

  function add(item: Item) {
    items.push(item);
    context = after(item, context);
    if (!isFound(item)) questions += item.entry.groups.length ? 1 : SHARE_OF_WORDS;
  }

  const reread: Reread = (text, before) => readList({ ...before, text }, { depth: depth + 1 });

  /** `ahead` has the entries that a suggestion may take in. */
  const ask = (refused: Refused, ahead: Entry[] = []) =>
    suggest(refused, context, ahead, depth < DEEPEST ? reread : undefined);

  function askWithinEffort(refused: Refused, ahead?: Entry[]): Question {
    const { asides, start, end } = refused.entry;
    const isTooLong = asides && end - start > effort.longestWithWords;
    if (questions < effort.mostQuestions && !isTooLong) return ask(refused, ahead);
    return Object.assign(questionOf(refused, { meanings: [] }, context), { isSkipped: true });
  }

  /** Under `dropRemarks`, the entry's numbers if its words may go. */
  function readWords(entry: Entry, before: Entry | undefined): Item[] {
    const refused = refuseWords(entry, context);
    if (!dropRemarks) return [askWithinEffort(refused)];
    if (!typedDigitsOf(start.text.slice(entry.start, entry.end))) return [];
    const last = items.at(-1);
    const followsNumber = !!last && last.end > before!.start && hasEnoughDigits(last.entry);
    const left = leftWithoutWords(entry, context, followsNumber, readBack);
    if (!left) return [askWithinEffort(refused)];
    // The value depends on this question, so it is asked whatever it costs.
    const question = ask(refused);
    return hasOnlyRemarks(question, left) ? left.numbers : [question];
  }

  for (const [at, entry] of entries.entries()) {
    // The question before may have taken this entry in.
    if (at > 0 && entry.end <= (items.at(-1)?.end ?? 0)) continue;
    if (entry.asides) {
      readWords(entry, entries[at - 1]).forEach(add);
      continue;
    }
    const isInAddress = dropRemarks && mayBeInAddress(entries, at, start.text);
    if (endsInWords(entries[at - 1])) context = { ...context, followsWords: true };
    const pieces = cutIntoNumbers(entry.groups, context);
    for (const piece of pieces) {
      const read = readPiece(piece, entry, context);
      if (isFound(read)) {
        add(isInAddress ? unlessPostcode(read, context) : read);
      } else {
        const ahead = pieces.length === 1 && !depth ? entries.slice(at, at + MOST_PARTS) : [];
        add(askWithinEffort(read, ahead));
      }
    }
  }
  return items;
}

/** Reads a text only to see which numbers it has. */
export const readBack: Reread = (text, context) =>
  readList({ ...context, text }, { effort: NO_SUGGESTIONS });
