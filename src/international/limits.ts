import type { PlanOptions } from '../core/plans/plan.js';
import type { PhoneType, ProblemCode } from '../core/types.js';
import { allRegions, loaded } from './data.js';
import { habitsOf } from './habits.js';
import {
  callingCodeOf,
  isCountry,
  isValidIn,
  mainCountryOf,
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
  if (!habitsOf(number.country).usedInMainCountry?.test(number.nationalNumber))
    return number.country;
  const isHomeCode = number.countryCallingCode === callingCodeOf(home);
  return isHomeCode ? undefined : mainCountryOf(number.countryCallingCode);
}

/** A region need not be loaded to be excluded, so a name is doubted only where all regions are known. */
function mayBeRegion(name: string): boolean {
  const { isComplete, metadata } = loaded();
  const all = isComplete ? metadata.country_calling_codes : allRegions();
  return all ? Object.values(all).flat().includes(name) : /^[A-Z]{2}$/.test(name);
}

const inCapitals = (names: readonly string[] = []) => names.map((name) => name.toUpperCase());

/** The options `countries`, `excludeCountries` and `types`. A name that is not known allows nothing. */
export function limitsOf(options: PlanOptions, homeCode: string) {
  const countries = inCapitals(options.countries);
  const excluded = inCapitals(options.excludeCountries);
  const types = options.types ?? [];
  const site = `${options.siteCountry ?? options.country}`.toUpperCase();

  function isOfAllowedCountry(number: PhoneNumber): boolean {
    const isAllowed = (name: string) =>
      !excluded.includes(name) && isCountry(name) && isFrom(number, name);
    if (countries.length) return countries.some(isAllowed);
    // Regions of one code share ranges such as +1 800, and those stay open to the site's own.
    const own = number.country ?? mainCountryOf(number.countryCallingCode);
    return !excluded.includes(own!) || isAllowed(site);
  }

  function barOf(number: PhoneNumber): ProblemCode | undefined {
    if (!isOfAllowedCountry(number)) return 'unsupported-country';
    const own = types.length ? typesOf(number) : [];
    if (own.length && !types.some((type) => own.includes(type))) return 'wrong-type';
  }

  const unknown = [
    ...countries.filter((name) => !isCountry(name)),
    ...excluded.filter((name) => !mayBeRegion(name)),
  ];
  const mistakes = [
    ...unknown.map((name) => `unknown country "${name}"`),
    ...types.filter((name) => !TYPES.includes(name)).map((name) => `unknown type "${name}"`),
  ];
  const isForeign = (name: string) =>
    !excluded.includes(name) && (!isCountry(name) || callingCodeOf(name) !== homeCode);
  return { barOf, mistakes, allowsForeign: !countries.length || countries.some(isForeign) };
}
