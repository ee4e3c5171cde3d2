import type { Cleanup } from './cleanup.js';
import { FieldReader, rememberLast } from './field-reader.js';
import { contentOf, unread, type Reading } from './reading.js';
import type { Settings } from './settings.js';
import type { Status } from './supply.js';
import {
  asUnopened,
  certainProblems,
  entriesWithoutDigits,
  mayBreakLimits,
  storedNumbersIn,
} from './unchecked.js';

/** A reading, and whether the data that it needs is there. If not, `value` is the text as it stands. */
export interface Checked extends Reading {
  status: Status;
}

/** The box, as far as reading goes. */
export interface Shown {
  text: string;
  /** The stored text that it shows. Nothing, if the text is the person's own. */
  stored: string | undefined;
  /** The stored text that it started with. */
  initial: string;
  separator: string;
}

/** A field's text under its settings, including while those wait for data. */
export class FieldText {
  #settings: Settings;
  #shown: () => Shown;
  #reader = new FieldReader(() => this.#shown().separator);
  #certainProblems = rememberLast(certainProblems);
  #unopened = rememberLast(asUnopened);
  #entriesWithoutDigits = rememberLast(entriesWithoutDigits);

  constructor(settings: Settings, shown: () => Shown) {
    this.#settings = settings;
    this.#shown = shown;
  }

  get reading(): Checked {
    const { text, stored } = this.#shown();
    const { rules, options } = this.#settings;
    const reading = this.#read();
    const status = text.trim() ? this.#settings.status(reading.missingCodes) : 'ready';
    if (status === 'ready') return { ...reading, status };
    const problems = rules
      ? this.#certainProblems(reading, rules)
      : this.#entriesWithoutDigits(text, options.dropRemarks);
    return { ...unread(stored ?? text), phones: this.#unopened(stored, text), problems, status };
  }

  #read(): Reading {
    const { text, stored, initial } = this.#shown();
    const { rules } = this.#settings;
    if (!rules) return unread(stored ?? text);
    return stored === undefined
      ? this.#reader.readTyped(text, rules, initial)
      : this.#reader.readUntouched(text, rules, stored);
  }

  /** Whether data that is on its way could change what is submitted, or whether it may be. */
  mustWait(hasValidators: boolean): boolean {
    if (this.reading.status !== 'loading') return false;
    const numbers = storedNumbersIn(this.#shown().stored);
    return !numbers || hasValidators || mayBreakLimits(numbers, this.#settings.options);
  }

  get cleanup(): Cleanup | undefined {
    const { text, initial } = this.#shown();
    const { rules } = this.#settings;
    const isChecked = rules && this.reading.status === 'ready';
    return isChecked ? this.#reader.cleanup(text, rules, initial) : undefined;
  }

  /** Without rules there is no plan, and text goes through as it is. */
  format(stored: string): string {
    const { rules } = this.#settings;
    return rules ? this.#reader.format(stored, rules) : stored;
  }

  /** Call with the stored text that the box shows, or with none if the text is the person's. */
  show(stored: string | undefined): void {
    const { rules } = this.#settings;
    if (!rules) return;
    if (stored === undefined) this.#reader.keep(rules, this.#shown().initial);
    else this.#reader.show(stored, rules);
  }

  learn(suggestion: string): void {
    const { rules } = this.#settings;
    if (rules) this.#reader.learn(suggestion, rules, this.#shown().initial);
  }

  /** Whether the numbers differ from the initial ones, which would be shown as `initialText`. */
  differsFrom(initialText: string): boolean {
    const { text, initial } = this.#shown();
    const { rules } = this.#settings;
    if (!rules || this.reading.status !== 'ready') return text !== initialText;
    const atFirst = this.#reader.readUntouched(initialText, rules, initial);
    return contentOf(atFirst, initialText) !== contentOf(this.reading, text);
  }
}
