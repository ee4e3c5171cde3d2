/** Where lengths vary, a number can swallow the next one's area code: 0221 123456 0221 12. */
import { LONGEST_AREA_CODE, SHORTEST_LOCAL } from '../lengths.js';
import { isNumber, unbroken, type Plan } from '../plans/plan.js';
import { digitCount, groupsIn, isOnly, shapeOf, type Group } from '../scan/groups.js';
import type { Context } from './context.js';
import type { Piece } from './number.js';

/** Vienna's 01 is shorter, and comes by chance in a number that is written in pairs. */
const SHORTEST_TELLING_CODE = 3;
/** People write 0151 apart, where the library shows 01512. */
const MOBILE_CODE = 4;
const ANY_LOCAL_NUMBER = '23456789';
const TRUNK_PREFIX = /^0[1-9]/;

/** A piece, and its place in the list that it was cut out of. */
export interface Cutting {
  piece: Piece;
  /** The list's first group. */
  opening: Group;
  /** The group after the piece. */
  next: Group | undefined;
  /** The piece before it. */
  previous?: Piece | undefined;
}

/** A group inside a number that another number could open with. */
interface InnerCode {
  /** It is the number's own first group, or its own area code. */
  isRepeat: boolean;
  /** What stands before it is no whole number. */
  isEarly: boolean;
  digitsAfter: number;
}

/** Whether these digits are a trunk prefix and a whole area code. */
function isDialledCode(digits: string, plan: Plan): boolean {
  if (!TRUNK_PREFIX.test(digits) || digits.length > LONGEST_AREA_CODE) return false;
  const trial = plan.read(unbroken(digits + ANY_LOCAL_NUMBER));
  if (!isNumber(trial)) return false;
  if (trial.mobile) return digits.length === MOBILE_CODE;
  return trial.landline && groupsIn(plan.showInOwnCountry!(trial))[0]!.digits === digits;
}

/** It is a trunk prefix and an area code, or the prefix that the list opens with, such as 0049. */
export const isOpeningCode = ({ digits }: Group, opening: Group, plan: Plan): boolean =>
  (digits[0] === '0' && digits === opening.digits) || isDialledCode(digits, plan);

export const followsSpace = (group: Group | undefined): boolean =>
  !!group && isOnly(group.gap, 'space');

/** No local number starts with 0, so a group before one is no area code. */
const opensLocalNumber = (group: Group | undefined) =>
  followsSpace(group) && group!.digits[0] !== '0';

function innerCodesOf({ piece, next }: Cutting, plan: Plan): InnerCode[] {
  const { groups, judged, local } = piece;
  if (!isNumber(judged) || !judged.directDial || local) return [];
  const localStart = groups.findIndex((_, at) => digitCount(groups, at) < judged.nationalLength);
  return groups.flatMap((group, at) => {
    const { digits } = group;
    const after = groups[at + 1] ?? next;
    if (!at || digits[0] !== '0' || digits.length < SHORTEST_TELLING_CODE) return [];
    if (!followsSpace(group) || !opensLocalNumber(after)) return [];
    const isFirstAgain = digits === groups[0]!.digits;
    if (!isFirstAgain && !isDialledCode(digits, plan)) return [];
    const isRepeat = isFirstAgain || digits.slice(1) === groups[localStart - 1]?.digits;
    const isEarly = digitCount(groups, isFirstAgain ? 1 : localStart, at) < SHORTEST_LOCAL;
    return { isRepeat, isEarly, digitsAfter: digitCount(groups, at + 1) };
  });
}

/** Such a piece may be the end of one number and the start of the next. */
export const lacksPrefix = ({ digits, judged }: Piece): boolean =>
  isNumber(judged) && digits.length === judged.nationalLength;

/** A list that opens with no prefix, or with 00, seldom goes on with a trunk prefix. */
const expectsTrunkPrefixes = ({ opening }: Cutting) =>
  opening.gap.plus || TRUNK_PREFIX.test(opening.digits);

/** A mere space parts the piece from a neighbour, so the cut may belong elsewhere. */
const isLooselyCut = ({ piece: { groups }, opening, next }: Cutting) =>
  followsSpace(next) || (groups[0] !== opening && followsSpace(groups[0]));

/**
 * An area code inside a number may be a desk's digits by chance. That is unlikely before a whole
 * local number, for a repeat of the number's own code, and in a list with only spaces.
 */
export function swallowsAreaCode(cutting: Cutting, { plan }: Context): boolean {
  return innerCodesOf(cutting, plan).some(({ isRepeat, isEarly, digitsAfter }) => {
    const mayOpenNumber = lacksPrefix(cutting.piece) ? digitsAfter > 0 : !isEarly;
    if (!mayOpenNumber) return false;
    if (digitsAfter >= SHORTEST_LOCAL || (isRepeat && !isEarly)) return true;
    return isLooselyCut(cutting) && expectsTrunkPrefixes(cutting);
  });
}

/**
 * An area code and a few digits at its end may be a desk, and not a number left unfinished. That is
 * worth offering where marks set the piece off, where another number plainly follows it, or where
 * it ends the list and is grouped like the piece before.
 */
export function endsInLongDesk(cutting: Cutting, { plan }: Context): boolean {
  const { piece, previous, opening, next } = cutting;
  if (innerCodesOf(cutting, plan).some(({ digitsAfter }) => digitsAfter >= SHORTEST_LOCAL))
    return false;
  if (!isLooselyCut(cutting)) return true;
  if (next) return isOpeningCode(next, opening, plan);
  return !!previous && shapeOf(previous.groups) === shapeOf(piece.groups);
}

/** Its own area code comes again, with too few digits after it for another whole number. */
export const endsInRepeat = (cutting: Cutting, { plan }: Context): boolean =>
  innerCodesOf(cutting, plan).some(
    ({ isRepeat, isEarly, digitsAfter }) => isRepeat && !isEarly && digitsAfter < SHORTEST_LOCAL,
  );

export const endsWithAreaCode = (cutting: Cutting, { plan }: Context): boolean =>
  innerCodesOf(cutting, plan).some(({ isEarly, digitsAfter }) => !isEarly && !digitsAfter);
