import { digitsOf, plainCharacters } from '../core/scan/characters.js';
import { loaded } from '../international/data.js';
import { isValid, parse, type CountryCode } from '../international/library.js';
import { countryAbroad } from '../international/limits.js';
import type { PickerSetting, RegionsByCode } from './kit.js';

const WITH_PLUS = /^[^\d+]*\+([-\d ().]+)/;
const ELEVEN_DIGITS = /^[78](?=\d{10}\b)/;

/** The countries that one picker lists. */
export class Regions {
  /** The calling code of each, by region. */
  readonly codes = new Map<string, string>();

  #byCode: RegionsByCode;

  constructor({ fetchable, allowed }: PickerSetting) {
    const names = allowed.map((name) => name.toUpperCase());
    this.#byCode = fetchable ?? loaded().metadata.country_calling_codes;
    for (const [code, regions] of Object.entries(this.#byCode)) {
      for (const region of regions)
        if (!names.length || names.includes(region)) this.codes.set(region, code);
    }
  }

  /** The country of all the entries, if each has a plus and they agree. An entry may be unfinished. */
  sharedBy(entries: string[], preferred: string): string | undefined {
    const found = new Set(entries.map((entry) => this.#regionOf(entry, preferred)));
    const [region] = found;
    return found.size === 1 && this.codes.has(region!) ? region : undefined;
  }

  /** Where countries share a calling code, it is `preferred` unless the number rules that out. */
  #regionOf(entry: string, preferred: string): string | undefined {
    const digits = digitsOf(WITH_PLUS.exec(plainCharacters(entry))?.[1] ?? '');
    const regions = [1, 2, 3].map((length) => this.#byCode[digits.slice(0, length)]).find(Boolean);
    if (!regions) return;
    const likeliest = (regions.includes(preferred) ? preferred : regions[0]) as CountryCode;
    const number = regions.length > 1 ? parse(digits) : undefined;
    return (number && isValid(number) && countryAbroad(number, likeliest)) || likeliest;
  }
}

/** The first listed country of: a wish, that of the stored numbers, the visitor's, the site's. */
export function countryToReadIn(regions: Regions, setting: PickerSetting): string {
  const { wishes, stored, visitor, site } = setting;
  const numbers = (stored.match(/\S+/g) ?? []).map((one) => one.replace(ELEVEN_DIGITS, '+7'));
  // An old value with no plus was written for the site's country, whoever opens it now.
  const isNational = numbers.length > 0 && !stored.includes('+') && numbers[0]![0] !== '+';
  const ofStored = isNational ? site : regions.sharedBy(numbers, site);
  const candidates = [...wishes, ofStored, visitor, site, ...regions.codes.keys()];
  return candidates.find((region) => regions.codes.has(region!)) ?? site;
}
