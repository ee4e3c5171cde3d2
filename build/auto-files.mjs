// Writes the names of the files that the auto script may fetch.
import { readdirSync, writeFileSync } from 'node:fs';
import { isVariant, locales } from '../dist/locales/index.js';
import { metadata } from './metadata.mjs';

/** A language's file serves every tag that it registers. A variant comes with its language. */
const languages = new Map();
for (const file of readdirSync('src/locales').map((name) => name.replace('.ts', ''))) {
  await import(`../dist/locales/${file}.js`);
  for (const tag of locales.keys())
    if (!languages.has(tag) && !isVariant(tag)) languages.set(tag, file);
}

writeFileSync(
  'dist/auto/files.js',
  `export const REGIONS = ${JSON.stringify(metadata.country_calling_codes)};
export const NON_GEOGRAPHIC_CODES = ${JSON.stringify(Object.keys(metadata.nonGeographic))};
export const LANGUAGES = new Map(${JSON.stringify([...languages])});
`,
);
