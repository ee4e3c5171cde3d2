/** Which numbers the preview lists, and whether it has anything to say. */
import type { Phone } from '../core/index.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { digitsOf, typedDigitsOf } from '../core/scan/characters.js';

const INSIDE_A_NUMBER = /^[-. ()/]*$/;

/** The country that a number must be in, if that is not home. */
export function countryAbroadOf({ country, stored }: Phone, plan: Plan): string | undefined {
  const number = country && plan.open(stored.split(';')[0]!);
  return number && isNumber(number) ? number.abroad : undefined;
}

/** Whether the preview would only say what the text does. */
export const repeatsText = (text: string, phones: Phone[]): boolean =>
  phones.map(({ display }) => display).join(', ') === text.trim().replaceAll('\n', ', ');

/** Whether more digits could make another number of those that were read as `phone`. */
function mayGrow(phone: Phone, text: string, plan: Plan): boolean {
  const typed = typedDigitsOf(text.slice(phone.start, phone.end));
  const digits = digitsOf(phone.uri);
  const number = plan.find(digits);
  if (phone.stored.includes(';') || !isNumber(number)) return true;
  const { trunk, callingCode } = plan.habits;
  const mayHavePrefix = [trunk, callingCode].some((prefix) => prefix && typed.startsWith(prefix));
  const isLocal = typed.length < number.nationalLength + (mayHavePrefix ? 1 : 0);
  return isLocal || isNumber(plan.find(`${digits}0`));
}

/** All but the number at the caret, if that may be the start of a longer one. */
export function withoutUnfinished(
  phones: Phone[],
  text: string,
  caret: number,
  plan: Plan,
): Phone[] {
  const current = phones.findLast(({ start }) => start <= caret);
  const isAtCaret = current && INSIDE_A_NUMBER.test(text.slice(current.end, caret));
  const isUnfinished = isAtCaret && mayGrow(current, text, plan);
  return isUnfinished ? phones.filter((phone) => phone !== current) : phones;
}
