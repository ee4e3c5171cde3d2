/** Numbers that come out when a few stray digits are left out. */
import { LONGEST_COUNTRY_CODE, LONGEST_DIALLED, SHORTEST_LOCAL } from '../lengths.js';
import { isAtHome, isNumber, isRefusedAs, unbroken, type Habits } from '../plans/plan.js';
import { areaOfDamaged } from '../read/area.js';
import { withDoubts } from '../read/doubts.js';
import { readAltered, type Piece } from '../read/number.js';
import { digitCount, isSetApart, keepDigits, shapeOf } from '../scan/groups.js';
import type { ProblemReason } from '../types.js';
import { alone, type Kind } from './meaning.js';

/** The commonest first. */
const CODE_LENGTHS = [3, 4, 5, 2];
const OLD_CODE = 4;
const NEW_LOCAL = 7;

/** Says which digits of a piece may be stray, the likeliest first. */
type Slip = (piece: Piece, habits: Habits) => { from: number; count: number }[];

const leading = (count: number) => ({ from: 0, count });

/** Offers the first home number that is left without the digits that `slip` names. */
const leavingOut =
  (slip: Slip, reason?: ProblemReason): Kind =>
  (piece, context) => {
    if (piece.digits.length > LONGEST_DIALLED || isNumber(piece.judged)) return;
    for (const { from, count } of slip(piece, context.plan.habits)) {
      const groups = keepDigits(piece.groups, (place) => place < from || place >= from + count);
      if (!groups.length) continue;
      const rest = withDoubts(readAltered(groups, undefined, context), context);
      const { judged, area } = rest;
      if (rest.local || !isNumber(judged)) continue;
      const isForeign = !isAtHome(judged, context.plan) && judged.digits === rest.digits;
      // A prefix that belongs there is not what was doubted.
      const isAsTyped = judged.digits === piece.judged.guesses?.[0]?.digits;
      if (!isForeign && !isAsTyped) return { reason, meanings: [alone(judged)], area };
    }
  };

/** "+7 8 908…", "+(516) 733-8412", "+49 49 171…": up to three prefixes, or only the plus. */
export const withoutStrayPrefix = leavingOut(({ digits, plus, groups, local, judged }, habits) => {
  const { callingCode, trunk, formerTrunk } = habits;
  if (local || (digits.startsWith('00') && isRefusedAs(judged, 'unsupported-country'))) return [];
  // In +1 countries, a leading 0 marks a foreign number.
  const prefixes = [callingCode, trunk, formerTrunk, (plus || callingCode !== '1') && '0'];
  // "+84 912…" names a country, so its plus is no slip.
  const namesCountry = plus && groups.length > 1 && groups[0]!.digits.length === 2;
  const lengths = plus && !namesCountry ? [0] : [];
  for (let at = 0, count = 0; count < 3; count++) {
    const prefix = prefixes.find((one) => one && digits.startsWith(one, at));
    if (!prefix || (namesCountry && !at && prefix !== callingCode)) break;
    lengths.push((at += prefix.length));
  }
  const isOnlyTrunk = !plus && lengths.length === 1 && trunk && digits.startsWith(trunk);
  return isOnlyTrunk ? [] : lengths.map(leading);
}, 'stray-prefix');

/** "(8432) 291-19-26": the city's code gave its last digit to the numbers, and has it still. */
export const withOldCodeShortened = leavingOut(({ digits, groups, bracketed, judged }, habits) => {
  const at = bracketed
    ? groups.findIndex((_, count) => digitCount(groups, 0, count) === bracketed)
    : groups.findIndex((group) => group.digits.length === OLD_CODE) + 1;
  const codeEnd = digitCount(groups, 0, at);
  if (at < 1 || groups[at - 1]!.digits.length < OLD_CODE || digits.length - codeEnd !== NEW_LOCAL)
    return [];
  const isRepeated = digits[codeEnd - 1] === digits[codeEnd];
  const isUnknown = codeEnd === OLD_CODE && !isNumber(judged) && judged.reason === 'unknown-code';
  const isSetOff = bracketed && (isRepeated || isUnknown || shapeOf(groups.slice(at)) === '3,2,2');
  const fits = isSetOff || (isRepeated && codeEnd <= OLD_CODE + 1);
  return fits && habits.oldCodes?.test(digits.slice(0, codeEnd))
    ? [{ from: codeEnd - 1, count: 1 }]
    : [];
});

/** "(4950 657-41-28", "9495) 329-58-46": without Shift, the keys of the brackets give 9 and 0. */
export const withBracketMended = leavingOut(({ digits, groups, bracketed }) => {
  const opening = groups.findIndex(({ gap }) => gap.open);
  const keyAt = (key: string, place: (length: number) => number) =>
    CODE_LENGTHS.map(place).flatMap((from) => (digits[from] === key ? { from, count: 1 } : []));
  if (opening < 0) return bracketed ? keyAt('9', (length) => bracketed - length - 1) : [];
  return bracketed ? [] : keyAt('0', (length) => digitCount(groups, 0, opening) + length);
});

/** The first group and the first two, where those are short and `isStray` holds for their length. */
function leadInsOf({ groups, digits, plus }: Piece, isStray: (length: number) => unknown) {
  if (plus || digits[0] === '0') return [];
  return groups.slice(1, 3).flatMap((next, at) => {
    const length = digitCount(groups, 0, at + 1);
    // A hotline may be as long as a local number, and is then set apart.
    const isShort = length < SHORTEST_LOCAL + Number(isSetApart(next));
    return isShort && isStray(length) ? leading(length) : [];
  });
}

/** "9-926-214-37-50", "(495) 8 908 127-16-69": one digit, or a code before the trunk prefix. */
export const withoutLeadIn = leavingOut((piece, { trunk, callingCode }) => {
  // After a prefix that belongs there, the digit too many is somewhere else.
  const isPrefixed = [trunk, callingCode].includes(piece.groups[0]!.digits);
  const leadsTrunk = (length: number) => trunk && piece.digits.startsWith(trunk, length);
  return leadInsOf(piece, (length) => leadsTrunk(length) || (length === 1 && !isPrefixed));
}, 'stray-prefix');

/** "643-843-2314480": digits of some other meaning stand before a whole number. */
export const withoutLeadingGroups = leavingOut(
  (piece) => leadInsOf(piece, (length) => length > 1),
  'stray-prefix',
);

/** A foreign number after its code written twice, after "+00" or "+10" or, where nobody dials it, "00". */
export const afterStrayWayOut: Kind = ({ digits, plus, local, groups }, { plan }) => {
  const [first, second] = groups.map((group) => group.digits);
  const doubled = plus && first === second && first;
  const stray = doubled || (plus ? /^(0(11|0)?|8?10)/ : /^00/).exec(digits)?.[0];
  const number = stray && !local && plan.read(unbroken(digits.slice(stray.length), true));
  if (number && isNumber(number)) return { reason: 'stray-prefix', meanings: [alone(number)] };
};

/** "(44207) 451-6294": a country code shares a bracket with the area code, and has no plus. */
export const withCodesParted: Kind = (piece, { plan }) => {
  const { digits, plus, bracketed } = piece;
  if (plus || bracketed <= LONGEST_COUNTRY_CODE || areaOfDamaged(piece, plan)) return;
  const number = plan.read(unbroken(digits, true));
  // A plan that names no country has not checked that the number exists.
  return isNumber(number) && number.country ? { meanings: [alone(number)] } : undefined;
};
