import { register, sharedTable } from '../registry.js';

/** One wording for each plural category of the language, chosen by `{count}`. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** All that the field says in one language. `{text}` stands for the entry at fault. */
export interface Locale {
  problems: {
    'invalid-characters': string;
    'too-short': string;
    'too-long': string;
    'missing-area-code': string;
    ambiguous: string;
    'no-such-number': string;
    'unsupported-country': string;
    extension: string;
    spreadsheet: string;
    'wrong-type': string;
    'too-many': Plural;
    'too-few': Plural;
    'input-too-long': string;
    required: string;
  };
  /** Wordings more exact than those above, by a problem's `reason`. */
  reasons?: {
    'no-number'?: string;
    remark?: string;
    letters?: string;
    link?: string;
    'service-number'?: string;
    shortened?: string;
    'run-together'?: string;
    'split-up'?: string;
    'unclear-extension'?: string;
    'stray-prefix'?: string;
    'which-city'?: string;
    'unknown-code'?: string;
    'stray-character'?: string;
    renumbered?: string;
    foreign?: string;
    'not-mobile'?: string;
    'not-fixed-line'?: string;
  };
  /** Under `max-count="1"`, these replace the wordings that speak of commas or of several numbers. */
  forOneNumber?: {
    'too-long'?: string;
    ambiguous?: string;
    'input-too-long'?: string;
    /** For the reasons `shortened` and `run-together`. */
    several?: string;
  };
  /** Follows a message about a number that has no plus, and may be from another country. */
  fromAbroad?: string;
  /** The name of the list of countries. */
  country?: string;
  /** Under `country-search`: the name of the search box, what it says of no match, and its button. */
  search?: string;
  noMatch?: string;
  close?: string;
  /** The button that puts a suggestion, `{text}`, in place of an entry. */
  use?: string;
  /** Tells a screen reader's user the keys for the button that offers a valid number's other reading. */
  reachOffer?: string;
  /** The button that removes an entry. */
  remove?: string;
  /** The one message for a text with words in several entries, such as a pasted signature. */
  notOnlyNumbers?: string;
  /** The button that drops the words around `{count}` numbers. */
  keepOnly?: Plural;
  /** Follows a message when there is an `{example}` of a whole number. */
  example: string;
  /** Stands in for the preview while a country's data cannot be fetched. */
  unchecked?: string;
  /** Shown while a submit waits for a country's data. */
  waiting?: string;
  /** Leads the preview. */
  preview: string;
  /** Ends a list from which `{count}` items were left out. */
  more: string;
  /** One word, shown before an extension. The reader accepts it once the language is loaded. */
  extension: string;
  /** That word counts only between a number and up to four last digits. Elsewhere it may be a remark. */
  isExtensionSuffix?: boolean;
}

/** Our own languages leave nothing out. */
export type FullLocale = Required<Omit<Locale, 'isExtensionSuffix'>> &
  Locale & {
    [Group in 'reasons' | 'forOneNumber']: Required<NonNullable<Locale[Group]>>;
  } & {
    /** Stands for `fromAbroad` where the field has a picker. */
    fromAbroadBesideList: string;
  };

export const locales = sharedTable<Locale>('locales');

/** The tags that a page has given words of its own. */
const pagesOwn = sharedTable<true>('own locales');

export const isPagesOwn = (tag: string): boolean => pagesOwn.has(tag);

/** Adds a language, or replaces one. Elements on the page follow at once. */
export function registerLocale(tag: string, locale: Locale): Locale {
  pagesOwn.set(tag.toLowerCase(), true);
  return register(locales, tag.toLowerCase(), locale);
}

/**
 * Registers one of our own languages, under its tag and any others that it serves. It may arrive
 * after the page's own words for that language, and does not replace those.
 */
export function registerFullLocale(
  tag: string,
  locale: FullLocale,
  aliases: string[] = [],
): Locale {
  for (const name of [...aliases, tag].map((one) => one.toLowerCase()))
    if (!isPagesOwn(name)) register(locales, name, locale);
  return locale;
}

/** The language of each regional variant. */
const parents = sharedTable<string>('locale parents');

/** Registers our words for some regions of a language. They give way to a page's own for that language. */
export function registerVariant(parent: string, tags: [string, ...string[]], locale: FullLocale) {
  for (const tag of tags) parents.set(tag.toLowerCase(), parent);
  registerFullLocale(tags[0], locale, tags.slice(1));
}

export const isVariant = (tag: string): boolean => parents.has(tag);

/** Whether this is a variant of ours, of a language for which the page has words of its own. */
export const isOverruled = (tag: string): boolean =>
  isVariant(tag) && !isPagesOwn(tag) && isPagesOwn(parents.get(tag)!);
