import { digitsOf, plainCharacters } from '../core/scan/characters.js';
import type { ListedCountries, RegionsByCode } from '../field/data.js';
import { loaded } from '../international/data.js';
import { isValid, parse, startsOf, type CountryCode } from '../international/library.js';
import { countryAbroad } from '../international/limits.js';

const WITH_PLUS = /^[^\d+]*\+([-\d ().]+)/;
const AREA_CODE = 3;
const ANY_DIGITS = '2345678';

/** The number that the digits are or, once they have an area code, one that they may be the start of. */
function likelyNumber(digits: string, code: string, main: CountryCode) {
  const national = digits.slice(code.length);
  const length = loaded().examples[main]?.length ?? 0;
  const candidates =
    national.length < AREA_CODE ? [] : [national, national.padEnd(length, ANY_DIGITS)];
  return candidates.map((one) => parse(code + one)).find((number) => number && isValid(number));
}

export class Regions implements ListedCountries {
  readonly codes = new Map<string, string>();

  #byCode: RegionsByCode;

  constructor(isAllowed: (region: string) => boolean, fetchable: RegionsByCode | undefined) {
    this.#byCode = fetchable ?? loaded().metadata.country_calling_codes;
    for (const [code, regions] of Object.entries(this.#byCode))
      for (const region of regions.filter(isAllowed)) this.codes.set(region, code);
  }

  knows(region: string): boolean {
    return this.codes.has(region) || Object.values(this.#byCode).flat().includes(region);
  }

  sharedBy(entries: string[], preferred: string): string | undefined {
    const found = new Set(entries.map((entry) => this.#regionOf(entry, preferred)));
    const [region] = found;
    return found.size === 1 && this.codes.has(region!) ? region : undefined;
  }

  /** Where countries share a calling code, it is `preferred` unless the number rules that out. */
  #regionOf(entry: string, preferred: string): string | undefined {
    const digits = digitsOf(WITH_PLUS.exec(plainCharacters(entry))?.[1] ?? '');
    const code = startsOf(digits).find((one) => this.#byCode[one]);
    if (!code) return;
    const regions = this.#byCode[code]!;
    const likeliest = (regions.includes(preferred) ? preferred : regions[0]) as CountryCode;
    const number =
      regions.length > 1 ? likelyNumber(digits, code, regions[0] as CountryCode) : undefined;
    return (number && countryAbroad(number, likeliest)) || likeliest;
  }
}
