import { habitsOf, type NationalHabits } from './habits.js';
import {
  callingCodeOf,
  numberingPlan,
  rangeOf,
  type CountryCode,
  type NumberingPlan,
} from './library.js';

/** How numbers are dialled in one region, by its metadata and its habits. */
export interface Region extends NationalHabits {
  country: CountryCode;
  callingCode: string;
  /** Matches the prefix that dials abroad. */
  dialOut: RegExp;
  /** What may be dialled before a national number; empty if nothing is. */
  trunk: string;
  /** Most national numbers are written with it. */
  writesTrunk: boolean;
  /** They are hardly ever written without it, so digits that lack it are something else. */
  needsTrunk: boolean;
  usualLength: number;
  /** Landlines have so many lengths that almost any digits are one. */
  lengthsVary: boolean;
}

const MOST_FIXED_LENGTHS = 3;

export const lengthsOf = (plan: NumberingPlan, type: 'mobile' | 'fixed-line') =>
  rangeOf(plan, type)?.possibleLengths() ?? plan.possibleLengths();

export const lengthsVary = (plan: NumberingPlan): boolean =>
  lengthsOf(plan, 'fixed-line').length > MOST_FIXED_LENGTHS;

const regions = new Map<CountryCode, Region>();

function describeRegion(country: CountryCode): Region {
  const plan = numberingPlan(country);
  const formats = plan.formats();
  const trunk = plan.nationalPrefix() || '';
  const habits = habitsOf(country);
  const inMostFormats = (test: (format: (typeof formats)[number]) => boolean) =>
    !!trunk && !habits.mobilesLackTrunk && formats.filter(test).length * 2 >= (formats.length || 1);
  return {
    country,
    callingCode: callingCodeOf(country),
    dialOut: new RegExp(`^(?:${plan.IDDPrefix()})`),
    trunk,
    writesTrunk: inMostFormats((format) => format.usesNationalPrefix()),
    needsTrunk: inMostFormats((format) =>
      format.nationalPrefixIsMandatoryWhenFormattingInNationalFormat(),
    ),
    usualLength: Math.max(...lengthsOf(plan, 'mobile')),
    lengthsVary: lengthsVary(plan),
    ...habits,
  };
}

export function regionOf(country: CountryCode): Region {
  if (!regions.has(country)) regions.set(country, describeRegion(country));
  return regions.get(country)!;
}
