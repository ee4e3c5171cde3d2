import { typedDigitsOf } from '../core/scan/characters.js';
import type { PickerLook } from '../visitor/kit.js';
import { fold } from './fold.js';
import { OTHER_NAMES } from './other-names.js';
import { SHORT_NAMES } from './short-names.js';

/** A country's names, folded. */
interface Names {
  region: string;
  /** The one in the list. */
  shown: string;
  others: string[];
}

const startsAWord = (name: string, query: string) => ` ${name}`.includes(` ${query}`);

/** ОАЭ, VAE or PNG. Words as short as "of" and "et" do not count. */
function initialsOf(name: string): string {
  const words = name.split(' ').filter(({ length }) => length > 2);
  return words.length > 2 ? words.map(([first]) => first).join('') : '';
}

/** The ways in which a query can match, the best first. */
const MATCHES: ((names: Names, query: string) => boolean)[] = [
  ({ shown }, query) => shown === query,
  ({ region, others }, query) => region.toLowerCase() === query || others.includes(query),
  ({ shown }, query) => shown.startsWith(query),
  ({ shown }, query) => startsAWord(shown, query),
  ({ others }, query) => others.some((name) => name.startsWith(query)),
  ({ others }, query) => others.some((name) => startsAWord(name, query)),
  ({ shown }, query) => initialsOf(shown) === query,
  ({ shown }, query) => shown.includes(query),
  ({ others }, query) => others.some((name) => name.includes(query)),
  ({ shown, others }, query) =>
    [shown, ...others].some((name) => query.split(' ').every((word) => startsAWord(name, word))),
];

/** The items that have a rank, the lowest first. Equal ones keep their order. */
const ranked = <Item>(items: Item[], rankOf: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, rank: rankOf(item) }))
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => one.rank - other.rank)
    .map(({ item }) => item);

/** Finds countries by name, region code or calling code. */
export class Finder {
  #countries: Names[];
  #codes: PickerLook['codes'];

  /** `regions` are in the list's order, which decides between equal matches. */
  constructor(regions: string[], { codes, names }: PickerLook) {
    const short = new Intl.DisplayNames(names.languages, { type: 'region', style: 'short' });
    this.#codes = codes;
    this.#countries = regions.map((region) => ({
      region,
      shown: fold(names.of(region)),
      others: [
        names.usual(region),
        // Germans without their keyboard write "Oesterreich".
        names.usual(region).replace(/[äöü]/gi, '$&e'),
        short.of(region) ?? '',
        ...(OTHER_NAMES[region]?.split('|') ?? []),
        ...(SHORT_NAMES[region] ?? []),
      ].map(fold),
    }));
  }

  /** The regions that match, the best first. */
  find(text: string): string[] {
    const words = fold(text.replace(/\p{Nd}/gu, ''));
    // A number may be pasted whole, as it is dialled from abroad.
    const digits = typedDigitsOf(text).replace(/^(00|011|0$)/, '');
    const byName = words
      ? ranked(this.#countries, (names) => MATCHES.findIndex((match) => match(names, words)))
      : this.#countries;
    const regions = byName.map(({ region }) => region);
    return digits ? ranked(regions, (region) => this.#rankByCode(region, digits)) : regions;
  }

  /** A whole code puts its main country first. Longer codes follow in their order. */
  #rankByCode(region: string, digits: string): number {
    const code = this.#codes.get(region)!;
    if (!digits.startsWith(code)) return code.startsWith(digits) ? Number(code) : -1;
    const [main] = [...this.#codes].find(([, one]) => one === code)!;
    return region === main ? 0 : 1;
  }
}
