/** What the field makes of a text. */
import { joinShown, showPieces } from '../core/format.js';
import type { Phone, Problem } from '../core/index.js';
import { SHORTEST_LOCAL } from '../core/lengths.js';
import { withinLimits } from '../core/limits.js';
import { parseWith } from '../core/parse.js';
import { isNumber, isRefusedAs, type Judged, type Plan } from '../core/plans/plan.js';
import { digitsOf } from '../core/scan/characters.js';
import { openStored, type Spelling, type StoredPiece } from '../core/stored.js';
import { withMissingCodes } from './data.js';
import type { Rules } from './setup.js';
import { LONGEST_IN_HURRY } from './state.js';

export interface Reading {
  /** Stored text, or the text itself if it cannot be read. */
  value: string;
  phones: Phone[];
  problems: Problem[];
  /** The calling codes whose data could change it, but is not loaded. */
  missingCodes: string[];
  /** Some of its problems lack their suggestions. */
  isBrief?: boolean | undefined;
}

export const unread = (value: string): Reading => ({
  value,
  phones: [],
  problems: [],
  missingCodes: [],
});

/** Stored text, piece by piece and as the box shows it. */
export function open(stored: string, { plan, options }: Rules, separator: string) {
  const [pieces, missingCodes] = withMissingCodes(plan, () =>
    openStored(stored, plan, options.locale),
  );
  const spellings = pieces.flatMap(({ spelling }) => spelling ?? []);
  return {
    pieces,
    spellings,
    missingCodes,
    separator,
    shown: showPieces(pieces, stored, separator),
  };
}

export type Opened = ReturnType<typeof open>;

/** What `plan` makes of a stored number. It may refuse it, but never takes it for another. */
export function judgeStored(stored: string, plan: Plan): Judged {
  const number = plan.open(stored) ?? { code: 'no-such-number' };
  return isNumber(number) ? plan.find(number.digits) : number;
}

/** The pieces as numbers of their shown text, if the options have no problem with any of them. */
export function phonesOf(
  pieces: StoredPiece[],
  plan: Plan,
  extensions: boolean | undefined,
  separator: string,
): Phone[] | undefined {
  const phones: Phone[] = [];
  let start = 0;
  for (const { phone, spelling, stored } of pieces) {
    if (!phone || (!extensions && stored.includes(';'))) return;
    const judged = plan.find(spelling!.stored.slice(1));
    if (!isNumber(judged) || judged.barred) return;
    const end = start + phone.display.length;
    phones.push({ ...phone, start, end });
    start = end + separator.length;
  }
  return phones;
}

/** The number that each spelling stands for, which the reader then takes without reading it again. */
export type Known = Map<string, Judged>;

export function knownNumbers(spellings: Spelling[], plan: Plan): Known {
  const asShown = spellings.map(({ shown, stored }) => [shown, judgeStored(stored, plan)] as const);
  // A rejected form may come back under another country, so a number's own spelling counts too.
  const inOwnCountry = asShown.flatMap(([, number]) =>
    isNumber(number) && number.abroad ? [[plan.showInOwnCountry!(number), number] as const] : [],
  );
  return new Map([...inOwnCountry, ...asShown]);
}

/** Under the flag of a field for one number, a number without its code is of that country, whatever was stored. */
export function knownUnderFlag(spellings: Spelling[], plan: Plan): Known {
  const agreesWithFlag = ([spelled, number]: [string, Judged]) =>
    !isNumber(number) || !number.abroad || spelled.includes('+');
  return new Map([...knownNumbers(spellings, plan)].filter(agreesWithFlag));
}

/** How the field spells the numbers of a suggestion. */
export function spellingsIn(suggestion: string, rules: Rules): Spelling[] {
  const { phones } = parseWith(rules.plan, suggestion, rules.options);
  return open(phones.map(({ stored }) => stored).join(' '), rules, ' ').spellings;
}

/** Untouched, the field submits the stored numbers, whatever their shown form reads as. */
export function readUntouched(text: string, { plan, options }: Rules, opened: Opened): Reading {
  const { pieces, spellings, shown, separator } = opened;
  const [{ value, phones, problems }, missing] = withMissingCodes(plan, () => {
    // Stored numbers with no problem need not be read from their shown form at all.
    const isAsOpened = text === shown && shown === joinShown(pieces, separator);
    const sure = isAsOpened && phonesOf(pieces, plan, options.extensions, separator);
    return sure
      ? withinLimits({ phones: sure, problems: [] }, text, options)
      : parseWith(plan, text, options, knownNumbers(spellings, plan));
  });
  const numbers = pieces.map(({ stored }) => stored);
  const asStored = (options.unique ? [...new Set(numbers)] : numbers).join(' ');
  const isAllStoredText = spellings.length === pieces.length;
  return {
    value: isAllStoredText ? asStored : (value ?? asStored),
    phones,
    problems,
    missingCodes: [...new Set([...opened.missingCodes, ...missing])],
  };
}

/** The calling codes of stored numbers that could not be opened, and are still in the text somehow. */
function codesOfUnopened(text: string, known: Known, plan: Plan): string[] {
  const unopened = [...known].filter(([, judged]) => isRefusedAs(judged, 'unsupported-country'));
  if (!unopened.length) return [];
  const digits = digitsOf(text);
  const stillThere = unopened.filter(([stored]) => digits.includes(stored.slice(-SHORTEST_LOCAL)));
  return withMissingCodes(plan, () => stillThere.map(([stored]) => plan.open(stored)))[1];
}

export function readTyped(text: string, { plan, options }: Rules, known: Known): Reading {
  plan.makeRoomFor?.(text);
  const [{ value, phones, problems, isBrief }, missing] = withMissingCodes(plan, () =>
    parseWith(plan, text, options, known),
  );
  const missingCodes = [...new Set([...missing, ...codesOfUnopened(text, known, plan)])];
  return { value: value ?? text, phones, problems, missingCodes, isBrief };
}

/** Three errors are shown, and a few more entries may belong to them. */
const MOST_QUESTIONS = 12;
/** A text up to this length, such as a signature, is quick enough to read in full at each key. */
const LONGEST_IN_FULL = 500;

/**
 * The same, without the suggestions of a long text that nobody can see yet. In a hurry, a long
 * entry with words has none either. The value is no other for it.
 */
export function readBriefly(text: string, rules: Rules, known: Known, isHurried: boolean): Reading {
  if (text.length <= LONGEST_IN_FULL) return readTyped(text, rules, known);
  const longestWithWords = isHurried ? LONGEST_IN_HURRY : Infinity;
  const effort = { mostQuestions: MOST_QUESTIONS, longestWithWords };
  return readTyped(text, { ...rules, options: { ...rules.options, effort } }, known);
}

/** Equal for two readings of the same numbers, however they are spelled. */
export const contentOf = ({ phones, problems }: Reading, text: string): string =>
  problems.every(({ count }) => count !== undefined)
    ? phones.map(({ stored }) => stored).join(' ')
    : text;
