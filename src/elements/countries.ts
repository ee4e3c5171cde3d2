/** The name of a country beside a number. */
import { nameOfCountry } from './country-names.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { digitsOf } from '../core/scan/characters.js';

const SHOWN_WITH_PLUS = /^\(?\+[-\d ()]+/;

export const inBrackets = (country: string | undefined, language: string): string =>
  country ? ` (${nameOfCountry(country, language)})` : '';

/** A number as the field shows it, followed by its country if that is not home. */
export function withCountry(shown: string, plan: Plan | undefined, language: string): string {
  const digits = plan?.country && SHOWN_WITH_PLUS.exec(shown)?.[0];
  const number = digits && plan.find(digitsOf(digits));
  return shown + inBrackets(number && isNumber(number) ? number.abroad : undefined, language);
}
