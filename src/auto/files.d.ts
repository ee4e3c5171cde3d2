// build/auto-files.mjs writes this module. A file is fetched only by a name that stands here.

/** The regions that have a script in `dist/countries`, by calling code. */
export const REGIONS: Readonly<Record<string, readonly string[]>>;
/** For each language tag, in lower case, the name of its script in `dist/locales`. */
export const LANGUAGES: ReadonlyMap<string, string>;
/** The calling codes in `countries/non-geographic.min.js`, such as 800. */
export const NON_GEOGRAPHIC_CODES: readonly string[];
