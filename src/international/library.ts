/** All that the plan asks of libphonenumber-js. */
import {
  getCountryCallingCode,
  isSupportedCountry,
  Metadata,
  parsePhoneNumberFromString,
  PhoneNumber,
  type CountryCode,
} from 'libphonenumber-js/core/es6';
import { digitsOf } from '../core/scan/characters.js';
import type { PhoneType } from '../core/types.js';
import { allRegions, loaded } from './data.js';
import { recentNumbers, remember } from './recent.js';

export type { CountryCode, PhoneNumber };

/** One region's metadata. The library documents little of this, so package.json allows only its patches, and a test calls it all. */
export interface NumberingPlan {
  IDDPrefix(): string;
  nationalPrefix(): string | 0;
  nationalPrefixForParsing(): string | 0 | undefined;
  nationalPrefixTransformRule(): string | 0 | undefined;
  leadingDigits(): string | 0;
  possibleLengths(): number[];
  formats(): {
    usesNationalPrefix(): boolean;
    nationalPrefixIsMandatoryWhenFormattingInNationalFormat(): boolean;
  }[];
  type(name: string): { pattern(): string; possibleLengths(): number[] } | undefined;
}

export const isCountry = (code: string): code is CountryCode =>
  /^[A-Z]{2}$/.test(code) && isSupportedCountry(code as CountryCode, loaded().metadata);

export const callingCodeOf = (country: CountryCode): string =>
  getCountryCallingCode(country, loaded().metadata);

/** A code such as 800 has none. */
export const mainCountryOf = (callingCode: string): CountryCode | undefined =>
  loaded().metadata.country_calling_codes[callingCode]?.[0];

export const mobileExampleOf = (country: CountryCode): string => loaded().examples[country]!;

/** The first digits that may be a calling code. */
export const startsOf = (digits: string): string[] =>
  [1, 2, 3].map((length) => digits.slice(0, length));

function startsWithLoadedCode(digits: string): boolean {
  const { country_calling_codes: ofRegions, nonGeographic } = loaded().metadata;
  return startsOf(digits).some((code) => code in ofRegions || code in nonGeographic);
}

/** The calling code that digits start with, if its data is not loaded. It may be a guess. */
function missingCodeOf(digits: string): string | undefined {
  if (loaded().isComplete || digits[0] === '0' || startsWithLoadedCode(digits)) return;
  const regions = allRegions();
  return regions ? startsOf(digits).find((code) => code in regions) : digits.slice(0, 3);
}

/** Whether digits may start with the calling code of a country whose data is not loaded. */
export const mayBeUnloaded = (digits: string): boolean => missingCodeOf(digits) !== undefined;

let missingCodes: Set<string> | undefined;

/** The result, and the calling codes by which digits could not be judged meanwhile. */
export function watchMissingCodes<Result>(compute: () => Result): [Result, string[]] {
  const [outer, codes] = [missingCodes, (missingCodes = new Set<string>())];
  try {
    return [compute(), [...codes]];
  } finally {
    missingCodes = outer;
  }
}

/**
 * Most digits are a calling code and a valid number of its main country, with no prefix between
 * them. Those need none of the library's work on text. A test holds the two ways to the same result.
 */
function cleanNumber(digits: string): PhoneNumber | undefined {
  const { metadata } = loaded();
  const number = new PhoneNumber(`+${digits}`, metadata);
  const country = metadata.country_calling_codes[number.countryCallingCode]?.[0];
  if (!country) return;
  const plan = numberingPlan(country);
  const startsWith = (pattern: string | 0 | undefined) =>
    !!pattern && new RegExp(`^(?:${pattern})`).test(number.nationalNumber);
  const isElsewhere = plan.leadingDigits() && !startsWith(plan.leadingDigits());
  if (isElsewhere || startsWith(plan.nationalPrefixForParsing())) return;
  return isValid(Object.assign(number, { country })) ? number : undefined;
}

const SHORTEST_DIGITS = 5;
const LONGEST_DIGITS = 22;

/**
 * Reads a country code and what follows it, less any trunk prefix. The library returns invalid
 * numbers too; it gives nothing only for what cannot be a number.
 */
export function parse(digits: string): PhoneNumber | undefined {
  // The library refuses these by throwing inside, which is slow.
  if (digits.length < SHORTEST_DIGITS || digits.length > LONGEST_DIGITS) return;
  const data = loaded();
  const recent = recentNumbers(data);
  if (recent.has(digits)) return recent.get(digits);
  if (!startsWithLoadedCode(digits)) {
    const code = missingCodeOf(digits);
    if (code) missingCodes?.add(code);
    return;
  }
  const number =
    cleanNumber(digits) ??
    parsePhoneNumberFromString(`+${digits}`, { extract: false }, data.metadata);
  remember(digits, number);
  return number;
}

/** Reads digits as the library would in `country`, where it may add that country's area code. */
export const parseWithOwnArea = (digits: string, country: CountryCode): PhoneNumber | undefined =>
  parsePhoneNumberFromString(
    digits,
    { defaultCountry: country, extract: false },
    loaded().metadata,
  );

const types = new WeakMap<PhoneNumber, PhoneType[]>();

/**
 * Kinds such as `mobile`: two where the region does not tell them apart. With `max` metadata,
 * the library calls a number valid exactly when it has a kind.
 */
export function typesOf(number: PhoneNumber): PhoneType[] {
  if (!types.has(number)) {
    const names = number.getType()?.toLowerCase().replaceAll('_', '-').split('-or-') ?? [];
    types.set(number, names as PhoneType[]);
  }
  return types.get(number)!;
}

export const isValid = (number: PhoneNumber): boolean => typesOf(number).length > 0;
export const isLandline = (number: PhoneNumber): boolean => typesOf(number).includes('fixed-line');
export const isMobile = (number: PhoneNumber): boolean => typesOf(number).includes('mobile');

export function numberingPlan(countryOrCallingCode: string): NumberingPlan {
  const plans = new Metadata(loaded().metadata);
  // The library's types name only countries, but it takes calling codes as well.
  plans.selectNumberingPlan(countryOrCallingCode as CountryCode);
  return plans.numberingPlan as unknown as NumberingPlan;
}

export const planOf = (number: PhoneNumber): NumberingPlan =>
  numberingPlan(number.country ?? number.countryCallingCode);

export const rangeOf = (plan: NumberingPlan, type: PhoneType) =>
  plan.type(type.toUpperCase().replace('-', '_'));

/** Regions that share a calling code also share some numbers, such as +1 800. */
export function isValidIn(number: PhoneNumber, country: CountryCode): boolean {
  if (callingCodeOf(country) !== number.countryCallingCode) return false;
  return isValid(Object.assign(Object.create(number) as PhoneNumber, { country }));
}

const writtenWithTrunk = new WeakMap<PhoneNumber, boolean>();

/** Several doubts ask this of the same number, and formatting it is slow. */
export function isWrittenWithTrunk(number: PhoneNumber): boolean {
  if (!writtenWithTrunk.has(number)) writtenWithTrunk.set(number, formatsWithTrunk(number));
  return writtenWithTrunk.get(number)!;
}

function formatsWithTrunk(number: PhoneNumber): boolean {
  const national = number.formatNational();
  if (national !== number.nationalNumber) return digitsOf(national) !== number.nationalNumber;
  // The metadata has no format for a few short landlines. They are dialled as the others are.
  const formats = planOf(number).formats();
  return isLandline(number) && formats.some((format) => format.usesNationalPrefix());
}
