// Writes dist/LICENSES.txt. People copy dist/ alone, and the notices must go with the code.
import { readFileSync, writeFileSync } from 'node:fs';

const read = (file) => readFileSync(file, 'utf8').trim();
const LIT = ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'];

function versionOf(name) {
  const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
  return `${name} ${version}`;
}

const licenceOf = (name, file = 'LICENSE') => read(`node_modules/${name}/${file}`);

/** Packages that have the same licence text share one notice. */
function noticesOf(names) {
  const texts = new Set(names.map((name) => licenceOf(name)));
  return [...texts].map((text) => {
    const sharing = names.filter((name) => licenceOf(name) === text);
    return [sharing.map(versionOf).join(', '), text];
  });
}

const NOTICES = [
  ['phone-list-field', read('LICENSE')],
  ...noticesOf([...LIT, 'libphonenumber-js']),
  [
    "Google's libphonenumber: its numbering metadata, and the code that libphonenumber-js has ported",
    `Copyright The Libphonenumber Authors. Licensed under the Apache License, Version 2.0.

We have changed the metadata. It is trimmed to the last leading-digits pattern
of each format, split by calling code in countries/, and packed for the scripts
that have every country.`,
    licenceOf('libphonenumber-js', 'LICENSE.Apache'),
  ],
  [
    `Time zones: ${versionOf('countries-and-timezones')}`,
    'The names of time zones and their regions are from the IANA Time Zone Database,\nwhich is in the public domain, by way of this package.',
    licenceOf('countries-and-timezones'),
  ],
  [
    `Unicode CLDR: ${versionOf('cldr-core')}`,
    'Which regions share a time zone on Windows, and the names of countries in\ncountry-search.min.js and in some of locales/, are from Unicode CLDR.',
    licenceOf('cldr-core'),
  ],
];

const RULE = '='.repeat(80);
const sections = NOTICES.map(([title, ...texts]) => [`${RULE}\n${title}\n${RULE}`, ...texts]);
writeFileSync('dist/LICENSES.txt', `${sections.flat().join('\n\n')}\n`);
