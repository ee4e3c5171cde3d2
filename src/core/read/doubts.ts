/** Reasons not to store digits that do read as one number. */
import { LONGEST_AREA_CODE, SHORTEST_LOCAL } from '../lengths.js';
import { hasFormerCode } from '../plans/renumbering.js';
import { hasListedCode } from '../plans/zone-seven.js';
import { isAtHome, isNumber, isRefusedAs, type PlanNumber, type Refusal } from '../plans/plan.js';
import {
  digitCount,
  groupsIn,
  isSameGap,
  isSpacedMark,
  shapeOf,
  type Group,
  holds,
} from '../scan/groups.js';
import { NEGATIVE_DECIMAL, SHORT_DATE } from '../scan/not-numbers.js';
import type { Context } from './context.js';
import { inCountryBefore, isUsual, isWhole, readNumber, type Piece } from './number.js';
import { endsInRepeat, swallowsAreaCode, type Cutting } from './swallowed.js';

interface Doubt {
  refusal: Refusal;
  /** Where the number as typed stands among the suggestions. By default it comes last. */
  asTyped?: 'first' | 'never';
  applies(piece: Piece, number: PlanNumber, context: Context): unknown;
}

/** "722-16-25": a local number that can be told by its look, with no city to complete it. */
const LOCAL_IN_PAIRS = /^\d,2,2$/;
const LONGEST_STUB = 3;
/** A group this many times shorter than the one before it is no part of the same run. */
const STUB_RATIO = 3;

/** In "35249 21625" the first five digits are the town's code, not a number in that town. */
const repeatsItsCode = ({ judged, groups, local, digits }: Piece) =>
  local && groups.length === 1 && isNumber(judged) && judged.digits.endsWith(digits + digits);

/** The groups before `at`, if they are a number by themselves. */
function headBefore(at: number, { groups, areaBefore }: Piece, context: Context) {
  if (digitCount(groups, 0, at) < SHORTEST_LOCAL) return;
  const head = readNumber(groups.slice(0, at), areaBefore, context);
  const looksLocal =
    isRefusedAs(head.judged, 'missing-area-code') && LOCAL_IN_PAIRS.test(shapeOf(head.groups));
  return (isWhole(head) || looksLocal) && !repeatsItsCode(head) ? head : undefined;
}

/** Whether the last group is a stub beside the one before it, as in 4567-8, or stands off from it. */
function endsInStub(groups: Group[]): boolean {
  const before = groups.at(-2);
  const last = groups.at(-1)!;
  if (!before) return false;
  const standsOff = isSpacedMark(last) && !isSameGap(last.gap, before.gap) && groups.length > 2;
  if (standsOff && last.digits.length <= LONGEST_STUB) return true;
  if (last.digits.length * 2 > before.digits.length) return false;
  if (before.digits.length >= SHORTEST_LOCAL) return true;
  // Where spaces group the digits, a short last group is common: "06 4991 21".
  return before.digits.length > 2 && !!(last.gap.dash || before.gap.dash);
}

const isGroupedAsShown = ({ groups }: Piece, { display }: PlanNumber) =>
  shapeOf(groups.slice(-2)) === shapeOf(groupsIn(display).slice(-2));

const uncut = (piece: Piece): Cutting => ({ piece, opening: piece.groups[0]!, next: undefined });

