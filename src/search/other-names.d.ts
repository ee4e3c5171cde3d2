// build/country-names.mjs writes this module.

/** Each region's names in English and in its own languages, with `|` between them. */
export const OTHER_NAMES: Readonly<Record<string, string>>;
