import type { ProblemCode } from './types.js';

/** What may be one number, as it was written. */
export interface Written {
  digits: string;
  /** The same digits, cut wherever the writer put anything between them. */
  groups: { digits: string }[];
  plus: boolean;
  /** How many digits stand before the last closing bracket that has digits after it. */
  bracketed: number;
}

/** A whole number, as a plan knows it. */
export interface PlanNumber {
  /** Country code and national number, without a plus. */
  digits: string;
  nationalLength: number;
  stored: string;
  display: string;
  /** Whether a local number after it may borrow its area code. */
  landline: boolean;
  country?: string;
  /** Why the options do not allow it. It still counts as a number when a list is cut up. */
  refusal?: ProblemCode;
}

export type Reading = PlanNumber | ProblemCode;

/** A numbering plan judges single numbers. It knows nothing of lists. */
export interface Plan {
  /** Gives `missing-area-code` for what may be a local number; the caller then completes it. */
  read(written: Written): Reading;
  /** Judges a country code and national number, given as digits. */
  find(digits: string): Reading;
  /** The number that one piece of stored text stands for, valid today or not. */
  open(stored: string): PlanNumber | undefined;
  /** The `phoneCode` option as digits; empty if there is none that can be used. */
  phoneCode: string;
  /** A whole number to show in messages. */
  example?: string;
  /** Options that the plan had to ignore, in words for the page's author. */
  mistakes: string[];
}

/** The most digits that a number has, by E.164. */
export const LONGEST_NUMBER = 15;

export const isNumber = <Whole extends object>(reading: Whole | ProblemCode): reading is Whole =>
  typeof reading !== 'string';
