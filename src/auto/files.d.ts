// build/auto-files.mjs writes this module. A file is fetched only by a name that stands here.

/** The regions that have a script in `dist/countries`, in lower case. */
export const REGIONS: readonly string[];
/** For each language tag, in lower case, the name of its script in `dist/locales`. */
export const LANGUAGES: ReadonlyMap<string, string>;
