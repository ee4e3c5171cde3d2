// Writes the names of countries that a browser cannot be asked for. They are CLDR's, by way of Node's Intl.
import { appendFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { metadata } from './metadata.mjs';

/** Chromium can neither name nor sort countries in these languages of ours. */
const LACKING = ['az', 'be', 'bs', 'ga', 'hy', 'is', 'ka', 'kk', 'mk', 'mt', 'sq', 'uz'];
const REGIONS = Object.keys(metadata.countries);
const { territoryInfo } = createRequire(import.meta.url)(
  'cldr-core/supplemental/territoryInfo.json',
).supplemental;

const isKnown = (language) => Intl.DisplayNames.supportedLocalesOf(language).length > 0;
const nameIn = (language, region) => new Intl.DisplayNames(language, { type: 'region' }).of(region);

if (!LACKING.every(isKnown))
  console.warn('This Node lacks full ICU data, so some names of countries are left out.');

for (const language of LACKING.filter(isKnown)) {
  const { compare } = new Intl.Collator(language);
  const names = REGIONS.map((region) => [region, nameIn(language, region)]);
  names.sort(([, one], [, other]) => compare(one, other));
  appendFileSync(
    `dist/locales/${language}.js`,
    `import { register, sharedTable } from '../registry.js';
register(sharedTable('country names'), '${language}', ${JSON.stringify(Object.fromEntries(names))});
`,
  );
}

/** A region's official languages, and the one that most of its people use. */
function languagesOf(region) {
  const official = Object.entries(territoryInfo[region]?.languagePopulation ?? {})
    .filter(([, { _officialStatus }]) => /^(de_facto_)?official$/.test(_officialStatus))
    .map(([language]) => language.replaceAll('_', '-'));
  return [new Intl.Locale(`und-${region}`).maximize().baseName, ...official].filter(isKnown);
}

function otherNamesOf(region) {
  const english = nameIn('en', region);
  const spelledOut = english.replace('St.', 'Saint').replace('&', 'and');
  const own = languagesOf(region).map((language) => nameIn(language, region));
  return [...new Set([english, spelledOut, ...own])].join('|');
}

const otherNames = Object.fromEntries(REGIONS.map((region) => [region, otherNamesOf(region)]));
writeFileSync(
  'dist/search/other-names.js',
  `export const OTHER_NAMES = ${JSON.stringify(otherNames)};\n`,
);
