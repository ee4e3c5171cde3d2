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
  /** Follows a message when there is an `{example}` of a whole number. */
  example: string;
  /** Leads the preview. */
  preview: string;
  /** Ends a list from which `{count}` items were left out. */
  more: string;
  /** One word, shown before an extension. The reader accepts it once the language is loaded. */
  extension: string;
}

export const locales = sharedTable<Locale>('locales');

/** Adds a language, or replaces one. Elements on the page follow at once. */
export const registerLocale = (tag: string, locale: Locale): Locale =>
  register(locales, tag.toLowerCase(), locale);
