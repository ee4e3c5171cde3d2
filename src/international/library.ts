/** All that the plan asks of libphonenumber-js. No numbering data is written anywhere else. */
import {
  getCountryCallingCode,
  isSupportedCountry,
  Metadata,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/core/es6';
import metadata from 'libphonenumber-js/max/metadata';
import examples from 'libphonenumber-js/mobile/examples';

export type { CountryCode, PhoneNumber };

/** How numbers are dialled in one region. */
export interface Region {
  country: CountryCode;
  callingCode: string;
  /** Matches the prefix that dials abroad. */
  dialOut: RegExp;
  example: PhoneNumber;
  /** The digit that the example opens with at home, if it is written with a trunk prefix. */
  trunkDigit: string | undefined;
}

export const isCountry = (code: string): code is CountryCode =>
  /^[A-Z]{2}$/.test(code) && isSupportedCountry(code as CountryCode, metadata);

export const callingCodeOf = (country: CountryCode): string =>
  getCountryCallingCode(country, metadata);

/** Each key press reads the whole list again, and all its numbers but one are as they were. */
const recent = new Map<string, PhoneNumber | undefined>();
const MOST_RECENT = 4096;
/** Longer than any number with all its prefixes. */
const LONGEST_TEXT = 30;

/** The library returns invalid numbers too; it gives nothing only for what cannot be a number. */
export function parse(text: string, defaultCountry?: CountryCode): PhoneNumber | undefined {
  // It refuses short text by throwing inside, which is slow enough to matter in a long list.
  if (text.length < (text[0] === '+' ? 6 : 4) || text.length > LONGEST_TEXT) return;
  const key = `${defaultCountry}${text}`;
  if (!recent.has(key)) {
    if (recent.size >= MOST_RECENT) recent.clear();
    recent.set(key, parsePhoneNumberFromString(text, { defaultCountry, extract: false }, metadata));
  }
  return recent.get(key);
}

const types = new WeakMap<PhoneNumber, string[]>();

/**
 * Kinds such as `mobile`: two where the region does not tell them apart. With `max` metadata,
 * the library calls a number valid exactly when it has a kind.
 */
export function typesOf(number: PhoneNumber): string[] {
  if (!types.has(number)) {
    types.set(number, number.getType()?.toLowerCase().replaceAll('_', '-').split('-or-') ?? []);
  }
  return types.get(number)!;
}

export const isValid = (number: PhoneNumber): boolean => typesOf(number).length > 0;

function numberingPlan(countryOrCallingCode: string) {
  const plans = new Metadata(metadata);
  // The library's types name only countries, but it takes calling codes as well.
  plans.selectNumberingPlan(countryOrCallingCode as CountryCode);
  return plans.numberingPlan!;
}

export const possibleLengths = (number: PhoneNumber): number[] =>
  numberingPlan(number.country ?? number.countryCallingCode).possibleLengths();

/** Regions that share a calling code also share some numbers, such as +1 800. */
export function isValidIn(number: PhoneNumber, country: CountryCode): boolean {
  if (callingCodeOf(country) !== number.countryCallingCode) return false;
  return isValid(Object.assign(Object.create(number) as PhoneNumber, { country }));
}

export const digitsOf = (text: string): string => text.replace(/\D/g, '');

export const isWrittenWithTrunk = (number: PhoneNumber): boolean =>
  digitsOf(number.formatNational()) !== number.nationalNumber;

const regions = new Map<CountryCode, Region>();

export function regionOf(country: CountryCode): Region {
  let region = regions.get(country);
  if (!region) {
    const callingCode = callingCodeOf(country);
    const example = parse(`+${callingCode}${examples[country]}`)!;
    region = {
      country,
      callingCode,
      dialOut: new RegExp(`^(?:${numberingPlan(country).IDDPrefix()})`),
      example,
      trunkDigit: isWrittenWithTrunk(example) ? digitsOf(example.formatNational())[0] : undefined,
    };
    regions.set(country, region);
  }
  return region;
}
