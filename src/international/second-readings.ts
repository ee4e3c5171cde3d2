/** Digits with no plus may be a national number of another country, such as the visitor's. */
import type { Elsewhere } from '../core/parse.js';
import type { PlanNumber } from '../core/plans/plan.js';
import type { Context } from '../core/read/context.js';
import { isFound } from '../core/read/entry.js';
import { plainCharacters } from '../core/scan/characters.js';
import {
  alone,
  askingAbout,
  combined,
  type Item,
  type Meaning,
  type Question,
} from '../core/suggest/meaning.js';
import type { OtherCountries } from './elsewhere.js';
import type { PhoneNumber } from './library.js';

/** One stretch of digits with no plus before it. Words may stand around it, but not in it. */
const ONE_NATIONAL_NUMBER = /^[^\d+]*\d(?:[-\d ()./]*\d)?\D*$/;

/** Describes the numbers that the options allow. */
type Allowed = (numbers: PhoneNumber[]) => PlanNumber[];

/** The groups of digits from `first` to `last`, if they may be one national number of any country. */
function nationalGroups(first: Item, last: Item, { text, known }: Context): string[] | undefined {
  const written = text.slice(first.start, last.end);
  const plain = plainCharacters(written);
  return !known?.has(written) && ONE_NATIONAL_NUMBER.test(plain) ? plain.match(/\d+/g)! : undefined;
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

export function secondReadingsIn(countries: OtherCountries, allowed: Allowed): Elsewhere {
  /** One question for all the pieces, if one is refused and together they are a number elsewhere. */
  function asForeign(pieces: Item[], context: Context): Question | undefined {
    const refused = pieces.find((piece): piece is Question => !isFound(piece));
    const [{ start, entry }, { end }] = [pieces[0]!, pieces.at(-1)!];
    const groups =
      refused && !refused.isSkipped && nationalGroups(pieces[0]!, pieces.at(-1)!, context);
    if (!groups) return;
    const [first, last] = countries
      .forRefusal(groups)
      .map((numbers) => allowed(numbers).map(alone)) as [Meaning[], Meaning[]];
    if (!first.length && !last.length) return;
    const atHome = pieces.length > 1 ? combined(pieces) : refused.meanings;
    const keepsItsFault = pieces.length === 1 && (countries.hasFlag || !first.length);
    const reason = keepsItsFault ? refused.reason : entry.asides ? 'remark' : 'foreign';
    return { ...refused, start, end, reason, meanings: [...first, ...atHome, ...last] };
  }

  return {
    withForeignMeanings: (items, context) =>
      byEntry(items).flatMap(
        (pieces) =>
          asForeign(pieces, context) ?? pieces.map((piece) => asForeign([piece], context) ?? piece),
      ),

    secondReadingOf(found, context) {
      const groups = nationalGroups(found, found, context);
      const others = allowed(groups ? countries.besideNumber(groups) : []).filter(
        ({ digits }) => digits !== found.number.digits,
      );
      return others.length ? askingAbout(found, others, context) : undefined;
    },
  };
}
