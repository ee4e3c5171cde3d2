/** Reads national digits in a country other than the plan's own. */
import { isNumber, type PlanOptions } from '../core/plans/plan.js';
import { judgeExactly, judgeNational } from './judge.js';
import { isCountry, isLandline, isMobile, type PhoneNumber } from './library.js';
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

/**
 * Reads digits in the visitor's country and the site's, where those are not `home`. Only a mobile
 * counts in the visitor's, since almost any digits are a German landline.
 */
export function readerElsewhere({ visitorCountry, siteCountry }: PlanOptions, home: Region) {
  const [visitor, site] = [visitorCountry, siteCountry].map((name) => {
    const country = `${name}`.toUpperCase();
    const region = isCountry(country) ? regionOf(country) : undefined;
    return region?.callingCode === home.callingCode ? undefined : region;
  });
  if (!visitor && !site) return;
  const fitsSite = (number: PhoneNumber) =>
    isMobile(number) || (isLandline(number) && !site!.lengthsVary);
  return (digits: string): PhoneNumber[] => [
    ...(visitor ? numbersIn(digits, visitor).filter(isMobile) : []),
    ...(site ? numbersIn(digits, site).filter(fitsSite) : []),
  ];
}
