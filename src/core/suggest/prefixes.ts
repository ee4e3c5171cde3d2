/** Numbers that come out when something in front of them is left off. */
import { areaOfDamaged } from '../read/area.js';
import { isAtHome, isNumber, isRefusedAs, unbroken, type PlanNumber } from '../plans/plan.js';
import { ZONE_SEVEN } from '../plans/zone-seven.js';
import type { Context } from '../read/context.js';
import { weigh } from '../read/doubts.js';
import { isWhole, readNumber, type Piece } from '../read/number.js';
import {
  digitCount,
  gapOf,
  isSetApart,
  LONGEST_COUNTRY_CODE,
  LONGEST_DIALLED,
  shapeOf,
  SHORTEST_LOCAL,
  type Group,
} from '../scan/groups.js';
import { alone, type Kind, type Offer } from './meaning.js';

/** The commonest first. */
const CODE_LENGTHS = [3, 4, 5, 2];
const OLD_CODE = 4;
const SEVEN_IN_PAIRS = '3,2,2';

/** The groups without `count` of their digits, from the one at `from` on. */
function without(groups: Group[], from: number, count: number): Group[] {
  const kept: Group[] = [];
  let [read, offset] = [0, 0];
  for (const group of groups) {
    const digits = [...group.digits].filter(() => read++ < from || read > from + count).join('');
    if (digits) kept.push({ ...group, digits, offset, gap: offset ? group.gap : gapOf() });
    offset += digits.length;
  }
  return kept;
}

/** An offer of the home number that `groups` spell, if they spell one. */
function offerHome(groups: Group[], context: Context): Offer | undefined {
  if (!groups.length) return;
  const piece = weigh(readNumber(groups, undefined, { ...context, known: undefined }), context);
  const { reading, area } = piece;
  if (piece.local || !isNumber(reading) || !isWhole(piece)) return;
  const isForeign = !isAtHome(reading, context.plan) && reading.digits === piece.digits;
  if (!isForeign) return { meanings: [alone(reading)], area };
}

/** How many leading digits may be prefixes: the shortest run of them first. */
function prefixLengths({ digits, plus, groups }: Piece, { plan }: Context): number[] {
  const { callingCode, trunk, formerTrunk } = plan.habits;
  const prefixes = [callingCode, trunk, '0', formerTrunk];
  // "+84 912…" names a country, so its plus is no slip.
  const namesCountry = groups.length > 1 && groups[0]!.digits.length === 2;
  const lengths = plus && !namesCountry ? [0] : [];
  for (let at = 0, count = 0; count < 3; count++) {
    const prefix = prefixes.find((one) => one && digits.startsWith(one, at));
    if (!prefix || (plus && namesCountry && !at && prefix !== callingCode)) break;
    lengths.push((at += prefix.length));
  }
  // One trunk prefix belongs there.
  return !plus && lengths.length === 1 && trunk && digits.startsWith(trunk) ? [] : lengths;
}

/** A foreign number after "+00", "+0", "+10" or, where nobody dials it, "00". */
function afterZeros({ digits, plus }: Piece, { plan }: Context): PlanNumber | undefined {
  const zeros = (plus ? /^(0(11|0)?|8?10)/ : /^00/).exec(digits)?.[0];
  const reading = zeros && plan.read(unbroken(digits.slice(zeros.length), true));
  return reading && isNumber(reading) ? reading : undefined;
}

/** "+7 8 908…", "+(516) 733-8412", "+49 49 171…". */
export const withoutStrayPrefix: Kind = (piece, context) => {
  const { digits, groups, plus, reading } = piece;
  if (piece.local || digits.length > LONGEST_DIALLED || digits.length < SHORTEST_LOCAL) return;
  // Taking digits away cannot mend a number that is too short, unless it was taken for a call abroad.
  if (isNumber(reading) || (!plus && reading.code === 'too-short' && !digits.startsWith('00')))
    return;
  const isCallAbroad = reading.code === 'unsupported-country' && digits.startsWith('00');
  for (const length of isCallAbroad ? [] : prefixLengths(piece, context)) {
    const offer = offerHome(without(groups, 0, length), context);
    if (!offer) continue;
    // A prefix that belongs there is not what was doubted.
    const isAsTyped = offer.meanings[0]![0]!.number.digits === reading.guesses?.[0]?.digits;
    if (!isAsTyped) return { ...offer, reason: 'stray-prefix' };
  }
  const [first, second] = groups;
  const doubled = plus && first!.digits === second?.digits;
  const abroad = doubled ? context.plan.find(digits.slice(first!.digits.length)) : undefined;
  const number = abroad && isNumber(abroad) ? abroad : afterZeros(piece, context);
  if (number) return { reason: 'stray-prefix', meanings: [alone(number)] };
};

