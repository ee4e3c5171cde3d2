export type ProblemCode =
  | 'invalid-characters'
  | 'too-short'
  | 'too-long'
  | 'missing-area-code'
  | 'ambiguous'
  | 'no-such-number'
  | 'unsupported-country'
  | 'extension'
  | 'spreadsheet'
  | 'wrong-type'
  | 'too-many'
  | 'too-few'
  | 'input-too-long'
  | 'required';

/** A cause more exact than the code. It chooses the message; later releases may add more. */
export type ProblemReason =
  | 'no-number'
  | 'remark'
  | 'letters'
  | 'link'
  | 'service-number'
  | 'shortened'
  | 'run-together'
  | 'split-up'
  | 'unclear-extension'
  | 'stray-prefix'
  | 'which-city'
  | 'unknown-code'
  | 'stray-character'
  | 'renumbered'
  | 'foreign'
  | 'not-mobile'
  | 'not-fixed-line';

export type PhoneType =
  | 'mobile'
  | 'fixed-line'
  | 'toll-free'
  | 'premium-rate'
  | 'shared-cost'
  | 'voip'
  | 'personal-number'
  | 'pager'
  | 'uan'
  | 'voicemail';

/** A stretch of the text that was read, as `text.slice(start, end)` takes it. */
export interface Span {
  start: number;
  end: number;
}

export interface Phone extends Span {
  stored: string;
  display: string;
  /** A `tel:` address. */
  uri: string;
  /** The number's region code, such as `GB`. Only with the `country` option. */
  country?: string;
  /** Its kind, where the metadata tells it. Only with the `country` option. */
  type?: PhoneType;
  /** The digits after its plus that name its country, such as `44`. Only with the `country` option. */
  callingCode?: string;
  /** The digits after those, such as `2079460958`. Only with the `country` option. */
  nationalNumber?: string;
  /** Texts to put in its place, if the same digits are a mobile in `visitorCountry`. */
  suggestions?: string[];
}

export interface Problem extends Span {
  code: ProblemCode;
  text: string;
  reason?: ProblemReason;
  /** At most three texts to put in place of `text`, the likeliest first. `''` removes it. */
  suggestions?: string[];
  /** The limit that `too-many` or `too-few` is about. */
  count?: number;
  /** A whole number of the field's country. Only with the `country` option. */
  example?: string;
  /** It has no plus and no suggestion, so its message tells how to write a foreign number. */
  mayBeForeign?: boolean;
  /** `maxCount` is 1, so its message speaks of no list. */
  wantsOneNumber?: boolean;
}

export interface ParseResult {
  /** The text to store, or `null` if there are problems. */
  value: string | null;
  phones: Phone[];
  problems: Problem[];
}

export interface PhoneOptions {
  /** Country code plus city code, such as `7495`: completes local numbers. */
  phoneCode?: string;
  /** A region code, such as `GB`. Needs `phone-list-field/international`. */
  country?: string;
  /** With `country`: a second region in which a number without a plus may be meant. It only suggests. */
  visitorCountry?: string;
  /** With `country`: the regions that numbers may be from. */
  countries?: readonly string[];
  /** With `country`: the regions that numbers may not be from. */
  excludeCountries?: readonly string[];
  /** With `country`: the kinds that numbers may be of. */
  types?: readonly PhoneType[];
  /** With `country`: check length only, for ranges newer than the metadata. */
  lenient?: boolean;
  /** With `country`: `international` shows home numbers with their country code too. */
  display?: 'national' | 'international' | '';
  /** Accept extensions, and store them as `;ext=123`. */
  extensions?: boolean;
  /** Read an entry whose only fault is words, opening hours or an address as its numbers. */
  dropRemarks?: boolean;
  /** Keep only the first of equal numbers. */
  unique?: boolean;
  /** The fewest numbers in a list that is not empty. */
  minCount?: number;
  maxCount?: number;
  /** The language of the word shown before an extension. */
  locale?: string;
}
