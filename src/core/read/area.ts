import { LONGEST_AREA_CODE, SHORTEST_LOCAL } from '../lengths.js';
import {
  isNumber,
  type Plan,
  type PlanNumber,
  type Judged,
  type Refusal,
  type Written,
} from '../plans/plan.js';
import { isSetApart, type Group } from '../scan/groups.js';

/** What an earlier number offers to a local one. */
export interface Area {
  /** Country code plus area code. */
  code: string;
  localLength: number;
  /** The landline is spelled as the field shows it: the person is adding to a stored list. */
  shown: boolean;
  /** A mobile has come between. The area can still be suggested, but completes nothing unasked. */
  distant?: boolean;
}

/** The area code, if the writer set it apart: by brackets, or else by the first break in it. */
function areaOf(
  number: PlanNumber,
  written: Written,
  shown: boolean,
  plan: Plan,
): Area | undefined {
  let localLength = written.digits.length - written.bracketed;
  if (localLength >= number.nationalLength) {
    localLength = written.digits.length;
    for (const group of written.groups) {
      if (localLength >= number.nationalLength) localLength -= group.digits.length;
    }
  }
  // Argentina's 15 is written in the local number, and is no part of the stored one.
  localLength =
    plan.habits.localMobile?.exec(written.digits.slice(-localLength))?.[1]?.length ?? localLength;
  // One of the field's own codes need not be set apart to be known.
  const own =
    plan.phoneCodes.length > 1 && plan.phoneCodes.find((one) => number.digits.startsWith(one));
  localLength ||= own ? number.digits.length - own.length : 0;
  if (localLength) return { code: number.digits.slice(0, -localLength), localLength, shown };
}

/** The area on offer after a whole number, given the one on offer before it. */
export function areaAfter(
  number: PlanNumber,
  written: Written,
  shown: boolean,
  before: Area | undefined,
  plan: Plan,
): Area | undefined {
  if (number.landline) return areaOf(number, written, shown, plan);
  const area = plan.habits.localMobile ? areaOf(number, written, shown, plan) : !shown && before;
  return area ? { ...area, distant: true } : undefined;
}

const USUAL_LOCAL = 7;
const LOCAL_LENGTHS = [USUAL_LOCAL, 6, 8, 5];

/** The area of a landline that lost or gained a digit, so that the next entry is not blamed too. */
export function areaOfDamaged(
  written: Omit<Written, 'groups'> & { groups: Group[] },
  plan: Plan,
): Area | undefined {
  const { digits, groups, plus } = written;
  // In "722-16-25/26" the digits that are too many for a local number are an ending.
  const tail = groups.find((group, at) => at > 1 && isSetApart(group));
  if (tail && !plus && !written.bracketed && tail.offset - groups[0]!.offset <= USUAL_LOCAL) return;
  const isPrefix = plus || groups[0]!.digits.length === 1;
  const codeLength =
    written.bracketed ||
    groups[0]!.digits.length + (isPrefix ? (groups[1]?.digits.length ?? 0) : 0);
  const [code, local] = [digits.slice(0, codeLength), digits.slice(codeLength)];
  if (local.length < SHORTEST_LOCAL - 1 || codeLength > LONGEST_AREA_CODE + 3) return;

  for (const length of LOCAL_LENGTHS.filter((one) => Math.abs(one - local.length) === 1)) {
    const trial = code + local.padEnd(length, '0').slice(0, length);
    const mended = { ...written, digits: trial, bracketed: codeLength };
    const number = plan.read(mended);
    if (isNumber(number) && number.landline) return areaOf(number, mended, false, plan);
  }
}

/** A local number in a city of `phoneCode`, or in that of the landline before it. */
export function completeLocal(digits: string, plan: Plan, area: Area | undefined): Judged {
  const inCities = plan.phoneCodes.map((code) => plan.complete(code, digits));
  const own = inCities.filter(isNumber);
  const lent = area && plan.complete(area.code, digits);
  const borrowed = lent && isNumber(lent) ? lent : undefined;

  if (own.length) {
    const isOwn = own.some((number) => number.digits === borrowed?.digits);
    if (borrowed && isOwn && !area!.shown && !area!.distant) return borrowed;
    const rivals = borrowed && !isOwn && !area!.shown ? [borrowed, ...own] : own;
    if (rivals.length === 1) return rivals[0]!;
    return { code: 'ambiguous', reason: rivals.length === 2 ? 'which-city' : undefined, rivals };
  }
  const fits = digits.length === area?.localLength || plan.habits.localMobile?.test(digits);
  if (borrowed && fits && !area!.distant) return borrowed;
  // A number too long for this city is most likely from another.
  const { code = 'too-long' } = (inCities[0] ?? {}) as Partial<Refusal>;
  return {
    code: code === 'too-long' ? 'missing-area-code' : code,
    rivals: borrowed ? [borrowed] : [],
  };
}
