/** Which numbers the preview lists, and whether it has anything to say. */
import type { Phone } from '../core/index.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { digitsOf, plainCharacters } from '../core/scan/characters.js';

const INSIDE_A_NUMBER = /^[-. ()/]*$/;

/** A country that the number must be in, and that is not home. Home too, if another is on offer. */
export function countryToName({ country, stored, suggestions }: Phone, plan: Plan) {
  const number = country && plan.open(stored.split(';')[0]!);
  return number && isNumber(number) ? (number.abroad ?? (suggestions && plan.country)) : undefined;
}

/** Whether the preview would say more than the text does. */
export function addsToText(text: string, phones: Phone[], plan: Plan): boolean {
  const shown = phones.map(({ display }) => display).join(', ');
  const repeatsText = shown === text.trim().replaceAll('\n', ', ');
  return !repeatsText || phones.some((phone) => countryToName(phone, plan));
}

/** Whether more digits could make another number of those that were read as `phone`. */
function mayGrow(phone: Phone, text: string, plan: Plan): boolean {
  const typed = digitsOf(plainCharacters(text.slice(phone.start, phone.end)));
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
