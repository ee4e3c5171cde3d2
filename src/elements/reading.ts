import { showPieces } from '../core/format.js';
import type { Phone, Problem } from '../core/index.js';
import { parseWith } from '../core/parse.js';
import { judgeStored, openStored, type Piece } from '../core/stored.js';
import type { Rules } from './settings.js';

/** What the field makes of a text. */
export interface Reading {
  /** Stored text, or the text itself if it cannot be read. */
  value: string;
  phones: Phone[];
  problems: Problem[];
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
type Spellings = ReadonlyMap<string, string>;

const spellingsOf = (pieces: Piece[]): Spellings =>
  new Map(pieces.flatMap(({ number }) => (number ? [number] : [])));

function open(stored: string, { plan, options }: Rules) {
  const pieces = openStored(stored, plan, options.locale);
  return { pieces, text: showPieces(pieces, stored), spellings: spellingsOf(pieces) };
}

const judgeAll = (spellings: Spellings, { plan }: Rules) =>
  new Map([...spellings].map(([display, stored]) => [display, judgeStored(stored, plan)]));

/** Untouched, the field submits the stored numbers, whatever their shown form reads as. */
function untouchedValue(pieces: Piece[], parsed: string | null, { options }: Rules): string {
  if (parsed !== null && !pieces.every(({ number }) => number)) return parsed;
  const numbers = pieces.map(({ stored }) => stored);
  return (options.unique ? [...new Set(numbers)] : numbers).join(' ');
}

function read(
  text: string,
  rules: Rules,
  known: ReturnType<typeof judgeAll>,
  pieces?: Piece[],
): Reading {
  const { value, phones, problems } = parseWith(rules.plan, text, rules.options, known);
  return {
    value: pieces ? untouchedValue(pieces, value, rules) : (value ?? text),
    phones,
    problems,
  };
}

/** Reads one field's text. It knows the numbers that the field has shown, and reads them no more. */
export class FieldReader {
  #spellings: Spellings | undefined;
  #open = rememberLast(open);
  #judge = rememberLast(judgeAll);
  #read = rememberLast(read);

  /** Without rules there is no plan, and text goes through as it is. */
  format(stored: string, rules: Rules | undefined): string {
    return rules ? this.#open(stored, rules).text : stored;
  }

  /** `stored` is what the text shows, if it is untouched; `initial` is what it may have come from. */
  read(
    text: string,
    rules: Rules | undefined,
    stored: string | undefined,
    initial: string,
  ): Reading {
    if (!rules) return { value: stored ?? text, phones: [], problems: [] };
    const opened = stored === undefined ? undefined : this.#open(stored, rules);
    this.#spellings = opened?.spellings ?? this.#spellings ?? this.#open(initial, rules).spellings;
    return this.#read(text, rules, this.#judge(this.#spellings, rules), opened?.pieces);
  }

  /** The numbers of a suggestion are spelled by the field too. */
  learn(suggestion: string, { plan, options }: Rules): void {
    const { phones } = parseWith(plan, suggestion, options);
    const pieces = openStored(phones.map(({ stored }) => stored).join(' '), plan);
    this.#spellings = new Map([...(this.#spellings ?? []), ...spellingsOf(pieces)]);
  }
}

/** Equal for two readings of the same numbers, however they are spelled. */
export const contentOf = ({ phones, problems }: Reading, text: string): string =>
  problems.every(({ count }) => count !== undefined)
    ? phones.map(({ stored }) => stored).join(' ')
    : text;
