/** Where desks lengthen numbers, almost any digits make one. These rules find where it ends. */
import { LONGEST_AREA_CODE, SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { takesDesks, type Piece } from '../read/number.js';
import { followsSpace, lacksPrefix, isOpeningCode, type Cutting } from '../read/swallowed.js';
import type { Group } from '../scan/groups.js';

/**
 * Before the next number's trunk prefix, a lone digit completes a group that is too short for a
 * local number: 0711 7356 2 0711 5221 0. After a longer group it may as well be an ending, unless
 * it is a switchboard's 0.
 */
export function endsInDesk(piece: Piece, next: Group, { plan }: Context): boolean {
  if (!takesDesks(piece) || !next.digits.startsWith(plan.habits.trunk)) return false;
  const { groups } = piece;
  return groups.at(-1)!.digits === '0' || (groups.at(-2)?.digits.length ?? 0) < SHORTEST_LOCAL;
}

/** A switchboard's 0 ends its number, so a code after it opens the next: 0221 470 0 089 2180 0. */
export function passesSwitchboard({ piece, opening }: Cutting, { plan }: Context): boolean {
  if (!takesDesks(piece)) return false;
  // A 0 before the third group is a trunk prefix.
  const later = piece.groups.slice(2);
  return later.some(
    (group, at) =>
      later[at - 1]?.digits === '0' && followsSpace(group) && isOpeningCode(group, opening, plan),
  );
}

/** The piece opens with the last digits of the number before it, and then the next one's code. */
export function opensWithLeftovers({ piece, opening }: Cutting, { plan }: Context): boolean {
  const [first, second] = piece.groups as [Group, Group?];
  if (!takesDesks(piece) || !second || first === opening || !followsSpace(first)) return false;
  if (!piece.local && !lacksPrefix(piece)) return false;
  // They stand apart in "040 88462 5 0711 42008".
  if (first.digits.length === 1) return isOpeningCode(second, opening, plan);
  // They share a group, with the trunk prefix inside it, in "069 7540 09 530171 786 64 49".
  return !piece.local && first.digits.length > LONGEST_AREA_CODE && first.digits.includes('0');
}
