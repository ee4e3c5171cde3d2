import { SHORTEST_LOCAL } from './lengths.js';
import { ENGLISH, findLocale, isOptIn } from './messages.js';
import type { PlanNumber } from './plans/plan.js';
import type { Call } from './read/context.js';
import type { Phone, Span } from './types.js';

export const LONGEST_TEXT = 100_000;

/** The language's own word, unless a server that has loaded no language would then refuse the text. */
function wordBefore(extension: string, number: PlanNumber, language: string | undefined): string {
  const [tag, { extension: word, isExtensionSuffix }] = findLocale(language);
  // After a suffix word, this many digits would read back as another number.
  const isLong = extension.length >= SHORTEST_LOCAL;
  // The default plan knows the words of opt-in languages only as suffixes, and the marked ones not at all.
  const isInDefaultPlan = !number.callingCode;
  const isRefused =
    isInDefaultPlan && isOptIn(tag) ? isExtensionSuffix || isLong : isExtensionSuffix && isLong;
  return isRefused ? ENGLISH.extension : word;
}

export const showCall = ({ number, extension }: Call, language: string | undefined): string =>
  extension
    ? `${number.display} ${wordBefore(extension, number, language)} ${extension}`
    : number.display;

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
