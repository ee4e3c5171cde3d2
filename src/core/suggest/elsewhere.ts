/** Digits with no plus may be a national number of another country, such as the visitor's. */
import type { PlanNumber } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import { isFound } from '../read/entry.js';
import { digitsOf, plainCharacters } from '../scan/characters.js';
import { alone, together, type Item, type Question } from './meaning.js';

/** One stretch of digits with no plus before it. Words may stand around it, but not in it. */
const ONE_NATIONAL_NUMBER = /^[^\d+]*\d(?:[-\d ()./]*\d)?\D*$/;

/** What the text from `first` to `last` means in the plan's other countries. */
function numbersElsewhere(first: Item, last: Item, { text, plan, known }: Context): PlanNumber[] {
  const written = text.slice(first.start, last.end);
  const plain = plainCharacters(written);
  if (known?.has(written) || !ONE_NATIONAL_NUMBER.test(plain)) return [];
  return plan.readElsewhere!(digitsOf(plain));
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
function asForeign(pieces: Item[], context: Context): Question | undefined {
  const refused = pieces.find((piece): piece is Question => !isFound(piece));
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  const numbers = refused ? numbersElsewhere(first, last, context) : [];
  if (!refused || !numbers.length) return;
  const atHome = pieces.length > 1 ? together(pieces) : refused.meanings;
  const reason = first.entry.asides ? 'remark' : 'foreign';
  const meanings = [...numbers.map(alone), ...atHome];
  return { ...refused, start: first.start, end: last.end, reason, meanings };
}

/** Puts what a refused entry means elsewhere before its other meanings. */
export function withForeignMeanings(items: Item[], context: Context): Item[] {
  if (!context.plan.readElsewhere) return items;
  return byEntry(items).flatMap(
    (pieces) =>
      asForeign(pieces, context) ?? pieces.map((piece) => asForeign([piece], context) ?? piece),
  );
}

/** A number that was read at home, as a question about what else it may be. */
export function secondReadingOf(item: Item, context: Context): Question | undefined {
  if (!isFound(item) || !context.plan.readElsewhere) return;
  const numbers = numbersElsewhere(item, item, context);
  const others = numbers.filter(({ digits }) => digits !== item.number.digits);
  if (!others.length) return;
  const { start, end, entry, area, borrows } = item;
  const meanings = others.map(alone);
  return { start, end, entry, area, borrows, code: 'ambiguous', meanings, context };
}
