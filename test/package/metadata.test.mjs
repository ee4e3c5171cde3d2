import { deepStrictEqual, equal } from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { parsePhoneNumberFromString } from 'libphonenumber-js/core';
import { getCountries } from 'libphonenumber-js/max';
import original from 'libphonenumber-js/max/metadata';
import { metadata as trimmed, packedMetadata } from '../../build/metadata.mjs';
import { numberOf } from '../laws/generators.js';

const code = packedMetadata.load('metadata.max.json.js');
const { default: unpacked } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

it('the packed metadata unpacks whole', () => {
  const withoutPadding = (region) => region.slice(0, region.findLastIndex(Boolean) + 1);
  const comparable = ({ countries, ...rest }) => ({
    ...rest,
    ...Object.fromEntries(
      Object.entries(countries).map(([name, region]) => [name, withoutPadding(region)]),
    ),
  });
  deepStrictEqual(comparable(unpacked), comparable(trimmed));
});

it('the library reads and shows numbers with it as with its own', () => {
  function describe(text, metadata) {
    const number = parsePhoneNumberFromString(text, metadata);
    return `${[number.country, number.getType(), number.formatNational(), number.formatInternational()]}`;
  }
  for (const country of getCountries()) {
    for (const { number } of fc.sample(numberOf(country), { seed: 7495, numRuns: 20 })) {
      equal(describe(number, unpacked), describe(number, original));
    }
  }
});