/** Signs that the digits are a number and something more: an ending, an extension or another number. */
const SIGNS_OF_MORE: Doubt['applies'][] = [
  // A slash or a bracket sets a tail apart: 030 1234/567 in DE.
  (piece, _, context) =>
    piece.groups.some(
      ({ gap }, at, groups) =>
        (gap.slash || gap.open) &&
        digitCount(groups, at) <= digitCount(groups, 0, at) &&
        headBefore(at, piece, context),
    ),
  // A local number in pairs ends with its pairs: 722-16-25 126.
  (piece, { landline }, context) => {
    if (piece.groups.length < 4) return false;
    const [, second, third, tail] = piece.groups as [Group, Group, Group, Group];
    if (second.digits.length !== 2 || third.digits.length !== 2) return false;
    if (second.gap.space || third.gap.space) return false;
    // Mobiles are sometimes grouped as 908-12-71-669.
    const breaksPairs = tail.gap.space || (landline && tail.digits.length > 2);
    return breaksPairs && headBefore(3, piece, context)?.local;
  },
  // A stub after a whole number is an ending: 02-312-4567-8 in KR.
  (piece, number, context) => {
    const { groups } = piece;
    if (!endsInStub(groups) || isGroupedAsShown(piece, number)) return false;
    return !number.directDial && headBefore(groups.length - 1, piece, context);
  },
  // A stub after a slash does not make up for a lost digit: 044 2819176/3 in IN.
  ({ groups }) => groups.length > 2 && groups.at(-1)!.gap.slash && endsInStub(groups),
  // Only one dash tail is a desk’s number: 030 123456-10-12 in DE.
  (piece, _, context) => {
    const { groups } = piece;
    const at = groups.length - 2;
    if (at < 1 || !groups[at]!.gap.dash || !groups[at + 1]!.gap.dash) return false;
    const isUnbrokenLocal = groups[at - 1]!.digits.length >= SHORTEST_LOCAL;
    const head = at > 1 && isUnbrokenLocal && headBefore(at, piece, context);
    return head && !head.local;
  },
  // It is as well two numbers: 030 12345 54321 in DE.
  (piece, _, context) =>
    piece.groups.some((group, at, groups) => {
      if (!(group.gap.space || group.gap.slash) || digitCount(groups, at) < SHORTEST_LOCAL)
        return false;
      const head = headBefore(at, piece, context);
      if (!head || !isUsual(head)) return false;
      const rest = readNumber(groups.slice(at), head.area, context);
      // Where lengths vary, any five digits complete to a number; only a twin is a real rival.
      const isTwin = head.local
        ? shapeOf(head.groups) === shapeOf(rest.groups)
        : rest.digits.length === head.area?.localLength;
      return isUsual(rest) && (!rest.local || isTwin);
    }),
  // Endings never fuse into a local number: (011) 4371-8855, 7430/7592 in AR.
  (piece, _, { previous }) => piece.local && previous && holds(piece, 'slash'),
];

