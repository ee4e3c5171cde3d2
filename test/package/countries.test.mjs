// A realm or process here loads only what it needs, which a shared page could not.
import { deepStrictEqual, equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import fc from 'fast-check';
import { getCountries, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import { formatPhones, parsePhones } from 'phone-list-field/core';
import 'phone-list-field/international';
import { buildSync } from 'esbuild';
import { createContext, runInContext, Script } from 'node:vm';
import { parse } from '../../dist/international/library.js';
import { numberOf } from '../laws/generators.js';

const regionalCode = new Script(
  buildSync({
    stdin: {
      contents: "import './dist/international/regional.js'; export * from './dist/core/index.js';",
      resolveDir: '.',
    },
    bundle: true,
    globalName: 'core',
    write: false,
  }).outputFiles[0].text,
);

/** The core in a realm of its own, with only these countries' scripts. */
function coreWith(...countries) {
  const realm = createContext();
  for (const country of countries)
    runInContext(readFileSync(`dist/countries/${country.toLowerCase()}.min.js`, 'utf8'), realm);
  regionalCode.runInContext(realm);
  return realm.core;
}

const plain = (value) => JSON.parse(JSON.stringify(value));

function outcome(core, text, options) {
  const { value, problems } = core.parsePhones(text, options);
  return (
    value ?? problems.map(({ code, suggestions = [] }) => [code, ...suggestions].join(' | ')).join()
  );
}

it('in every region, home numbers read and show as with all the data', () => {
  for (const country of getCountries()) {
    const core = coreWith(country);
    for (const number of fc.sample(numberOf(country), { seed: 7495, numRuns: 20 })) {
      const spellings = [number.number, number.formatNational(), number.formatInternational()];
      for (const text of [...spellings, `${spellings[1]} (desk)`]) {
        deepStrictEqual(
          plain(core.parsePhones(text, { country })),
          plain(parsePhones(text, { country })),
          `${country} ${text}`,
        );
      }
      equal(
        core.formatPhones(number.number, { country }),
        formatPhones(number.number, { country }),
      );
    }
  }
});

it('a number of a country that is not loaded is unsupported, and is never taken for a home one', () => {
  const germany = coreWith('DE');
  const options = { country: 'DE' };
  equal(outcome(germany, '+33 1 23 45 67 89', options), 'unsupported-country');
  equal(outcome(germany, '0033 1 23 45 67 89', options), 'unsupported-country');
  equal(outcome(germany, '79081271669', options), 'ambiguous | 07908 1271669');
  equal(germany.formatPhones('+33123456789 +493012345678', options), '+33123456789, 030 12345678');
  equal(outcome(coreWith('DE', 'FR'), '+33 1 23 45 67 89', options), '+33123456789');
});

it('France brings its overseas codes', () => {
  const text = '0692 31 48 57, 0590 27 48 57, 0594 30 48 57, 0596 30 12 34, 0508 41 48 57';
  equal(
    outcome(coreWith('FR'), text, { country: 'FR' }),
    '+262692314857 +590590274857 +594594304857 +596596301234 +508414857',
  );
});

const run = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' }).trim();

it('the modules add up, and name a country whose data is missing', () => {
  const printed = run(`import 'phone-list-field/countries/ca';
    import { parsePhones } from 'phone-list-field/core';
    const read = (country) => { try { return parsePhones('+44 20 7946 0958', { country }).value; } catch (error) { return error.message; } };
    console.log(read('US'), read('GB'));
    await import('phone-list-field/countries/gb');
    console.log(read('US'));`);
  equal(printed, 'null unknown country "GB", or its data is not loaded\n+442079460958');
});

it('the international plan knows every language’s word for an extension by itself', async () => {
  const tags = readdirSync('src/locales')
    .map((file) => file.slice(0, -3))
    .filter((tag) => tag !== 'index');
  equal(tags.length, 60);
  const core = coreWith('US');
  for (const tag of tags) {
    const { extension } = (await import(`phone-list-field/locales/${tag}`)).default;
    equal(
      outcome(core, `212 555 0123 ${extension} 12`, { country: 'US', extensions: true }),
      '+12125550123;ext=12',
      tag,
    );
  }
});

it('digits are the same number with the library’s parser and without', () => {
  const partsOf = (number) => number && [number.number, number.country, number.getType()];
  for (const country of getCountries()) {
    for (const { countryCallingCode: code, nationalNumber } of fc.sample(numberOf(country), {
      seed: 1,
      numRuns: 20,
    })) {
      for (const prefix of ['', '0', '1', '8', '9', '15', '06']) {
        const digits = code + prefix + nationalNumber;
        deepStrictEqual(
          partsOf(parse(digits)),
          partsOf(parsePhoneNumberFromString(`+${digits}`)),
          digits,
        );
      }
    }
  }
});
