// Gives the Django app its scripts, and its words in each language, so that both have one source.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { findLocale } from '../dist/core/messages.js';
import { LANGUAGES } from '../dist/auto/files.js';
import { locales } from '../dist/locales/index.js';
import { metadata } from './metadata.mjs';

const APP = 'demo/django/phone_list';
const SCRIPTS = ['phone-list-field', 'phone-list-field.international', 'country-search'];
/** In every language, the plural of a larger count is that of 100 and its last two digits. */
const COUNTS = 200;

for (const folder of ['static/phone_list', 'languages']) {
  rmSync(`${APP}/${folder}`, { recursive: true, force: true });
  mkdirSync(`${APP}/${folder}`);
}
for (const name of SCRIPTS) cpSync(`dist/${name}.min.js`, `${APP}/static/${name}.min.js`);
cpSync('dist/LICENSES.txt', `${APP}/static/phone_list/LICENSES.txt`);
for (const file of new Set(LANGUAGES.values())) {
  await import(`../dist/locales/${file}.js`);
  cpSync(`dist/locales/${file}.min.js`, `${APP}/static/phone_list/${file}.min.js`);
}

for (const tag of ['en', 'ru', ...locales.keys()]) {
  const { problems, reasons, forOneNumber, fromAbroad, country, use } = findLocale(tag)[1];
  const file = LANGUAGES.get(tag) ?? LANGUAGES.get(tag.split('-')[0]);
  const plurals = new Intl.PluralRules(tag);
  const names = new Intl.DisplayNames([tag, 'en'], { type: 'region' });
  const language = {
    script: file && `phone_list/${file}.min.js`,
    messages: { ...problems, ...reasons, fromAbroad, country, use },
    forOneNumber,
    plurals: Array.from({ length: COUNTS }, (_, count) => plurals.select(count)),
    countries: Object.fromEntries(
      Object.entries(metadata.countries).map(([region, [code]]) => [
        region,
        [names.of(region), code],
      ]),
    ),
  };
  writeFileSync(`${APP}/languages/${tag}.json`, JSON.stringify(language));
}
