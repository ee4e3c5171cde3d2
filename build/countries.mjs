// Writes dist/countries: for each region, the metadata of its calling code, as a script and as modules.
import { mkdirSync, writeFileSync } from 'node:fs';
import examples from 'libphonenumber-js/mobile/examples';
import { minify } from 'terser';
import { HABITS } from '../dist/international/habits.js';
import { register, sharedRegistry } from '../dist/registry.js';
import { metadata } from './metadata.mjs';

const CREDIT = '/*! phone-list-field: MIT. Metadata: Apache-2.0, Google. See LICENSES.txt */';
const folder = new URL('../dist/countries/', import.meta.url);
const write = (file, text) => writeFileSync(new URL(file, folder), `${text}\n`);
const pick = (table, keys) => Object.fromEntries(keys.map((key) => [key, table[key]]));

/** A region's own code, and those whose numbers it dials as national ones. */
function codesOf(country) {
  const sisters = HABITS[country]?.sisters?.map(([, code]) => code) ?? [];
  return [...new Set([metadata.countries[country][0], ...sisters])].sort();
}

function dataOf(codes, nonGeographic = {}) {
  const countries = codes.flatMap((code) => metadata.country_calling_codes[code]);
  return JSON.stringify({
    metadata: {
      version: metadata.version,
      country_calling_codes: pick(metadata.country_calling_codes, codes),
      countries: pick(metadata.countries, countries),
      nonGeographic,
    },
    examples: pick(examples, countries),
  });
}

// A script cannot import, and may come before the code. It brings the registry's own functions.
const { code: announce } = await minify(
  `(function (name, data) {
    const registry = (${sharedRegistry})();
    (${register})((registry.tables.numbering ??= new Map()), name, data);
  })(NAME, DATA)`,
  { compress: false },
);

const scriptOf = (name, data) => CREDIT + announce.replace('NAME,DATA', () => `${name},${data}`);

mkdirSync(folder, { recursive: true });
write('non-geographic.min.js', scriptOf('"non-geographic"', dataOf([], metadata.nonGeographic)));
const firstWith = new Map();
for (const country of Object.values(metadata.country_calling_codes).flat()) {
  const file = country.toLowerCase();
  const codes = codesOf(country);
  const [name, data] = [JSON.stringify(codes.join(' ')), dataOf(codes)];
  write(`${file}.min.js`, scriptOf(name, data));

  // Regions of one code share a module, so that a bundler takes its data once.
  const module = firstWith.has(name)
    ? `import './${firstWith.get(name)}.without-picker.js';`
    : `${CREDIT}
import { addNumbering } from '../international/data.js';
import '../international/turn-on.js';

addNumbering(${name}, ${data});`;
  write(`${file}.without-picker.js`, module);
  write(`${file}.js`, `import '../visitor/index.js';\nimport './${file}.without-picker.js';`);
  if (!firstWith.has(name)) firstWith.set(name, file);
}
