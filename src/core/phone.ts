import { SHORTEST_LOCAL } from './lengths.js';
import { ENGLISH, findLocale } from './messages.js';
import type { Call } from './read/context.js';
import type { Phone, Span } from './types.js';

export const LONGEST_TEXT = 100_000;

export function showCall({ number, extension }: Call, language: string | undefined): string {
  if (!extension) return number.display;
  const [, locale] = findLocale(language);
  // After a suffix word, this many digits would read back as another number.
  const isTooLong = locale.isExtensionSuffix && extension.length >= SHORTEST_LOCAL;
  return `${number.display} ${(isTooLong ? ENGLISH : locale).extension} ${extension}`;
}

/** A number and its extension in each of the ways that they are written. */
export function toPhone(call: Call, { start, end }: Span, locale: string | undefined): Phone {
  const { number, extension } = call;
  const suffix = extension ? `;ext=${extension}` : '';
  const phone: Phone = {
    stored: number.stored + suffix,
    display: showCall(call, locale),
    uri: `tel:+${number.digits}${suffix}`,
    start,
    end,
  };
  if (number.country) phone.country = number.country;
  if (number.type) phone.type = number.type;
  if (number.callingCode) {
    phone.callingCode = number.callingCode;
    phone.nationalNumber = number.digits.slice(number.callingCode.length);
  }
  return phone;
}
