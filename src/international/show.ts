import { SHORTEST_LOCAL } from '../core/lengths.js';
import { isNumber } from '../core/plans/plan.js';
import { showEleven } from '../core/plans/zone-seven.js';
import { digitsOf } from '../core/scan/characters.js';
import { groupsIn } from '../core/scan/groups.js';
import { readDialled } from './dialling.js';
import { type PhoneNumber } from './library.js';
import type { Region } from './region.js';

export interface Style {
  region: Region;
  /** The +7 cities whose codes are set apart. */
  cities: string[];
  lenient: boolean;
  /** Home numbers have their country code too. */
  international: boolean;
}

/** How a number is shown. Whatever this returns reads back as that number. */
export function show(
  number: PhoneNumber,
  { region, cities, lenient, international }: Style,
): string {
  const inZoneSeven = region.callingCode === '7';
  if (/^\+7\d{10}$/.test(number.number)) {
    const shown = showEleven(number.number.slice(1), cities);
    // "8 800 …" means a +7 number only where 8 is the prefix for one.
    return inZoneSeven && !international ? shown : shown.replace(/^8/, '+7');
  }
  // Shorter ones would pass for endings or extensions in a list.
  const isLongEnough = number.nationalNumber.length >= SHORTEST_LOCAL;
  if (number.country === region.country && isLongEnough && !inZoneSeven && !international) {
    const national = number.formatNational();
    const written = {
      digits: digitsOf(national),
      groups: groupsIn(national),
      plus: false,
      bracketed: 0,
    };
    const again = readDialled(written, region, lenient);
    // A few national forms would read back as another number, or as a local one.
    if (isNumber(again) && again.number === number.number) return national;
  }
  return number.formatInternational();
}
