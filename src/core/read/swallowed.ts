/** Where lengths vary, a number can swallow the next one's area code: 0221 123456 0221 12. */
import { LONGEST_AREA_CODE, SHORTEST_LOCAL } from '../lengths.js';
import { isNumber, unbroken, type Plan } from '../plans/plan.js';
import { digitCount, groupsIn, isOnly, type Group } from '../scan/groups.js';
import type { Context } from './context.js';
import type { Piece } from './number.js';

/** Vienna's 01 is shorter, and comes by chance in a number that is written in pairs. */
const SHORTEST_TELLING_CODE = 3;
/** People write 0151 apart, where the library shows 01512. */
const MOBILE_CODE = 4;
const ANY_LOCAL_NUMBER = '23456789';

/** Whether it stands after a mere space, and is a trunk prefix with a whole area code. */
function isDialledCode({ digits, gap }: Group, plan: Plan): boolean {
  const fits = digits.length >= SHORTEST_TELLING_CODE && digits.length <= LONGEST_AREA_CODE;
  if (!fits || !/^0[1-9]/.test(digits) || !isOnly(gap, 'space')) return false;
  const trial = plan.read(unbroken(digits + ANY_LOCAL_NUMBER));
  if (!isNumber(trial)) return false;
  if (trial.mobile) return digits.length === MOBILE_CODE;
  return groupsIn(plan.showInOwnCountry!(trial))[0]!.digits === digits;
}

/** `next` is the group after the piece, if it was cut out of longer digits. */
export function swallowsAreaCode(
  piece: Piece,
  next: Group | undefined,
  { plan }: Context,
): boolean {
  const { groups, digits, judged, local, area } = piece;
  if (!isNumber(judged) || !judged.directDial || local) return false;
  const followsLocalNumber = (at: number) =>
    !!area && area.localLength - digitCount(groups, at) >= SHORTEST_LOCAL;
  // With no prefix of its own, the piece may be the end of one number and the start of the next.
  const lacksPrefix = digits.length === judged.nationalLength;
  const isLocalNext = next && isOnly(next.gap, 'space') && next.digits[0] !== '0';
  const mayOpenNumber = (at: number) =>
    at + 1 < groups.length
      ? lacksPrefix || followsLocalNumber(at)
      : isLocalNext && !lacksPrefix && followsLocalNumber(at);
  return groups.some((group, at) => at > 0 && mayOpenNumber(at) && isDialledCode(group, plan));
}