/** "(8432) 291-19-26": the city's code gave its last digit to the numbers, and has it still. */
export const withOldCodeShortened: Kind = ({ digits, groups, bracketed }, context) => {
  const at = bracketed
    ? groups.findIndex((_, count) => digitCount(groups, 0, count) === bracketed)
    : groups.findIndex((group) => group.digits.length === OLD_CODE) + 1;
  if (at < 1 || groups[at - 1]!.digits.length < OLD_CODE || digits.length > LONGEST_DIALLED) return;
  const codeEnd = digitCount(groups, 0, at);
  const isRepeated = digits[codeEnd - 1] === digits[codeEnd];
  const fits = bracketed
    ? isRepeated || shapeOf(groups.slice(at)) === SEVEN_IN_PAIRS
    : isRepeated && codeEnd <= OLD_CODE + 1 && context.plan.habits === ZONE_SEVEN;
  return fits ? offerHome(without(groups, codeEnd - 1, 1), context) : undefined;
};

/** "(4950 657-41-28", "9495) 329-58-46": without Shift, the keys of the brackets give 9 and 0. */
export const withBracketMended: Kind = ({ digits, groups, bracketed }, context) => {
  const opened = groups.findIndex(({ gap }) => gap.open);
  if (opened < 0 === !bracketed || digits.length > LONGEST_DIALLED) return;
  for (const length of CODE_LENGTHS) {
    const at = bracketed ? bracketed - length - 1 : digitCount(groups, 0, opened) + length;
    const isBracket = digits[at] === (bracketed ? '9' : '0');
    const offer = isBracket && offerHome(without(groups, at, 1), context);
    if (offer) return offer;
  }
};

/** "(44207) 451-6294": a country code shares a bracket with the area code, and has no plus. */
export const withCodesParted: Kind = (piece, { plan }) => {
  const { digits, plus, bracketed } = piece;
  if (plus || bracketed <= LONGEST_COUNTRY_CODE || areaOfDamaged(piece, plan)) return;
  const number = plan.read(unbroken(digits, true));
  // A plan that names no country has not checked that the number exists.
  return isNumber(number) && number.country ? { meanings: [alone(number)] } : undefined;
};

/** The whole number after one or two short groups, if `accepts` its digits. */
function afterLeadingGroups(
  { groups, digits, plus, reading }: Piece,
  context: Context,
  accepts: (rest: string, skipped: number) => boolean,
) {
  if (plus || digits.length > LONGEST_DIALLED || digits[0] === '0') return;
  if (isRefusedAs(reading, 'too-short')) return;
  for (const count of [1, 2].filter((count) => count < groups.length)) {
    const length = digitCount(groups, 0, count);
    // A hotline may be as long as a local number, and is then set apart.
    const longest = isSetApart(groups[count]!) ? SHORTEST_LOCAL : SHORTEST_LOCAL - 1;
    if (length > longest || !accepts(digits.slice(length), length)) continue;
    const offer = offerHome(without(groups, 0, length), context);
    if (offer) return { ...offer, reason: 'stray-prefix' as const };
  }
}

/** "(495) 8 908 127-16-69": a form's code or an outside line stands before the trunk prefix. */
export const withoutCodeBeforeTrunk: Kind = (piece, context) => {
  const { trunk } = context.plan.habits;
  return trunk ? afterLeadingGroups(piece, context, (rest) => rest.startsWith(trunk)) : undefined;
};

/** "9-926-214-37-50": one digit stands apart before a whole number. */
export const withoutStrayDigit: Kind = (piece, context) => {
  const { trunk, callingCode } = context.plan.habits;
  // After a prefix that belongs there, the digit too many is somewhere else.
  if ([trunk, callingCode].includes(piece.groups[0]!.digits)) return;
  return afterLeadingGroups(piece, context, (_, skipped) => skipped === 1);
};

/** "643-843-2314480": digits of some other meaning stand before a whole number. */
export const withoutLeadingGroups: Kind = (piece, context) =>
  // One digit more is as likely a doubled one, somewhere else.
  afterLeadingGroups(piece, context, (_, skipped) => skipped > 1);
