/** How the international plan reads the `phoneCode` option. */
import type { CodeRules } from '../core/plans/phone-codes.js';
import { CITY_CODES } from '../core/plans/zone-seven.js';
import { digitsOf } from '../core/scan/characters.js';
import { exampleIn } from './examples.js';
import type { Region } from './region.js';

/** A thousands separator leaves groups of at most this many digits. */
const THOUSANDS_GROUP = 3;

/** Whether the region writes its numbers with a break after `code`: "+33 1 …", but not "+44 1…". */
function endsAtBreak(code: string, region: Region): boolean {
  const groups = exampleIn(region, code)?.formatInternational().split(' ') ?? [];
  return digitsOf(groups.slice(0, 2).join('')) === code;
}

export function codeRulesOf(region: Region): CodeRules {
  const { callingCode } = region;
  if (callingCode === CITY_CODES.callingCode) return CITY_CODES;
  return {
    callingCode,
    digitsOf: (given) => (digitsOf(given).startsWith(callingCode) ? digitsOf(given) : ''),
    isWhole: (code) => code.length > THOUSANDS_GROUP || endsAtBreak(code, region),
  };
}

/** A +7 city's numbers are shown in its way under any country, if its code is given with the 7. */
export const CITIES_ABROAD: CodeRules = {
  ...CITY_CODES,
  digitsOf: (given) => (digitsOf(given)[0] === '7' ? CITY_CODES.digitsOf(given) : ''),
};
