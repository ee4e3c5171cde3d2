import { parseWith } from '../core/parse.js';
import type { Spelling } from '../core/stored.js';
import { cleanupOf, type Cleanup } from './cleanup.js';
import {
  knownNumbers,
  open,
  readTyped,
  readUntouched,
  type Known,
  type Reading,
} from './reading.js';
import type { Rules } from './settings.js';

/** Calls `compute` again only when an argument has changed. */
export function rememberLast<Arguments extends unknown[], Result>(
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

function cleanUp(text: string, rules: Rules, known: Known, separator: string) {
  // Limits on the list as a whole are for the person to settle afterwards.
  const { extensions, locale } = rules.options;
  return cleanupOf(text, separator, (candidate, dropRemarks) =>
    parseWith(rules.plan, candidate, { extensions, locale, dropRemarks, isConfirmed: true }, known),
  );
}

/**
 * Reads one field's text. Its only state is `#spellings`, which only `show`, `keep` and `learn` change. The
 * rest saves work, since a field asks for the same reading many times.
 */
export class FieldReader {
  /** How the field has spelled numbers in its box. Nothing, until it has shown stored text. */
  #spellings: Spelling[] | undefined;
  #separator: () => string;
  #open = rememberLast(open);
  #knownNumbers = rememberLast(knownNumbers);
  #readUntouched = rememberLast(readUntouched);
  #readTyped = rememberLast(readTyped);
  #cleanUp = rememberLast(cleanUp);

  /** `separator` gives what stands between two shown numbers. */
  constructor(separator: () => string) {
    this.#separator = separator;
  }

  format(stored: string, rules: Rules): string {
    return this.#opened(stored, rules).shown;
  }

  /** The box now shows `stored`, so its spellings are the ones to know. */
  show(stored: string, rules: Rules): void {
    this.#spellings = this.#opened(stored, rules).spellings;
  }

  /** The box holds the person's text, so its spellings stay whatever becomes of `initial`. */
  keep(rules: Rules, initial: string): void {
    this.#spellings = this.#spelled(rules, initial);
  }

  /** The numbers of a suggestion are spelled by the field too. */
  learn(suggestion: string, rules: Rules, initial: string): void {
    const { phones } = parseWith(rules.plan, suggestion, rules.options);
    const { spellings } = open(phones.map(({ stored }) => stored).join(' '), rules, ' ');
    this.#spellings = [...this.#spelled(rules, initial), ...spellings];
  }

  /** Reads the text that shows `stored`. */
  readUntouched(text: string, rules: Rules, stored: string): Reading {
    return this.#readUntouched(text, rules, this.#opened(stored, rules));
  }

  readTyped(text: string, rules: Rules, initial: string): Reading {
    return this.#readTyped(text, rules, this.#known(rules, initial));
  }

  /** What "Keep only these numbers" would leave of the text, if that is worth offering. */
  cleanup(text: string, rules: Rules, initial: string): Cleanup | undefined {
    if (rules.options.dropRemarks) return;
    return this.#cleanUp(text, rules, this.#known(rules, initial), this.#separator());
  }

  #known(rules: Rules, initial: string): Known {
    return this.#knownNumbers(this.#spelled(rules, initial), rules.plan);
  }

  #opened(stored: string, rules: Rules) {
    return this.#open(stored, rules, this.#separator());
  }

  /** If the box has shown nothing yet, its text may have come from the `initial` stored text. */
  #spelled(rules: Rules, initial: string): Spelling[] {
    return this.#spellings ?? this.#opened(initial, rules).spellings;
  }
}
