import { joinShown, showPieces } from '../core/format.js';
import type { Phone, Problem } from '../core/index.js';
import { withinLimits } from '../core/limits.js';
import { parseWith } from '../core/parse.js';
import { isNumber, isRefusedAs, type Reading as PlanReading } from '../core/plans/plan.js';
import { digitsOf } from '../core/scan/characters.js';
import { SHORTEST_LOCAL } from '../core/scan/groups.js';
import { judgeStored, openStored, phonesOf, type StoredPiece } from '../core/stored.js';
import { cleanupOf, FEWEST_ENTRIES, type Cleanup } from './cleanup.js';
import type { Rules } from './settings.js';
import { notingGaps, type Status } from './supply.js';

/** What the field makes of a text. */
export interface Reading {
  /** Stored text, or the text itself if it cannot be read. */
  value: string;
  phones: Phone[];
  problems: Problem[];
  /** The data of countries that are not loaded could change it. */
  hasGaps?: boolean;
  /** The text is unread, because data that it needs is in this state. */
  lacks?: Status;
}

/** Calls `compute` again only when an argument has changed. */
function rememberLast<Arguments extends unknown[], Result>(
  compute: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  let last: Arguments | undefined;
  let result: Result;
  return (...given) => {
    if (!last || given.some((argument, at) => argument !== last![at])) result = compute(...given);
    last = given;
    return result;
  };
}

/** How the field has spelled numbers, and the stored number that each spelling stands for. */
type Spellings = NonNullable<StoredPiece['number']>[];

const spellingsOf = (pieces: StoredPiece[]): Spellings =>
  pieces.flatMap(({ number }) => (number ? [number] : []));

function open(stored: string, { plan, options }: Rules, separator: string) {
  const [pieces, hasGaps] = notingGaps(plan, () => openStored(stored, plan, options.locale));
  return { pieces, hasGaps, separator, shown: showPieces(pieces, stored, separator) };
}

type Opened = ReturnType<typeof open>;

/** A rejected form may come back under another country, so a number's own spelling counts too. */
function judgeAll(spellings: Spellings, { plan }: Rules) {
  const shown = spellings.map(([display, stored]) => [display, judgeStored(stored, plan)] as const);
  const inOwnCountry = shown.flatMap(([, number]) =>
    isNumber(number) && number.abroad ? [[plan.showInOwnCountry!(number), number] as const] : [],
  );
  return new Map([...inOwnCountry, ...shown]);
}

type Known = ReturnType<typeof judgeAll>;

/** Untouched, the field submits the stored numbers, whatever their shown form reads as. */
function readUntouched(text: string, rules: Rules, opened: Opened): Reading {
  const { pieces, shown, separator } = opened;
  const { plan, options } = rules;
  // Stored numbers with no problem need not be read from their shown form at all.
  const sure =
    text === shown &&
    shown === joinShown(pieces, separator) &&
    phonesOf(pieces, plan, options.extensions, separator);
  const { value, phones, problems } = sure
    ? withinLimits({ phones: sure, problems: [] }, text, options)
    : parseWith(plan, text, options, judgeAll(spellingsOf(pieces), rules));
  const { hasGaps } = opened;
  if (value !== null && !pieces.every(({ number }) => number))
    return { value, phones, problems, hasGaps };
  const numbers = pieces.map(({ stored }) => stored);
  return {
    value: (options.unique ? [...new Set(numbers)] : numbers).join(' '),
    phones,
    problems,
    hasGaps,
  };
}

function readEdited(text: string, { plan, options }: Rules, known: Known): Reading {
  const { value, phones, problems } = parseWith(plan, text, options, known);
  // A spelling that the field knows is not read again, so the plan has not met its code just now.
  const isUnloaded = ([spelling, judged]: [string, PlanReading]) =>
    isRefusedAs(judged, 'unsupported-country') &&
    digitsOf(text).includes(digitsOf(spelling).slice(-SHORTEST_LOCAL));
  const hasGaps = !!plan.countGaps && [...known].some(isUnloaded);
  return { value: value ?? text, phones, problems, hasGaps };
}

function cleanUp(text: string, rules: Rules, known: Known | undefined, separator: string) {
  // Limits on the list as a whole are for the person to settle afterwards.
  const { extensions, locale } = rules.options;
  return cleanupOf(text, separator, (candidate, dropRemarks) =>
    parseWith(rules.plan, candidate, { extensions, locale, dropRemarks }, known),
  );
}

const withGaps =
  <More>(read: (text: string, rules: Rules, more: More) => Reading) =>
  (text: string, rules: Rules, more: More): Reading => {
    const [reading, hasGaps] = notingGaps(rules.plan, () => read(text, rules, more));
    return hasGaps ? { ...reading, hasGaps } : reading;
  };

export const unread = (value: string): Reading => ({ value, phones: [], problems: [] });

/** Reads one field's text. It knows the numbers that the field has shown, and reads them no more. */
export class FieldReader {
  /** What was last shown, and its spellings once the text has been edited. */
  #shown: Opened | undefined;
  #spellings: Spellings | undefined;
  #open = rememberLast(open);
  #judge = rememberLast(judgeAll);
  #readUntouched = rememberLast(withGaps(readUntouched));
  #readEdited = rememberLast(withGaps(readEdited));
  #cleanUp = rememberLast(cleanUp);
  #separator: () => string;

  /** `separator` gives what stands between two shown numbers. */
  constructor(separator: () => string) {
    this.#separator = separator;
  }

  /** Without rules there is no plan, and text goes through as it is. */
  format(stored: string, rules: Rules | undefined): string {
    return rules ? this.#open(stored, rules, this.#separator()).shown : stored;
  }

  /** Reads the text that shows `stored`. */
  readShown(text: string, rules: Rules | undefined, stored: string): Reading {
    if (!rules) return unread(stored);
    this.#spellings = undefined;
    return this.#readUntouched(
      text,
      rules,
      (this.#shown = this.#open(stored, rules, this.#separator())),
    );
  }

  /** Reads the person's text. If nothing was shown yet, it may have come from `initial`. */
  readTyped(text: string, rules: Rules | undefined, initial: string): Reading {
    if (!rules) return unread(text);
    this.#spellings ??= spellingsOf(
      (this.#shown ?? this.#open(initial, rules, this.#separator())).pieces,
    );
    return this.#readEdited(text, rules, this.#judge(this.#spellings, rules));
  }

  /** What "Keep only these numbers" would leave of the text, if that is worth offering. */
  cleanup(text: string, { problems }: Reading, rules: Rules): Cleanup | undefined {
    if (rules.options.dropRemarks || problems.length < FEWEST_ENTRIES) return;
    const known = this.#spellings && this.#judge(this.#spellings, rules);
    return this.#cleanUp(text, rules, known, this.#separator());
  }

  /** The numbers of a suggestion are spelled by the field too. */
  learn(suggestion: string, { plan, options }: Rules): void {
    const { phones } = parseWith(plan, suggestion, options);
    const pieces = openStored(phones.map(({ stored }) => stored).join(' '), plan);
    this.#spellings = [...(this.#spellings ?? []), ...spellingsOf(pieces)];
  }
}

/** Equal for two readings of the same numbers, however they are spelled. */
export const contentOf = ({ phones, problems }: Reading, text: string): string =>
  problems.every(({ count }) => count !== undefined)
    ? phones.map(({ stored }) => stored).join(' ')
    : text;
