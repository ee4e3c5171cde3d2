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
}

export const isCountry = (code: string): code is CountryCode =>
  /^[A-Z]{2}$/.test(code) && isSupportedCountry(code as CountryCode, metadata);

export const callingCodeOf = (country: CountryCode): string =>
  getCountryCallingCode(country, metadata);

/** The library returns invalid numbers too; it gives nothing only for what cannot be a number. */
export const parse = (text: string, defaultCountry?: CountryCode): PhoneNumber | undefined =>
  // It refuses short text by throwing inside, which is slow enough to matter in a long list.
  text.length < 4 || (text[0] === '+' && text.length < 6)
    ? undefined
    : parsePhoneNumberFromString(text, { defaultCountry, extract: false }, metadata);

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
  const there = parse(number.number)!;
  there.country = country;
  return there.isValid();
}

const regions = new Map<CountryCode, Region>();

export function regionOf(country: CountryCode): Region {
  let region = regions.get(country);
  if (!region) {
    const callingCode = callingCodeOf(country);
    region = {
      country,
      callingCode,
      dialOut: new RegExp(`^(?:${numberingPlan(country).IDDPrefix()})`),
      example: parse(`+${callingCode}${examples[country]}`)!,
    };
    regions.set(country, region);
  }
  return region;
}
