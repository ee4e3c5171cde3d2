import type { Vocabulary } from '../scan/vocabulary.js';
import type { PhoneOptions, PhoneType, ProblemCode, ProblemReason } from '../types.js';

/** Which refused entries get suggestions. No value depends on it. */
export interface Effort {
  /** Only the first this many do. */
  mostQuestions: number;
  /** An entry with words does only up to this many characters. */
  longestWithWords: number;
}

export interface PlanOptions extends PhoneOptions {
  /** The site's own country, while `country` is the one in a picker. */
  siteCountry?: string;
  /** The person has picked `country` themselves, so a number that is valid there has no other reading. */
  isPicked?: boolean;
  effort?: Effort;
  /** The country of the browser's language. A refused number is offered there, last. */
  languageCountry?: string;
}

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
  /** It is a mobile, or its region does not tell mobiles from landlines. */
  mobile: boolean;
  country?: string;
  /** Only a plan that knows countries can tell where it ends. */
  callingCode?: string;
  type?: PhoneType;
  /** Its `country`, unless it may as well be at home or in another that shares the range. */
  abroad?: string;
  /** It may end in a dash and the digits of a desk: 030 123456-0. */
  directDial?: boolean;
  /** A slash may stand for that dash: 01 53672/841. */
  directDialAfterSlash?: boolean;
  /** It is as short as a local number, and no local number starts as it does. */
  nationwide?: boolean;
  /** The plan can store it, but knows no such area code. */
  unlisted?: boolean;
  /** Why the options do not allow it. It still counts as a number when a list is cut up. */
  barred?: ProblemCode;
}

/** Why some digits are not stored, and what they may mean. */
export interface Refusal {
  code: ProblemCode;
  reason?: ProblemReason;
  /** Numbers that fit the digits equally well. */
  rivals?: PlanNumber[];
  /** Numbers that fit only if the writer slipped, or the plan is out of date. */
  guesses?: PlanNumber[];
  /** A whole number as short as a local one, such as Canada's 310-1234. */
  ifNotLocal?: PlanNumber;
  /** They are several numbers, and commas would settle where each ends. */
  needsCommas?: boolean;
}

/** What a plan makes of some digits. */
export type Judged = PlanNumber | Refusal;

/** How people write numbers in the plan's country, as far as lists are concerned. */
export interface Habits {
  callingCode: string;
  /** What is dialled before a national number; empty if nothing is. */
  trunk: string;
  /** What was once dialled before that, and is still written. */
  formerTrunk?: string;
  /** Other usual places for the breaks in a number than the field's own, counted from its end. */
  breaks?: number[][];
  /** Rarer places, in mobiles only: 908 12-71-669. */
  mobileBreaks?: number[][];
  /** Matches the end of a former area code whose last digit has moved to the local numbers. */
  oldCodes?: RegExp;
  /** Short numbers of emergency and other services. */
  services: RegExp;
  /** Mobiles have area codes too, and are written so within their area. It captures the local number. */
  localMobile?: RegExp;
}

export interface Renumbering {
  callingCode: string;
  /** The former national number. It is tried with a space wherever the writer made a break. */
  was: RegExp;
  is: string | ((...captured: string[]) => string);
  /** Other numbers have since got the same digits. This tells when the former ones are meant. */
  isReused?(written: Written): boolean;
}

/** A numbering plan judges single numbers. It knows nothing of lists. */
export interface Plan {
  /** Gives `missing-area-code` for what may be a local number; the caller then completes it. */
  read(written: Written): Judged;
  /** Judges a country code and national number, given as digits. */
  find(digits: string): Judged;
  /** Judges a local number in the area that `code`, with its country code, stands for. */
  complete(code: string, local: string): Judged;
  /**
   * The number that one piece of stored text stands for, valid today or not; a refusal if the plan
   * cannot tell. Nothing, for digits in neither stored format.
   */
  open(stored: string): Judged | undefined;
  /** Judges digits as they are dialled in the country of `number`. Nothing, if the plan cannot. */
  readBeside(number: PlanNumber, digits: string): Judged | undefined;
  /** How a field of the number's own country shows it. */
  showInOwnCountry?(number: PlanNumber): string;
  /** The region that it reads in, if it knows countries. */
  country?: string;
  /** Whether a plus and a code would let a number of another country in. */
  allowsForeign?: boolean;
  /** The codes of the `phoneCode` option that can be used, as digits. */
  phoneCodes: string[];
  habits: Habits;
  renumberings: Renumbering[];
  vocabulary: Vocabulary;
  /** A whole number to show in messages. */
  example?: string;
  /** The same with its plus and code, to follow a sentence that asks for them. */
  exampleWithCode?: string;
  /** A number of the field's country, city and types, to show in an empty box. */
  placeholder: string;
  /** The result, and the calling codes that it met whose data is not loaded. */
  watchMissingCodes?<Result>(compute: () => Result): [Result, string[]];
  /** Says that `text` is about to be read, and again at each key. It saves work, and changes no result. */
  makeRoomFor?(text: string): void;
  /** Options that the plan had to ignore, in words for the page's author. */
  mistakes: string[];
}

/** Whether the options refuse numbers for their country or their type. */
export const limitsKinds = ({ countries, excludeCountries, types }: PhoneOptions): boolean =>
  !!(countries?.length || excludeCountries?.length || types?.length);

/** The most digits that a number has, by E.164. */
export const LONGEST_NUMBER = 15;

export const isNumber = <Outcome extends object>(
  outcome: Outcome,
): outcome is Exclude<Outcome, { code: ProblemCode }> =>
  (outcome as Partial<Refusal>).code === undefined;

export const isRefusedAs = (judged: Judged, code: ProblemCode): boolean =>
  (judged as Refusal).code === code;

export const isAtHome = ({ digits }: PlanNumber, { habits }: Plan): boolean =>
  digits.startsWith(habits.callingCode);

/** Digits with nothing between them. */
export const unbroken = (digits: string, plus = false): Written => ({
  digits,
  groups: [{ digits }],
  plus,
  bracketed: 0,
});
