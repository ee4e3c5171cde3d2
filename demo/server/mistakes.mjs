// The element tells of a wrong option once, in the console. The playground asks here at each change.
import { isSupportedCountry } from 'libphonenumber-js';
import 'phone-list-field/international';
import { setUp } from '../../dist/field/setup.js';

function isObjectInJson(text) {
  try {
    return JSON.parse(text).constructor === Object;
  } catch {
    return false;
  }
}

/** What is wrong with the attributes in a query. */
export function mistakesIn(query) {
  const list = (name) => query.get(name)?.match(/[^\s,]+/g) ?? [];
  const { mistakes } = setUp(
    {
      country: query.get('country') ?? '',
      phoneCode: query.get('phone-code') ?? '',
      countries: list('countries'),
      excludeCountries: list('exclude-countries'),
      types: list('types'),
    },
    {},
  );
  const regions = [
    ...list('preferred-countries'),
    ...list('visitor-country').filter((name) => name !== 'none'),
  ];
  const needs = {
    'country-picker': 'country',
    'country-search': 'country-picker',
    'preferred-countries': 'country-picker',
  };
  return [
    ...mistakes,
    ...regions
      .filter((name) => !isSupportedCountry(name.toUpperCase()))
      .map((name) => `unknown country "${name}"`),
    ...Object.entries(needs).flatMap(([name, other]) =>
      query.has(name) && !query.has(other) ? `${name} needs ${other}` : [],
    ),
    ...(isObjectInJson(query.get('country-names') ?? '{}')
      ? []
      : ['country-names must be an object in JSON']),
  ];
}
