import type { Phone, Problem } from '../core/index.js';
import type { PlanOptions } from '../core/plans/plan.js';
import type { Spelling } from '../core/stored.js';
import { cleanupOf, type Cleanup } from './cleanup.js';
import {
  countryOfStored,
  firstListed,
  guessOf,
  listedFor,
  localized,
  visitorOf,
} from './country.js';
import type { Data, ListedCountries, Status } from './data.js';
import {
  faultsOf,
  type Fault,
  type Messages,
  type Reporter,
  type ShownFault,
  type Validator,
} from './faults.js';
import { Memory } from './memory.js';
import { withoutUnfinished } from './preview.js';
import {
  contentOf,
  isWrittenAnew,
  knownNumbers,
  open,
  readTyped,
  readUntouched,
  spellingsIn,
  unread,
  type Reading,
} from './reading.js';
import { withServerError } from './server-error.js';
import { setUp, statusOf, type Rules, type Setup } from './setup.js';
import { faultsToShow, isTyping, isVerbatim, mendableFaults, type State } from './state.js';
import { asUnchecked, mayBreakLimits, storedNumbersIn } from './unchecked.js';

/** All that the page has said about a field. */
export interface Options {
  /** It is the same object until one of its members changes. */
  core: PlanOptions;
  hasPicker: boolean;
  initialChoice: string;
  defaultValue: string;
  defaultText: string | null;
  isMultiline: boolean;
  isRequired: boolean;
  error: string;
  messages: Messages;
  validators: readonly Validator[];
  reporter: Reporter;
}

const NONE: never[] = [];

function problemsOf({ value, problems }: Reading, text: string, isRequired: boolean): Problem[] {
  return value.trim() || !isRequired
    ? problems
    : [{ code: 'required', text, start: 0, end: text.length }];
}

/** What follows from a field's state. Each member is worked out when it is read, and changes nothing. */
export class View {
  /** The stored text that the box is to show. There is none while the text is verbatim. */
  readonly stored: string | undefined;
  /** There are none without a picker. */
  readonly listed: ListedCountries | undefined;
  readonly setup: Setup;

  readonly #data: Data;
  readonly #memory: Memory;

