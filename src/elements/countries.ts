/** Which country to name beside a number. */
import { nameOfCountry } from './country-names.js';
import type { Phone } from '../core/index.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { digitsOf } from '../core/scan/characters.js';

const SHOWN_WITH_PLUS = /^\(?\+[-\d ()]+/;

/** A country that the number must be in, and that is not home. Home too, if another is on offer. */
export function countryToName({ country, stored, suggestions }: Phone, plan: Plan) {
  const number = country && plan.open(stored.split(';')[0]!);
  return number && isNumber(number) ? (number.abroad ?? (suggestions && plan.country)) : undefined;
}

export const inBrackets = (country: string | undefined, language: string): string =>
  country ? ` (${nameOfCountry(country, language)})` : '';

/** A number as the field shows it, followed by its country if that is not home. */
export function withCountry(shown: string, plan: Plan | undefined, language: string): string {
  const digits = plan?.country && SHOWN_WITH_PLUS.exec(shown)?.[0];
  const number = digits && plan.find(digitsOf(digits));
  return shown + inBrackets(number && isNumber(number) ? number.abroad : undefined, language);
}
