/** A number that has lost or gained one digit is that number, and must not be made into others. */
import { SHORTEST_LOCAL } from '../lengths.js';
import { isAtHome, isNumber, type Plan, type PlanNumber, type Written } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import { writtenOf, type Piece } from '../read/number.js';
import { breaksOf, groupsIn, isSetApart } from '../scan/groups.js';

const [FEWEST_DIGITS, MOST_DIGITS, MOST_GROUPS] = [7, 15, 7];

/** Whether the national digits break only at the places of one of these groupings. */
function breaksAs({ groups }: Written, number: PlanNumber, groupings: number[][] = []): boolean {
  const breaks = breaksOf(groups).filter((place) => place < number.nationalLength);
  return groupings.some((places) => breaks.every((place) => places.includes(place)));
}

export const isGroupedAsUsual = (written: Written, number: PlanNumber, { habits }: Plan): boolean =>
  breaksAs(written, number, [breaksOf(groupsIn(number.display)), ...(habits.breaks ?? [])]);

/** The group with one digit more, or one fewer. Any digit would do, so a few are enough. */
const MENDS = {
  'too-short': (digits: string) =>
    [...'02379'].flatMap((digit) => [digit + digits, digits + digit]),
  'too-long': (digits: string) =>
    digits.length > 1 ? [...digits].map((_, at) => digits.slice(0, at) + digits.slice(at + 1)) : [],
};

/** The problem of a piece that one digit more or less in one group would make a number, grouped as usual. */
export function damageOf(piece: Piece, { plan }: Context): keyof typeof MENDS | undefined {
  const { groups, digits, plus } = piece;
  const isOfItsSize = digits.length >= FEWEST_DIGITS && digits.length <= MOST_DIGITS;
  if (!isOfItsSize || groups.length < 2 || groups.length > MOST_GROUPS) return;
  // A slash or a bracket may follow the area code. Later, or before a stub, it starts a tail.
  const last = groups.at(-1)!;
  if (groups.slice(2).some((group) => isSetApart(group) || group.gap.open)) return;
  const standsOff = isSetApart(last) || (last.gap.space && groups.at(-2)!.gap.dash);
  if (standsOff && last.digits.length < SHORTEST_LOCAL) return;

  const asTyped = plan.read(piece);
  if (isNumber(asTyped) && !asTyped.unlisted) return;

  const isWholeWith = (at: number, mended: string) => {
    const written = writtenOf(
      groups.map((one, place) => (place === at ? { ...one, digits: mended } : one)),
    );
    const number = plan.read(written);
    if (!isNumber(number) || number.unlisted || !(plus || isAtHome(number, plan))) return false;
    // 22-16-25-105 is likelier a local number and a tail than a mobile that has lost its 9.
    const startsAsMobile = !number.landline && written.digits[0] === digits[0];
    if (startsAsMobile && breaksAs(written, number, plan.habits.mobileBreaks)) return true;
    return isGroupedAsUsual(written, number, plan);
  };
  return (['too-short', 'too-long'] as const).find((code) =>
    groups.some((group, at) => MENDS[code](group.digits).some((mended) => isWholeWith(at, mended))),
  );
}
