/** Whose country a field reads in: the site's, or the one in its picker. */
import type { PlanOptions } from '../core/plans/plan.js';
import type { Data, ListedCountries, Visitors } from './data.js';

const ELEVEN_DIGITS = /^[78](?=\d{10}\b)/;

export const guessOf = (visitors: Visitors): string | undefined => visitors.guessCountry();

/** The page's `visitorCountry` or else the guess, if it is allowed and its data can be had. */
export function visitorOf(
  { visitorCountry, countries = [] }: PlanOptions,
  guess: string | undefined,
  { fetcher }: Data,
): string | undefined {
  const country = (visitorCountry || guess)?.toUpperCase();
  const isAllowed = !countries.length || countries.some((one) => one.toUpperCase() === country);
  return country && isAllowed && fetcher?.fetchFor({ country }) !== 'failed' ? country : undefined;
}

export const listedFor = (
  { countries = [] }: PlanOptions,
  { visitors, fetcher }: Data,
): ListedCountries | undefined => visitors?.listCountries(countries, fetcher?.regions);

export function countryOfStored(
  stored: string,
  site: string,
  listed: ListedCountries,
): string | undefined {
  const numbers = (stored.match(/\S+/g) ?? []).map((one) => one.replace(ELEVEN_DIGITS, '+7'));
  // An old value with no plus was written for the site's country, whoever opens it now.
  const isNational = numbers.length > 0 && !stored.includes('+') && numbers[0]![0] !== '+';
  return isNational ? site : listed.sharedBy(numbers, site);
}

/** The first of `candidates` that is listed, or else the first that is listed at all. */
export const firstListed = (
  candidates: (string | undefined)[],
  { codes }: ListedCountries,
): string | undefined =>
  candidates.find((region) => codes.has(region!)) ?? codes.keys().next().value;

/** The page's options, with the visitor's country and the picker's worked in. */
export function localized(
  options: PlanOptions,
  visitorCountry: string | undefined,
  chosen: string | undefined,
): PlanOptions {
  if (!chosen) return { ...options, visitorCountry };
  const siteCountry = options.country!.toUpperCase();
  const phoneCode = chosen === siteCountry ? options.phoneCode : '';
  return { ...options, country: chosen, phoneCode, visitorCountry, siteCountry };
}
