/** "Keep only these numbers": the text without what the reader takes for words, and what belongs to those. */
import { readList } from '../../core/list.js';
import { parseWith } from '../../core/parse.js';
import { digitsOf } from '../../core/scan/characters.js';
import { SHORTEST_LOCAL } from '../../core/lengths.js';
import type { ParseResult, Phone, Problem, Span } from '../../core/types.js';
import type { Known } from '../reading.js';
import type { Rules } from '../setup.js';
import { keptOf } from './kept.js';
import { phrasesOf } from './phrases.js';

/** The whole text anew, with only its numbers. */
export interface Cleanup {
  text: string;
  /** All of the old text. */
  replaces: Span;
  /** The numbers in it, as they are shown. Those still to be asked about are among them. */
  numbers: string[];
  /** Some of them are still to be asked about. */
  leavesQuestions: boolean;
}

const isPhone = (entry: Phone | Problem): entry is Phone => 'display' in entry;

const entriesOf = ({ phones, problems }: ParseResult) =>
  [...phones, ...problems].sort((one, other) => one.start - other.start);

const contentOf = (entries: (Phone | Problem)[]) =>
  JSON.stringify(entries.map((entry) => (isPhone(entry) ? entry.stored : entry.text)));

/** What two spellings end in: the local number of "(+7 495) 722-16-25" and "(+7 499) 722-16-25". */
function sharedEnd(one: string, other: string): string {
  const [words, otherWords] = [one.split(' '), other.split(' ')];
  const count = words.findLastIndex((word, at) => word !== otherWords.at(at - words.length));
  return words.slice(count + 1).join(' ');
}

/** The numbers that an entry in question stands for, with no area code that is itself in question. */
function numbersOf({ text, suggestions = [] }: Problem): string[] {
  const [likeliest, ...others] = suggestions.map((one) => one.split(/, ?/).filter(Boolean));
  if (!likeliest?.length) return [text];
  return likeliest.map((number, at) => {
    const ends = others.map((numbers) => sharedEnd(number, numbers[at] ?? ''));
    return ends.find((end) => end !== number && digitsOf(end).length >= SHORTEST_LOCAL) ?? number;
  });
}

/** Nothing, if no number would stay, or the text's own buttons do as well. */
export function cleanupOf(
  text: string,
  { plan, options }: Rules,
  known: Known,
  separator: string,
): Cleanup | undefined {
  const { extensions = false, locale, unique } = options;
  const context = { text, plan, extensions, known };
  const kept = keptOf(phrasesOf(readList(context), context));
  if (!kept) return;
  // Limits on the list as a whole are for the person to settle afterwards.
  const read = (list: string) =>
    entriesOf(parseWith(plan, list, { extensions, locale, unique }, known));
  const asTyped = kept.join(separator);
  const entries = read(asTyped);
  if (!entries.length) return;

  const spell = (entry: Phone | Problem) => (isPhone(entry) ? entry.display : entry.text);
  const asShown = entries.map(spell).join(separator);
  // Spelled anew, a number may lend another area code to an entry that is still in question.
  const readsAlike = contentOf(read(asShown)) === contentOf(entries);
  const numbers = entries.flatMap((entry) => (isPhone(entry) ? entry.display : numbersOf(entry)));
  return {
    text: readsAlike ? asShown : asTyped,
    replaces: { start: 0, end: text.length },
    numbers: unique ? [...new Set(numbers)] : numbers,
    leavesQuestions: !entries.every(isPhone),
  };
}
