/** Digits with no plus may be a national number of another country, such as the visitor's. */
import type { Elsewhere } from '../core/parse.js';
import type { PlanNumber } from '../core/plans/plan.js';
import type { Context } from '../core/read/context.js';
import { isFound } from '../core/read/entry.js';
import { digitsOf, plainCharacters } from '../core/scan/characters.js';
import { alone, askingAbout, combined, type Item, type Question } from '../core/suggest/meaning.js';

/** One stretch of digits with no plus before it. Words may stand around it, but not in it. */
const ONE_NATIONAL_NUMBER = /^[^\d+]*\d(?:[-\d ()./]*\d)?\D*$/;

type Read = (digits: string) => PlanNumber[];

/** What the text from `first` to `last` means in the plan's other countries. */
function numbersElsewhere(
  first: Item,
  last: Item,
  { text, known }: Context,
  read: Read,
): PlanNumber[] {
  const written = text.slice(first.start, last.end);
  const plain = plainCharacters(written);
  if (known?.has(written) || !ONE_NATIONAL_NUMBER.test(plain)) return [];
  return read(digitsOf(plain));
}

/** The pieces of each entry. Home rules may have cut up what is one number elsewhere. */
function byEntry(items: Item[]): Item[][] {
  const entries: Item[][] = [];
  for (const item of items) {
    if (entries.at(-1)?.[0]!.entry === item.entry) entries.at(-1)!.push(item);
    else entries.push([item]);
  }
  return entries;
}

/** One question for all the pieces, if one is refused and together they are a number elsewhere. */
function asForeign(pieces: Item[], context: Context, read: Read): Question | undefined {
  const refused = pieces.find((piece): piece is Question => !isFound(piece));
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  const numbers = refused ? numbersElsewhere(first, last, context, read) : [];
  if (!refused || !numbers.length) return;
  const atHome = pieces.length > 1 ? combined(pieces) : refused.meanings;
  const reason = first.entry.asides ? 'remark' : 'foreign';
  const meanings = [...numbers.map(alone), ...atHome];
  return { ...refused, start: first.start, end: last.end, reason, meanings };
}

export const secondReadingsBy = (read: Read): Elsewhere => ({
  withForeignMeanings: (items, context) =>
    byEntry(items).flatMap(
      (pieces) =>
        asForeign(pieces, context, read) ??
        pieces.map((piece) => asForeign([piece], context, read) ?? piece),
    ),

  secondReadingOf(found, context) {
    const others = numbersElsewhere(found, found, context, read).filter(
      ({ digits }) => digits !== found.number.digits,
    );
    return others.length ? askingAbout(found, others, context) : undefined;
  },
});
