import { MOST_CHOICES } from '../limits.js';
import { isNumber, type PlanNumber } from '../plans/plan.js';
import type { Area } from '../read/area.js';
import type { Call, Context } from '../read/context.js';
import { isFound, type Found, type Refused } from '../read/entry.js';
import type { Piece } from '../read/number.js';
import type { Group } from '../scan/groups.js';
import type { ProblemCode, ProblemReason } from '../types.js';

/** Where a number came from, if it was cut out of longer digits. */
export interface Source {
  /** The groups that spell it whole. */
  whole?: Piece | undefined;
  /** The groups that spell only its ending, or its extension. */
  tail?: Group[] | undefined;
}

/** One thing that an entry may stand for. An empty one stands for nothing: "нет". */
export type Meaning = (Call & Source)[];

/** What one kind of suggestion makes of an entry, the likeliest meaning first. */
export interface Offer {
  /** Only if it is more exact than the refusal's. */
  code?: ProblemCode;
  reason?: ProblemReason | undefined;
  meanings: Meaning[];
  /** It makes sense only after the number before: the 26 of "22-16-25, 26". */
  isTail?: boolean | undefined;
  /** The area that the likeliest meaning leaves on offer. */
  area?: Area | undefined;
  borrows?: boolean;
}

/** One kind of suggestion for refused digits. Nothing, if the piece is not of its kind. */
export type Kind = (piece: Piece, context: Context) => Offer | undefined;

/** A refusal, with what it may mean and the context that it was read in. */
export interface Question extends Refused, Pick<Offer, 'meanings' | 'isTail'> {
  context: Context;
  /** Nobody has asked what it may mean. */
  isSkipped?: boolean;
}

/** A stretch of a list. */
export type Item = Found | Question;

/** Reads a text as if it stood after what `context` has. */
export type Reread = (text: string, context: Context) => Item[];

/** A longer run is more likely a number and an extension. */
const LONGEST_RUN = 10;

export function questionOf(refused: Refused, offer: Offer, context: Context): Question {
  const { start, end, entry, piece } = refused;
  const { meanings, isTail, code = refused.code } = offer;
  const area = 'area' in offer ? offer.area : refused.area;
  const borrows = refused.borrows || !!offer.borrows;
  const reason = refused.reason ?? offer.reason;
  return { start, end, entry, piece, code, reason, area, borrows, meanings, isTail, context };
}

/** Equal for the same number with the same extension. */
export const keyOf = ({ number, extension }: Call): string => `${number.digits} ${extension}`;

export const alone = (number: PlanNumber): Meaning => [{ number }];

/** A number that was read, as a question about which of `numbers` is meant. */
export function askingAbout(found: Found, numbers: PlanNumber[], context: Context): Question {
  const refused: Refused = { ...found, code: 'ambiguous', extension: undefined };
  return questionOf(refused, { meanings: numbers.map(alone) }, context);
}

/** Pieces as one list: in the likeliest city of each, then in the second. Nothing, if one is no number. */
export function inEachCity(pieces: Piece[]): Meaning[] {
  const choices = pieces.map(({ judged, local }) =>
    isNumber(judged) ? [judged] : (local && judged.code === 'ambiguous' && judged.rivals) || [],
  );
  return inRanks(choices.map((numbers) => numbers.map(alone)));
}

/**
 * What several items mean together: the likeliest of each, then the second of each, and so on.
 * Nothing, if one of them has no meaning.
 */
export const combined = (items: Item[]): Meaning[] =>
  inRanks(items.map((item) => (isFound(item) ? [[item]] : item.meanings)));

function inRanks(choices: Meaning[][]): Meaning[] {
  if (choices.some(({ length }) => !length)) return [];
  const count = choices.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: Math.min(count, MOST_CHOICES) }, (_, rank) => {
    const calls = choices.flatMap((meanings) => meanings[rank] ?? meanings[0]!);
    // A tail that is taken as an extension amends its number, and does not repeat it.
    const amends = (call: Call, next?: Call) => next?.extension && next.number === call.number;
    return calls.filter((call, at) => call.extension || !amends(call, calls[at + 1]));
  });
}

/** The digits after `first`, up to and with `last`. Nothing, unless they make a short run. */
export function runAfter(first: string, last: string): string[] | undefined {
  const count = Number(last) - Number(first);
  if (first.length !== last.length || count < 1 || count >= LONGEST_RUN) return;
  return Array.from({ length: count }, (_, at) =>
    `${Number(first) + at + 1}`.padStart(first.length, '0'),
  );
}
