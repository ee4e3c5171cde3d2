import type { Span } from '../types.js';

/** What can stand between two groups of digits. A dot says nothing, and `range` is a word such as "to". */
const MARKS = ['space', 'slash', 'open', 'close', 'plus', 'dash', 'range'] as const;
export type Mark = (typeof MARKS)[number];
export type Gap = Record<Mark, boolean>;

const NO_MARKS = Object.fromEntries(MARKS.map((mark) => [mark, false])) as Gap;

export const emptyGap = (): Gap => ({ ...NO_MARKS });

export const isSameGap = (one: Gap, other: Gap): boolean =>
  MARKS.every((mark) => one[mark] === other[mark]);

export const isOnly = (gap: Gap, only: Mark): boolean =>
  MARKS.every((mark) => gap[mark] === (mark === only));

/** Digits with nothing visible between them. Its span takes in their `+` and brackets. */
export interface Group extends Span {
  digits: string;
  /** How many digits its entry has before it. */
  offset: number;
  /** All that stands between it and the group before. */
  gap: Gap;
  /** It is the first after a word such as "phone". */
  isLabelled?: boolean;
}

/** How many digits `groups` has from `from` up to `to`. */
export function digitCount(groups: Group[], from = 0, to = groups.length): number {
  if (to <= from) return 0;
  const last = groups[to - 1]!;
  return last.offset + last.digits.length - groups[from]!.offset;
}

export const joinDigits = (groups: { digits: string }[]): string =>
  groups.map(({ digits }) => digits).join('');

export const groupsIn = (text: string): { digits: string }[] =>
  (text.match(/\d+/g) ?? []).map((digits) => ({ digits }));

/** The groups with only the digits whose place `keeps` allows. The first has nothing before it. */
export function keepDigits(groups: Group[], keeps: (place: number) => boolean): Group[] {
  const kept: Group[] = [];
  let place = 0;
  for (const group of groups) {
    const digits = group.digits.replace(/\d/g, (digit) => (keeps(place++) ? digit : ''));
    const gap = kept.length ? group.gap : emptyGap();
    if (digits) kept.push({ ...group, digits, gap, offset: digitCount(kept) });
  }
  return kept;
}

/** How many digits follow each break between the groups. */
export const breaksOf = (groups: { digits: string }[]): number[] =>
  groups.slice(1).map((_, at) => joinDigits(groups.slice(at + 1)).length);

/** Equal for numbers that are grouped alike. */
export const shapeOf = (groups: { digits: string }[]): string =>
  groups.map(({ digits }) => digits.length).join();

/** Whether `mark` stands anywhere between the groups. */
export const holds = ({ groups }: { groups: Group[] }, mark: Mark): boolean =>
  groups.some(({ gap }, at) => at > 0 && gap[mark]);

/** A slash, a range word, or a dash with a space: more than what groups one number's digits. */
export const isSetApart = ({ gap }: Group): boolean =>
  gap.slash || gap.range || (gap.dash && gap.space);

/** " - " or " / ". */
export const isSpacedMark = (group: Group): boolean => isSetApart(group) && group.gap.space;