  constructor(
    readonly state: State,
    readonly options: Options,
    data: Data,
    memory = new Memory(),
  ) {
    const { core, hasPicker, defaultValue, defaultText } = options;
    this.#data = data;
    this.#memory = memory;
    const ofDefault = defaultText === null ? defaultValue : undefined;
    this.stored = state.source === 'default' ? ofDefault : state.stored;
    this.listed = hasPicker && core.country ? memory.call(listedFor, core, data) : undefined;
    const visitor = this.#visitor();
    this.setup = memory.call(
      setUp,
      memory.call(localized, core, visitor, this.#chosen(visitor)),
      data,
    );
  }

  /** The region in which numbers without a plus are read. */
  get country(): string {
    return this.setup.options.country?.toUpperCase() ?? '';
  }

  /** The country whose flag the picker shows: that of the entries, if each has its code and they agree. */
  get face(): string {
    const { phones, problems } = this.reading;
    const entries = [...phones, ...problems].map(({ start, end }) =>
      this.state.text.slice(start, end),
    );
    return this.listed?.sharedBy(entries, this.country) ?? this.country;
  }

  get language(): string {
    return this.options.core.locale ?? '';
  }

  /** The options that cannot be used, in words for the console. */
  get mistakes(): string[] {
    const { hasPicker, core } = this.options;
    return [
      ...(hasPicker && !core.country ? ['country-picker needs country'] : []),
      ...this.setup.mistakes,
    ];
  }

  /** The text that the box is to show, where that is not stored text. */
  get verbatim(): string {
    return this.state.source === 'default' ? (this.options.defaultText ?? '') : this.state.text;
  }

  /** Without rules there is no plan, and text goes through as it is. */
  format(stored: string): string {
    const { rules } = this.setup;
    return rules ? this.#open(stored, rules).shown : stored;
  }

  /** The spellings that stand for a number, whatever they would be read as. */
  get spellings(): Spelling[] | undefined {
    const { rules } = this.setup;
    const { picked, spellings: earlier } = this.state;
    if (!rules) return earlier;
    if (this.stored !== undefined) return this.#open(this.stored, rules).spellings;
    // If the box has shown nothing yet, its text may have come from the default value.
    const spellings = earlier ?? this.#open(this.options.defaultValue, rules).spellings;
    // A person who picks a country and writes the box's one number anew means it in that country.
    const isMeantAnew =
      picked &&
      this.listed &&
      isWrittenAnew(this.verbatim, this.#known(spellings, rules), rules.plan);
    return isMeantAnew ? NONE : spellings;
  }

  /** The numbers of a suggestion are spelled by the field too. */
  spellingsWith(suggestion: string): Spelling[] | undefined {
    const { rules } = this.setup;
    return rules ? [...this.spellings!, ...spellingsIn(suggestion, rules)] : this.spellings;
  }

  /** Whether the data that the text needs is there. */
  get status(): Status {
    return this.state.text.trim()
      ? statusOf(this.setup, this.#read().missingCodes, this.#data)
      : 'ready';
  }

  get reading(): Reading {
    if (this.status === 'ready') return this.#read();
    return this.#memory.call(asUnchecked, this.#read(), this.state.text, this.stored, this.setup);
  }

  get problems(): Problem[] {
    return this.#memory.call(problemsOf, this.reading, this.state.text, this.options.isRequired);
  }

  /** The problems in words or, if there are none, what the validators say. */
  get faults(): Fault[] {
    const { messages, validators, reporter } = this.options;
    const isRead = (this.setup.rules || !this.state.text.trim()) && this.status === 'ready';
    const { phones } = this.reading;
    return this.#memory.call(
      faultsOf,
      phones,
      this.problems,
      messages,
      isRead ? validators : NONE,
      this.language,
      reporter,
    );
  }

  /** What to show now: the server's error, then our own. */
  get shownFaults(): ShownFault[] {
    const { state, options } = this;
    if (!options.error) return state.shownFaults;
    // A rejected form comes back with its ways out.
    const isAsRejected = !state.shownFaults.length && state.source === 'default';
    return withServerError(
      options.error,
      isAsRejected ? mendableFaults(state) : state.shownFaults,
      faultsToShow(state),
    );
  }

  /** The numbers for the preview and its offers: all that the person has finished. */
  finishedPhones(caret = this.state.text.length): Phone[] {
    const { state, reading, setup } = this;
    if (!setup.rules || this.status === 'failed') return [];
    const isMidNumber = state.isMidNumber && isTyping(state);
    return isMidNumber
      ? withoutUnfinished(reading.phones, state.text, caret, setup.rules.plan)
      : reading.phones;
  }

  /** What "Keep only these numbers" would leave of the text, if that is worth offering. */
  get cleanup(): Cleanup | undefined {
    const { rules } = this.setup;
    if (!rules || rules.options.dropRemarks || this.status !== 'ready') return;
    const known = this.#known(this.spellings!, rules);
    return this.#memory.call(cleanupOf, this.state.text, rules, known, this.#separator);
  }

  /** Whether data that is on its way could change what is submitted, or whether it may be. */
  get mustWait(): boolean {
    if (this.status !== 'loading') return false;
    const numbers = storedNumbersIn(this.stored);
    return (
      !numbers || this.options.validators.length > 0 || mayBreakLimits(numbers, this.setup.options)
    );
  }

  /** Whether the numbers differ from the default ones, which would be shown as `defaultShown`. */
  differsFrom(defaultShown: string): boolean {
    const { rules } = this.setup;
    const { text } = this.state;
    if (!rules || this.status !== 'ready') return text !== defaultShown;
    const atFirst = readUntouched(
      defaultShown,
      rules,
      this.#open(this.options.defaultValue, rules),
    );
    return contentOf(atFirst, defaultShown) !== contentOf(this.reading, text);
  }

  #visitor(): string | undefined {
    const { core } = this.options;
    const { visitors } = this.#data;
    if (!core.country || !visitors) return;
    // Asking for the time zone is slow the first time, so a field without a picker waits for text.
    const needsGuess =
      !core.visitorCountry && (this.listed || (this.stored === undefined && this.state.text));
    const guess = needsGuess ? this.#memory.call(guessOf, visitors) : undefined;
    return this.#memory.call(visitorOf, core, guess, this.#data);
  }

  #chosen(visitor: string | undefined): string | undefined {
    const { state, options, listed } = this;
    if (!listed) return;
    const site = options.core.country!.toUpperCase();
    const stored = this.stored ?? state.lastStored ?? options.defaultValue;
    const candidates = [
      state.picked,
      options.initialChoice.toUpperCase(),
      isVerbatim(state) ? state.countryOnShow : undefined,
      this.#memory.call(countryOfStored, stored, site, listed),
      visitor,
      site,
    ];
    return firstListed(candidates, listed) ?? site;
  }

  #read(): Reading {
    const { stored } = this;
    const { text } = this.state;
    const { rules } = this.setup;
    if (!rules) return this.#memory.call(unread, stored ?? text);
    return stored === undefined
      ? this.#memory.call(readTyped, text, rules, this.#known(this.spellings!, rules))
      : this.#memory.call(readUntouched, text, rules, this.#open(stored, rules));
  }

  get #separator(): string {
    return this.options.isMultiline ? '\n' : ', ';
  }

  #open(stored: string, rules: Rules) {
    return this.#memory.call(open, stored, rules, this.#separator);
  }

  #known(spellings: Spelling[], { plan }: Rules) {
    return this.#memory.call(knownNumbers, spellings, plan);
  }
}
