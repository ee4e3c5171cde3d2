import type { Span } from './types.js';

/** What can stand between two groups of digits. Dashes, dots and quotes say nothing. */
export const SPACE = 1;
export const SLASH = 2;
export const OPEN = 4;
export const CLOSE = 8;
export const PLUS = 16;

/** Digits with nothing visible between them. Its span takes in their `+` and brackets. */
export interface Group extends Span {
  digits: string;
  /** How many digits its entry has before it. */
  offset: number;
  /** The flags above, for all that stands between it and the group before. */
  gap: number;
}

/** No local number is shorter, so fewer digits can only be the start of a number. */
export const SHORTEST_LOCAL = 5;

export function digitCount(groups: Group[]): number {
  const last = groups.at(-1);
  return last ? last.offset + last.digits.length : 0;
}
