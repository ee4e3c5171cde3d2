/** How people write numbers in some countries, where the metadata is silent. */
import type { CountryCode } from './library.js';

export interface NationalHabits {
  /** A landline may end in a dash and the digits of a desk: 030 123456-0. */
  directDial?: boolean;
  /** A slash is as usual as the dash there, after any kind of number. */
  directDialAfterSlash?: boolean;
  /** A mobile as it is written within its area, and the digit stored before its area code. */
  localMobile?: { written: RegExp; mark: string };
  /** Its numbers have no area codes, so none is local. */
  hasNoAreas?: boolean;
  /** Landlines are written with the trunk prefix, and mobiles without. */
  mobilesLackTrunk?: boolean;
  /** National numbers as short as local ones, which no local number looks like. */
  nationwide?: RegExp;
  /** Prefixes that are out of use but still written: after the country code, and at home. */
  retired?: { afterCode: RegExp; atHome: RegExp };
  /** One that another country still uses, so that the number is only offered: 8 044…. */
  formerTrunk?: string;
  /** National numbers that belong to another calling code: the first pattern that fits decides. */
  sisters?: [national: RegExp, callingCode: string][];
  /** The length of most mobiles, where the longest in the metadata is a rare one. */
  usualLength?: number;
  /** Mobiles that the metadata gives to this region, and that are used all over its code's main country. */
  usedInMainCountry?: RegExp;
}

export const FRANCE = '33';

/** France and its overseas regions dial one another's numbers as national ones. */
const FRENCH: NationalHabits = {
  sisters: [
    [/^(26[239]|639|69[23])/, '262'],
    [/^(590|69[01])/, '590'],
    [/^[56]94/, '594'],
    [/^(596|69[67])/, '596'],
    [/^508/, '508'],
    [/^[1-7]/, FRANCE],
  ],
};

export const HABITS: Partial<Record<CountryCode, NationalHabits>> = {
  AD: { usualLength: 6 },
  AR: { localMobile: { written: /^15(\d{6,8})$/, mark: '9' } },
  AT: { directDial: true, directDialAfterSlash: true, usualLength: 10 },
  AX: { usualLength: 9 },
  BL: FRENCH,
  BR: { localMobile: { written: /^(9\d{8})$/, mark: '' } },
  CN: { mobilesLackTrunk: true },
  DE: { directDial: true },
  FI: { usualLength: 9 },
  FR: FRENCH,
  GE: { mobilesLackTrunk: true },
  GF: FRENCH,
  GG: { usedInMainCountry: /^7911/ },
  GM: { usualLength: 7 },
  GP: FRENCH,
  ID: { usualLength: 10 },
  IS: { usualLength: 7 },
  LB: { mobilesLackTrunk: true },
  LU: { hasNoAreas: true },
  MF: FRENCH,
  MM: { usualLength: 9 },
  MN: { mobilesLackTrunk: true },
  MQ: FRENCH,
  MX: { retired: { afterCode: /^1(?=\d{10}$)/, atHome: /^(01|04[45])(?=\d{10}$)/ } },
  NL: { usualLength: 9 },
  NP: { mobilesLackTrunk: true },
  PE: { mobilesLackTrunk: true },
  PM: { ...FRENCH, usualLength: 6 },
  RE: FRENCH,
  TK: { usualLength: 4 },
  TR: { nationwide: /^444\d{4}$/ },
  UA: { formerTrunk: '8' },
  WS: { usualLength: 7 },
  YT: FRENCH,
};

export const habitsOf = (country: CountryCode | undefined): NationalHabits =>
  (country && HABITS[country]) ?? {};
