/** The one loop: it scans, reads and suggests in turn, and alone keeps what came before. */
import type { Context } from './read/context.js';
import { cutIntoNumbers } from './read/cuts.js';
import { isFound, readPiece, refuseWords, type Refused } from './read/entry.js';
import { endsInWords, splitEntries } from './scan/entries.js';
import {
  hasEnoughDigits,
  mayBeInAddress,
  numbersAmongWords,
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

/** How a list is read: as the person's own, as a respelled entry, or only to check a suggestion. */
interface Purpose {
  dropRemarks?: boolean | undefined;
  /** How often the text has been respelled. */
  depth?: number;
  isCheck?: boolean;
  mostQuestions?: number | undefined;
}

/** Reads each entry in the light of those before it. */
export function readList(
  start: Context,
  { dropRemarks, depth = 0, isCheck, mostQuestions = Infinity }: Purpose = {},
): Item[] {
  const entries = splitEntries(start.text, start.plan.vocabulary);
  const items: Item[] = [];
  let context = start;
  let questions = 0;

  function add(item: Item) {
    items.push(item);
    context = after(item, context);
  }

  const reread: Reread = (text, before) => readList({ ...before, text }, { depth: depth + 1 });

  function ask(refused: Refused, at: number, isWholeEntry: boolean): Question {
    // Under `dropRemarks`, only its meanings tell whether an entry with words is a problem at all.
    const mayBeSkipped = !(dropRemarks && refused.entry.asides);
    if (mayBeSkipped) questions += refused.entry.groups.length ? 1 : SHARE_OF_WORDS;
    if (isCheck || (mayBeSkipped && questions > mostQuestions))
      return Object.assign(questionOf(refused, { meanings: [] }, context), { isSkipped: true });
    const ahead = isWholeEntry && !depth ? entries.slice(at, at + MOST_PARTS) : [];
    return suggest(refused, context, ahead, depth < DEEPEST ? reread : undefined);
  }

  for (const [at, entry] of entries.entries()) {
    // The question before may have taken this entry in.
    if (at > 0 && entry.end <= (items.at(-1)?.end ?? 0)) continue;
    if (entry.asides) {
      const last = items.at(-1);
      const followsNumber =
        !!last && last.end > entries[at - 1]!.start && hasEnoughDigits(last.entry);
      const question = ask(refuseWords(entry, context), at, false);
      const numbers = dropRemarks && numbersAmongWords(question, followsNumber, reread);
      (numbers || [question]).forEach(add);
      continue;
    }
    const isInAddress = dropRemarks && mayBeInAddress(entries, at, start.text);
    if (endsInWords(entries[at - 1])) context = { ...context, followsWords: true };
    const pieces = cutIntoNumbers(entry.groups, context);
    for (const piece of pieces) {
      const read = readPiece(piece, entry, context);
      if (!isFound(read)) add(ask(read, at, pieces.length === 1));
      else add(isInAddress ? unlessPostcode(read, context) : read);
    }
  }
  return items;
}
