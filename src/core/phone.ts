import { findLocale } from './messages.js';
import type { PlanNumber } from './plan.js';
import type { Phone, Span } from './types.js';

export const LONGEST_TEXT = 100_000;

/** A number and its extension in each of the ways that they are written. */
export function toPhone(
  number: PlanNumber,
  extension: string | undefined,
  { start, end }: Span,
  locale: string | undefined,
): Phone {
  const suffix = extension ? `;ext=${extension}` : '';
  const shownSuffix = extension ? ` ${findLocale(locale)[1].extension} ${extension}` : '';
  const phone: Phone = {
    stored: number.stored + suffix,
    display: number.display + shownSuffix,
    uri: `tel:+${number.digits}${suffix}`,
    start,
    end,
  };
  if (number.country) phone.country = number.country;
  return phone;
}
