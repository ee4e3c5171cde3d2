/** Reads national digits in a country other than the plan's own. */
import { LONGEST_COUNTRY_CODE } from '../core/lengths.js';
import { isNumber, type PlanOptions } from '../core/plans/plan.js';
import { groupsIn, shapeOf } from '../core/scan/groups.js';
import { judgeExactly, judgeNational } from './judge.js';
import { isCountry, isMobile, type PhoneNumber } from './library.js';
import { regionOf, type Region } from './region.js';

/** The numbers that a person in `region` may mean by these digits, if they made no slip. */
function numbersIn(digits: string, region: Region): PhoneNumber[] {
  const { callingCode, trunk } = region;
  // `judgeNational` does not drop Russia's 8, which after +7 may be a doubled digit.
  const withoutTrunk = callingCode === '7' && digits.startsWith(trunk) ? digits.slice(1) : digits;
  const verdicts = [judgeNational(withoutTrunk, region, false)];
  if (digits.startsWith(callingCode)) verdicts.push(judgeExactly(digits, false));
  return verdicts.filter(isNumber);
}

/** The numbers that some groups of digits may be in other countries than the plan's own. */
export interface OtherCountries {
  /** Under a picker's flag, a message names what is wrong in that country. */
  hasFlag: boolean;
  /** For digits that are a number at home too. */
  besideNumber(groups: string[]): PhoneNumber[];
  /** For digits that are refused at home: the numbers to offer first, and those to offer last. */
  forRefusal(groups: string[]): [first: PhoneNumber[], last: PhoneNumber[]];
}

/** Only a mobile counts in a country that is guessed, since almost any digits are a German landline. */
const mobilesIn = (groups: string[], region: Region | undefined) =>
  region ? numbersIn(groups.join(''), region).filter(isMobile) : [];

/** Shorter digits too often open with a calling code by chance, and trying it would fetch that country's data. */
const FEWEST_WITH_CODE = { refused: 10, stored: 11 };

/** "33 6 47 20 58 13": a calling code that lacks its plus, before a mobile in its own country's groups. */
function mobilesAfterCode(groups: string[], home: Region, fewest: number): PhoneNumber[] {
  const [code = '', ...rest] = groups;
  const digits = groups.join('');
  const mayBeCode =
    code.length <= LONGEST_COUNTRY_CODE && ![home.callingCode, home.trunk].includes(code);
  if (!mayBeCode || digits.length < fewest) return [];
  const number = judgeExactly(digits, false);
  if (!isNumber(number) || number.countryCallingCode !== code || !isMobile(number)) return [];
  const shape = shapeOf(rest.map((digits) => ({ digits })));
  const usual = shapeOf(groupsIn(number.formatInternational()).slice(1));
  return shape === usual ? [number] : [];
}

/** Reads digits in the visitor's country, the site's and the language's, where those are not `home`, and in the one that they name. */
export function otherCountriesOf(
  { visitorCountry, siteCountry, languageCountry }: PlanOptions,
  home: Region,
): OtherCountries {
  const [visitor, site, ofLanguage] = [visitorCountry, siteCountry, languageCountry].map((name) => {
    const country = `${name}`.toUpperCase();
    const region = isCountry(country) ? regionOf(country) : undefined;
    return region?.callingCode === home.callingCode ? undefined : region;
  });
  const atSite = (groups: string[]) => (site ? numbersIn(groups.join(''), site) : []);

  /** Where lengths vary, a mistyped number is a landline too. One that is meant has its area code set apart. */
  const isLikely = (number: PhoneNumber, [first]: string[]) =>
    isMobile(number) || !site!.lengthsVary || number.formatNational().match(/\d+/)![0] === first;

  return {
    hasFlag: !!siteCountry,
    besideNumber: (groups) => [
      ...mobilesIn(groups, visitor),
      ...atSite(groups),
      ...mobilesAfterCode(groups, home, FEWEST_WITH_CODE.stored),
    ],
    forRefusal: (groups) => [
      [...mobilesIn(groups, visitor), ...atSite(groups).filter((one) => isLikely(one, groups))],
      [
        ...mobilesAfterCode(groups, home, FEWEST_WITH_CODE.refused),
        ...mobilesIn(groups, ofLanguage),
      ],
    ],
  };
}
