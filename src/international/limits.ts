import type { PhoneOptions, PhoneType, ProblemCode } from '../core/types.js';
import {
  callingCodeOf,
  isCountry,
  isValidIn,
  isLandline,
  mainCountryOf,
  planOf,
  typesOf,
  type CountryCode,
  type PhoneNumber,
} from './library.js';

const TYPES: PhoneType[] = [
  'mobile',
  'fixed-line',
  'toll-free',
  'premium-rate',
  'shared-cost',
  'voip',
  'personal-number',
  'pager',
  'uan',
  'voicemail',
];

function isFrom(number: PhoneNumber, country: CountryCode): boolean {
  if (number.country === country) return true;
  if (!number.country) return callingCodeOf(country) === number.countryCallingCode;
  return isValidIn(number, country);
}

/** Where a number is, if it cannot be at `home`. */
export function countryAbroad(number: PhoneNumber, home: CountryCode): CountryCode | undefined {
  if (!number.country || isFrom(number, home)) return;
  // Unless a region has first digits of its own, only its landlines are tied to it: the metadata
  // gives Guernsey some ranges of mobiles that are used all over Britain.
  if (isLandline(number) || planOf(number).leadingDigits()) return number.country;
  const isHomeCode = number.countryCallingCode === callingCodeOf(home);
  return isHomeCode ? undefined : mainCountryOf(number.countryCallingCode);
}

/** The `countries` and `types` options. A name that is not known allows nothing. */
export function limitsOf(options: PhoneOptions, homeCode: string) {
  const countries = (options.countries ?? []).map((country) => country.toUpperCase());
  const types = options.types ?? [];

  function barOf(number: PhoneNumber): ProblemCode | undefined {
    const isAllowed = (country: string) => isCountry(country) && isFrom(number, country);
    if (countries.length && !countries.some(isAllowed)) return 'unsupported-country';
    const own = types.length ? typesOf(number) : [];
    if (own.length && !types.some((type) => own.includes(type))) return 'wrong-type';
  }

  const mistakes = [
    ...countries.filter((name) => !isCountry(name)).map((name) => `unknown country "${name}"`),
    ...types.filter((name) => !TYPES.includes(name)).map((name) => `unknown type "${name}"`),
  ];
  const isForeign = (name: string) => !isCountry(name) || callingCodeOf(name) !== homeCode;
  return { barOf, mistakes, allowsForeign: !countries.length || countries.some(isForeign) };
}
