/** The name of a country beside a number. */
import { isNumber } from '../core/plans/plan.js';
import { digitsOf } from '../core/scan/characters.js';
import type { Wording } from './words.js';

const SHOWN_WITH_PLUS = /^\(?\+[-\d ()]+/;

export const inBrackets = (country: string | undefined, { nameOf }: Wording): string =>
  country ? ` (${nameOf(country)})` : '';

/** A number as the field shows it, followed by its country if that is not home. */
export function withCountry(shown: string, wording: Wording): string {
  const { plan } = wording;
  const digits = plan?.country && SHOWN_WITH_PLUS.exec(shown)?.[0];
  const number = digits && plan.find(digitsOf(digits));
  return shown + inBrackets(number && isNumber(number) ? number.abroad : undefined, wording);
}
