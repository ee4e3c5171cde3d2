/** Turns meanings into suggestions. Each is put into the text and read back. */
import { choicesOf, MOST_CHOICES } from '../limits.js';
import { LONGEST_TEXT, showCall } from '../phone.js';
import { isFound } from '../read/entry.js';
import { plainCharacters } from '../scan/characters.js';
import { credible } from './credibility.js';
import { keyOf, combined, type Item, type Meaning, type Question, type Reread } from './meaning.js';

const LONGEST_GAP = 9;

const spell = (meaning: Meaning, locale?: string): string =>
  meaning.map((call) => showCall(call, locale)).join(', ');

/** Whether the borrowers of an area code would mean the same once the likeliest suggestion is taken. */
export function keepTheirMeaning(borrowers: Item[], question: Question, reread: Reread): boolean {
  const { meanings, end, context } = question;
  if (!meanings[0]!.length) return true;
  const text = `${spell(meanings[0]!.slice(-1))};${context.text.slice(end, borrowers.at(-1)!.end)}`;
  const meant = (items: Item[]) =>
    [items.map(isFound), ...combined(items).map((one) => spell(one))].join(';');
  return meant(reread(text, { ...context, area: undefined }).slice(1)) === meant(borrowers);
}

/** The text on either side of a question, up to the far end of a neighbour that no separator keeps off. */
function neighbourhoodOf({ start, end, context }: Question, before?: Item, after?: Item) {
  const unlessParted = (between: string, whole: string) =>
    plainCharacters(between).includes(',') ? '' : whole;
  const { text } = context;
  return {
    head: before
      ? unlessParted(text.slice(before.end, start), text.slice(before.start, start))
      : '',
    tail: after ? unlessParted(text.slice(end, after.start), text.slice(end, after.end)) : '',
  };
}

/** Whether `spelled` reads as its meaning between `head` and `tail`. */
function readsBack(
  meaning: Meaning,
  [head, spelled, tail]: string[],
  read: (text: string) => Item[],
) {
  const [from, to] = [head!.length, head!.length + spelled!.length];
  const own = read(head! + spelled + tail).filter(({ start, end }) => end > from && start < to);
  const isRight = (item: Item, at: number) => isFound(item) && keyOf(item) === keyOf(meaning[at]!);
  return own.length === meaning.length && own.every(isRight);
}

/** A reader may tell numbers apart that have only a space between them. A person needs a mark. */
const touch = (first: string, second: string) =>
  /[\d)] *$/.test(first.slice(-LONGEST_GAP)) && /^ *(?!\(?\+)[\d(]/.test(second);

/** A question's meanings as texts that can stand in its place, with a comma where one is needed. */
export function suggestionsFor(
  question: Question,
  [before, after]: (Item | undefined)[],
  { locale, mostNumbers }: { locale: string | undefined; mostNumbers: number },
  reread: Reread,
): string[] {
  const { start, end, context, meanings } = question;
  if (!meanings.length) return [];
  const { head, tail } = neighbourhoodOf(question, before, after);
  const read = (text: string) => reread(text, context);
  const room = LONGEST_TEXT - context.text.length + end - start;
  const suggestions = new Set<string>();
  for (const meaning of credible(question).flatMap((one) => choicesOf(one, mostNumbers))) {
    if (suggestions.size === MOST_CHOICES) break;
    const bare = spell(meaning, locale);
    const fits = (one: string) =>
      !touch(head, one) && !touch(one, tail) && readsBack(meaning, [head, one, tail], read);
    const removal = head && tail ? ',' : '';
    const spelled = bare ? [bare, `, ${bare}`, `${bare},`, `, ${bare},`].find(fits) : removal;
    if (spelled !== undefined && spelled.length <= room) suggestions.add(spelled);
  }
  return [...suggestions];
}