export const DOUBTS: Doubt[] = [
  ...SIGNS_OF_MORE.map((applies): Doubt => ({ refusal: { code: 'ambiguous' }, applies })),
  // Another number has been begun, or else a desk repeats the area code: 030 12345 030 12 in DE.
  {
    refusal: { code: 'ambiguous' },
    asTyped: 'first',
    applies: (piece, _, context) => endsInRepeat(uncut(piece), context),
  },
  // Another whole number stands inside it: 7 0221 654321 in DE.
  {
    refusal: { code: 'ambiguous' },
    applies: (piece, _, context) => swallowsAreaCode(uncut(piece), context),
  },
  // A dash stub does not fuse with a number that is written whole: 042-9226471-3 in PK.
  {
    refusal: { code: 'ambiguous' },
    asTyped: 'never',
    applies(piece, number) {
      if (piece.local || piece.groups.length < 3) return false;
      const [before, stub] = piece.groups.slice(-2) as [Group, Group];
      const isStub =
        stub.gap.dash &&
        before.digits.length > STUB_RATIO &&
        stub.digits.length * STUB_RATIO <= before.digits.length;
      return isStub && number.landline && !number.directDial && !isGroupedAsShown(piece, number);
    },
  },
  // A date is not a local number, and a negative decimal is no number: 22.11.25, -2442740.583.
  {
    refusal: { code: 'ambiguous', reason: 'no-number' },
    applies: ({ local, start, end }, _, { text }) =>
      (local && SHORT_DATE.test(text.slice(start, end))) ||
      NEGATIVE_DECIMAL.test(text.slice(Math.max(0, start - 2), end)),
  },
  // No local number is all zeros: 000-00-00.
  {
    refusal: { code: 'no-such-number' },
    applies: ({ local, digits }) => local && !/[1-9]/.test(digits),
  },
  // The 8 in a bracket may be the prefix, or the start of the code: (87241) 993508.
  {
    refusal: { code: 'ambiguous', reason: 'unknown-code' },
    asTyped: 'first',
    applies({ digits, groups, bracketed, plus }, number) {
      const { length } = groups[0]!.digits;
      if (length < 2 || length > LONGEST_AREA_CODE) return false;
      // With no bracket, it is asked only where the 8 decides between Russia and Kazakhstan.
      const isApart = length === LONGEST_AREA_CODE && digits[1] === '7';
      const isCode = bracketed ? bracketed === length : isApart;
      const hasPrefix =
        !plus && number.digits[0] === '7' && digits === `8${number.digits.slice(1)}`;
      return isCode && hasPrefix && !number.unlisted && hasListedCode(digits);
    },
  },
  // A former area code that is set apart is that code: (08) 3829 5746 in VN.
  {
    refusal: { code: 'ambiguous', reason: 'renumbered' },
    applies: (piece, number, { plan }) => hasFormerCode(number, piece, plan),
  },
  // A plus before the groups of a home number may be a slip: +(678) 857-6512 in US.
  {
    refusal: { code: 'ambiguous', reason: 'stray-prefix' },
    applies(piece, number, { plan }) {
      if (!piece.plus || piece.groups.length === 1 || isAtHome(number, plan)) return false;
      const home = plan.read({ ...piece, plus: false });
      const isAlike = isNumber(home) && shapeOf(groupsIn(home.display)) === shapeOf(piece.groups);
      return isAlike && isAtHome(home, plan);
    },
  },
  // After a foreign number, a national one may be of that country: (+39) 06-3974-2158; 06-3974-7306
  // in PH.
  {
    refusal: { code: 'ambiguous' },
    applies(piece, number, context) {
      const abroad = inCountryBefore(piece, context);
      // Where lengths vary, almost any digits would do, so they must be as many as before.
      const isAlike = abroad?.nationalLength === context.previous?.number.nationalLength;
      return abroad && abroad.digits !== number.digits && isAlike;
    },
  },
  // A trunk prefix after a prefix is no part of the code: +7 8 352 222-16-2.
  {
    refusal: { code: 'too-short' },
    applies: ({ groups, digits }, number, { plan: { habits } }) =>
      groups[1]?.digits === habits.trunk &&
      groups[0]!.digits === habits.callingCode &&
      digits === number.digits &&
      (groups[2]?.digits.length ?? 0) > 2,
  },
  // No area code is longer than five digits: (8415247) 112.
  {
    refusal: { code: 'no-such-number', reason: 'unknown-code' },
    applies: ({ digits, bracketed }, { nationalLength }) =>
      bracketed > 0 && nationalLength - (digits.length - bracketed) > LONGEST_AREA_CODE,
  },
  // No such area code is listed: (449) 191-50-94.
  {
    refusal: { code: 'no-such-number', reason: 'unknown-code' },
    applies: ({ local }, { unlisted }) => unlisted && !local,
  },
];

/** Refuses a piece at the first doubt. */
export function withDoubts(piece: Piece, context: Context): Piece {
  const number = piece.judged;
  if (piece.verbatim || !isNumber(number)) return piece;
  const doubt = DOUBTS.find((rule) => rule.applies(piece, number, context));
  if (!doubt) return piece;
  const { refusal, asTyped } = doubt;
  const comesFirst =
    asTyped === 'first' || (number.directDialAfterSlash && piece.groups.at(-1)!.gap.slash);
  const guesses = asTyped || comesFirst ? [] : [number];
  return { ...piece, judged: { ...refusal, guesses, rivals: comesFirst ? [number] : [] } };
}
