/** Entries that hold no subscriber's number. A number that has only lost a digit is not among them. */
import { LONGEST_AREA_CODE, LONGEST_COUNTRY_CODE, SHORTEST_LOCAL } from '../lengths.js';
import { isNumber, type Plan } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import type { Piece } from '../read/number.js';
import { matchAt } from '../scan/characters.js';
import type { Offer } from './meaning.js';

/** Known everywhere, and so likelier than an ending with the same digits. */
const EMERGENCY = /^(112|911|999|0[1-4]|10[1-4])$/;
const EMPTY_BRACKETS = /[- ]{0,3}\( {0,20}\)/y;
const FILLERS = ['2345678', '234567', '23456', '23456789'];

/** The digits without the home country's code, or its trunk prefix. */
function withoutPrefix(digits: string, { habits }: Plan): string {
  const prefix = [habits.callingCode, habits.trunk].find((one) => one && digits.startsWith(one));
  return digits.slice(prefix?.length);
}

export function isAreaCode(digits: string, plan: Plan): boolean {
  const leadsLandline = (code: string) =>
    FILLERS.some((filler) => {
      const number = plan.find(plan.habits.callingCode + code + filler);
      return isNumber(number) && number.landline && !number.unlisted;
    });
  const fits = (code: string) => code.length > 2 && code.length <= LONGEST_AREA_CODE;
  return [digits, withoutPrefix(digits, plan)].filter(fits).some(leadsLandline);
}

/** "(000) 000-00-00", "7-111-1111111", "8 (   )". After a number, two zeros are an ending. */
export function isPlaceholder({ digits, end }: Piece, { plan, previous, text }: Context): boolean {
  const rest = withoutPrefix(digits, plan);
  if (!rest && matchAt(EMPTY_BRACKETS, text, end)) return true;
  if (/^0+$/.test(digits)) return !previous || digits.length !== 2;
  return digits.length >= SHORTEST_LOCAL && [digits, rest].some((one) => /^(\d)\1*$/.test(one));
}

/** "(495)", "+7", "+7 495". */
export function isBareCode({ digits, plus, end, local, groups }: Piece, { text, plan }: Context) {
  const rest = withoutPrefix(digits, plan);
  if (!rest || (plus && digits.length <= LONGEST_COUNTRY_CODE)) return true;
  if (/\p{Pe}/u.test(text[end - 1]!)) return rest.length <= LONGEST_AREA_CODE && groups.length <= 3;
  const isOneGroup = groups.length === 1 || groups.at(-1)!.digits === rest;
  return !local && isOneGroup && rest.length < SHORTEST_LOCAL && isAreaCode(digits, plan);
}

/** "112", "(4852) 02". `ending` is what the digits may be after the number before. */
export function asService(
  piece: Piece,
  ending: Offer | undefined,
  { plan }: Context,
): Offer | undefined {
  const { digits, groups, plus, bracketed } = piece;
  const last = groups.at(-1)!.digits;
  const mayBeLocal = piece.local && !bracketed;
  if (mayBeLocal || !plan.habits.services.test(last)) return;
  const code = digits.slice(0, -last.length);
  const followsCode = bracketed === code.length || (groups.length <= 3 && isAreaCode(code, plan));
  if (code ? !followsCode || code.length > LONGEST_AREA_CODE + 1 : plus) return;
  if (ending && !code && !EMERGENCY.test(last))
    return { ...ending, meanings: [...ending.meanings, []] };
  const asEnding = code ? [] : (ending?.meanings.slice(0, 1) ?? []);
  return { reason: 'service-number', meanings: [[], ...asEnding] };
}
