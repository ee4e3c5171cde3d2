import type { Plan, PlanNumber, Reading } from '../plans/plan.js';
import type { ProblemCode, ProblemReason, Span } from '../types.js';
import type { Area } from './area.js';

/** A number, and the extension to ask for. */
export interface Call {
  number: PlanNumber;
  extension?: string | undefined;
}

/** One thing that an entry may stand for. An empty one stands for nothing: "нет". */
export type Meaning = Call[];

/** What one kind of suggestion makes of an entry, the likeliest meaning first. */
export interface Offer {
  reason?: ProblemReason | undefined;
  meanings: Meaning[];
  /** It makes sense only after the number before: the 26 of "22-16-25, 26". */
  isTail?: boolean;
}

interface Placed extends Span {
  /** Its area code comes, or may come, from a landline before it. */
  borrows: boolean;
}

export interface Found extends Placed, Call {}

export interface Refused extends Placed, Offer {
  code: ProblemCode;
}

/** A stretch of a list: a number that needs no guess, or a refusal with its meanings. */
export type Item = Found | Refused;

/** What the reading of an entry depends on. The last three follow the list as it is read. */
export interface Context {
  text: string;
  plan: Plan;
  extensions: boolean;
  dropRemarks: boolean;
  /** Spellings whose numbers are settled already, because the field itself showed them. */
  known: ReadonlyMap<string, Reading> | undefined;
  /** How many times this text has been respelled in search of a meaning. */
  depth: number;
  area: Area | undefined;
  /** The last number, or the likeliest one if it was refused. */
  previous: Call | undefined;
  /** The last number that was written in full, which a tail may be an extension of. */
  owner: Call | undefined;
}

export const MOST_MEANINGS = 3;

export const isFound = (item: Item): item is Found => (item as Partial<Found>).number !== undefined;

export const alone = (number: PlanNumber): Meaning => [{ number }];

export const meaningsOf = (item: Item): Meaning[] => (isFound(item) ? [[item]] : item.meanings);

/**
 * What several items mean together: the likeliest of each, then the second of each, and so on.
 * Nothing, if one of them has no meaning.
 */
export function together(items: Item[]): Meaning[] {
  const choices = items.map(meaningsOf);
  if (choices.some(({ length }) => !length)) return [];
  const count = choices.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: Math.min(count, MOST_MEANINGS) }, (_, rank) => {
    const calls = choices.flatMap((meanings) => meanings[rank] ?? meanings[0]!);
    // A tail that is taken as an extension amends its number, and does not repeat it.
    const amends = (call: Call, next?: Call) => next?.extension && next.number === call.number;
    return calls.filter((call, at) => call.extension || !amends(call, calls[at + 1]));
  });
}
