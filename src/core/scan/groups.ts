import type { Span } from '../types.js';

/** What can stand between two groups of digits. A dot says nothing. */
export const SPACE = 1;
export const SLASH = 2;
export const OPEN = 4;
export const CLOSE = 8;
export const PLUS = 16;
export const DASH = 32;
/** A word such as "to". */
export const RANGE = 64;

/** Digits with nothing visible between them. Its span takes in their `+` and brackets. */
export interface Group extends Span {
  digits: string;
  /** How many digits its entry has before it. */
  offset: number;
  /** The flags above, for all that stands between it and the group before. */
  gap: number;
}

/** No local number is shorter, so fewer digits are a code, an ending or an extension. */
export const SHORTEST_LOCAL = 5;
export const LONGEST_LOCAL = 9;
export const LONGEST_AREA_CODE = 5;
export const LONGEST_COUNTRY_CODE = 3;
/** The most digits that a number can be dialled with, prefixes included. */
export const LONGEST_DIALLED = 21;

/** How many digits `groups` has from `from` up to `to`. */
export function digitCount(groups: Group[], from = 0, to = groups.length): number {
  if (to <= from) return 0;
  const last = groups[to - 1]!;
  return last.offset + last.digits.length - groups[from]!.offset;
}

export const joinDigits = (groups: { digits: string }[]): string =>
  groups.map(({ digits }) => digits).join('');

/** Equal for numbers that are grouped alike. */
export const shapeOf = (groups: { digits: string }[]): string =>
  groups.map(({ digits }) => digits.length).join();

/** A slash, a range word, or a dash with a space: more than what groups one number's digits. */
export const isSetApart = ({ gap }: Group): boolean =>
  !!(gap & (SLASH | RANGE) || (gap & DASH && gap & SPACE));

/** " - " or " / ". */
export const isSpacedMark = (group: Group): boolean => isSetApart(group) && !!(group.gap & SPACE);
