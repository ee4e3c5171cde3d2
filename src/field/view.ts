import type { Phone, Problem } from '../core/index.js';
import { typedDigitsOf } from '../core/scan/characters.js';
import type { Spelling } from '../core/stored.js';
import { cleanupOf, type Cleanup } from './cleanup/index.js';
import { countriesOf, opensWithCode, type Countries } from './country.js';
import type { Data, Status } from './data.js';
import { faultsOf, type Fault, type ShownFault } from './faults.js';
import { FORGOTTEN_COUNTRY, mayLackCountry } from './forgotten-country.js';
import { Memory } from './memory.js';
import type { Options } from './options.js';
import { asThePageAsks } from './pages-errors.js';
import { countryAbroadOf, withoutUnfinished } from './preview.js';
import {
  contentOf,
  knownNumbers,
  knownUnderFlag,
  open,
  readBriefly,
  readTyped,
  readUntouched,
  spellingsIn,
  unread,
  type Reading,
} from './reading.js';
import { withServerError } from './server-error.js';
import { setUp, statusOf, type Rules, type Setup } from './setup.js';
import {
  faultsToShow,
  isBetweenKeys,
  isEmptied,
  isHurried,
  isTyping,
  mendableFaults,
  type State,
  type TypedCode,
} from './state.js';
import { asUnchecked, mayBreakLimits, storedNumbersIn } from './unchecked.js';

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
  readonly countries: Countries;
  readonly setup: Setup;

  readonly #data: Data;
  readonly #memory: Memory;
  #reading: Reading | undefined;

  constructor(
    readonly state: State,
    readonly options: Options,
    data: Data,
    memory = new Memory(),
  ) {
    const { defaultValue, defaultText } = options;
    this.#data = data;
    this.#memory = memory;
    const ofDefault = defaultText === null ? defaultValue : undefined;
    this.stored = state.source === 'default' ? ofDefault : state.stored;
    this.countries = countriesOf(state, this, options, data, memory);
    this.setup = memory.call(setUp, this.countries.options, data);
  }

  /** The region in which numbers without a code are read. */
  get readIn(): string {
    return this.setup.options.country?.toUpperCase() ?? '';
  }

  /** The chosen country. For one number that is the number's own, unless the person has picked since. */
  get country(): string {
    const { isForOne, listed } = this.countries;
    if (!isForOne || this.state.isPickLatest) return this.readIn;
    const { rules } = this.setup;
    const [phone, second] = this.reading.phones;
    const abroad = rules && phone && !second ? countryAbroadOf(phone, rules.plan) : undefined;
    return this.#sharedCountry() ?? (listed!.codes.has(abroad!) ? abroad! : this.readIn);
  }

  /** The country whose flag the picker shows. For a list that is the entries', if each has its code and they agree. */
  get face(): string {
    return this.countries.isForOne ? this.country : (this.#sharedCountry() ?? this.readIn);
  }

  /** The code to remember, should it be erased. */
  get code(): TypedCode | undefined {
    const { isPickLatest, wasErasure, code: earlier, text } = this.state;
    const { isForOne, hasCode } = this.countries;
    if (isEmptied(this.state)) return undefined;
    const showsCode =
      this.stored === undefined ? hasCode : isForOne && opensWithCode(text, undefined);
    return showsCode && !isPickLatest && !wasErasure
      ? { country: this.country, digits: typedDigitsOf(text) }
      : earlier;
  }

  /** The country to name beside a number: its own if that is not home, or home if it may be another. */
  countryToName(phone: Phone): string | undefined {
    const { plan } = this.setup.rules!;
    const mayBeOther =
      phone.suggestions || (this.countries.isInDoubt && this.#isTypedWithoutCode(phone));
    return countryAbroadOf(phone, plan) ?? (phone.country && mayBeOther ? plan.country : undefined);
  }

  /** Whether a number's country cannot be told from the text, the flag or an offer. Then the preview must show. */
  get hidesCountry(): boolean {
    const { listed, isForOne, isInDoubt } = this.countries;
    const isHidden = (phone: Phone) =>
      !phone.suggestions && !this.#hasCode(phone) && !!this.countryToName(phone);
    return (isInDoubt || (!!listed && !isForOne)) && this.finishedPhones().some(isHidden);
  }

  get language(): string {
    return this.options.core.locale ?? '';
  }

  /** The options that cannot be used, in words for the console. */
  get mistakes(): string[] {
    const { hasPicker, preferredCountries, core } = this.options;
    const unknown = preferredCountries.filter((one) => this.countries.listed?.knows(one) === false);
    return [
      ...unknown.map((name) => `unknown country "${name}"`),
      ...(hasPicker && !core.country ? ['country-picker needs country'] : []),
      ...this.setup.mistakes,
    ];
  }

  /** What is allowed, but likely not meant, in words for the console. */
  get warnings(): string[] {
    const { core } = this.options;
    return this.stored === undefined && mayLackCountry(this.reading, this.state.text, core)
      ? [FORGOTTEN_COUNTRY]
      : [];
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
    const { choice, spellings: earlier } = this.state;
    if (!rules) return earlier;
    if (this.stored !== undefined) return this.#open(this.stored, rules).spellings;
    // If the box has shown nothing yet, its text may have come from the default value.
    const spellings = earlier ?? this.#open(this.options.defaultValue, rules).spellings;
    // A person who picks a country and empties the box means what they then write in that country.
    const isMeantAnew = choice && this.countries.listed && isEmptied(this.state);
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
    const { listed } = this.countries;
    const { country, siteCountry } = this.setup.options;
    const [code, siteCode] = [country, siteCountry].map((one) => listed?.codes.get(one!));
    const foreignCode = code === siteCode ? undefined : code;
    return this.#memory.call(
      asUnchecked,
      this.#read(),
      this.state.text,
      this.stored,
      this.setup,
      foreignCode,
    );
  }

  get problems(): Problem[] {
    return this.#memory.call(problemsOf, this.reading, this.state.text, this.options.isRequired);
  }

  /** The numbers and the problems for a script, which may want every suggestion. */
  get inFull(): Pick<Reading, 'phones' | 'problems'> {
    const { rules } = this.setup;
    if (!this.reading.isBrief) return { phones: this.reading.phones, problems: this.problems };
    return this.#memory.call(readTyped, this.state.text, rules!, this.#known(rules!));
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
      this.countries.listed && this.setup.rules?.plan,
    );
  }

  /** What to show now: the server's error, then our own. */
  get shownFaults(): ShownFault[] {
    const { state, options } = this;
    if (options.hidesErrors) return asThePageAsks(state, options);
    if (!options.error) return state.shownFaults;
    if (options.prefersOwnErrors && faultsToShow(state).length) return faultsToShow(state);
    // A rejected form comes back with its ways out.
    const isAsRejected = !state.shownFaults.length && state.source === 'default';
    return withServerError(
      options.error,
      isAsRejected ? mendableFaults(state) : state.shownFaults,
      faultsToShow(state),
    );
  }

  /** Whether a message is on show. */
  get showsError(): boolean {
    return this.options.hidesErrors ? !!this.options.error : this.shownFaults.length > 0;
  }

  /** The numbers for the preview and its offers: all that the person has finished. */
  finishedPhones(caret = this.state.text.length): Phone[] {
    const { state, reading, setup } = this;
    if (!setup.rules || this.status === 'failed') return [];
    return isBetweenKeys(state)
      ? withoutUnfinished(reading.phones, state.text, caret, setup.rules.plan)
      : reading.phones;
  }

  /** What "Keep only these numbers" would leave of the text, if that is worth offering. */
  get cleanup(): Cleanup | undefined {
    const { rules } = this.setup;
    const hasWords = this.reading.problems.some(({ code }) => code === 'invalid-characters');
    if (!rules || !hasWords || rules.options.dropRemarks || this.status !== 'ready') return;
    // It reads all of the text with suggestions, which for many faults is too slow to follow each key.
    if (this.reading.isBrief && isTyping(this.state)) return;
    const known = this.#known(rules);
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

  #sharedCountry(): string | undefined {
    const { text, code } = this.state;
    const { phones, problems } = this.reading;
    const entries = [...phones, ...problems].map(({ start, end }) => text.slice(start, end));
    // Until its data is there, one number's text is all that is known of it.
    const isUnread = this.countries.isForOne && !entries.length;
    return this.countries.listed?.sharedBy(
      isUnread ? [text] : entries,
      code?.country ?? this.readIn,
    );
  }

  #hasCode({ start, end }: Phone): boolean {
    return opensWithCode(
      this.state.text.slice(start, end),
      this.setup.rules!.plan.habits.callingCode,
    );
  }

  #isTypedWithoutCode(phone: Phone): boolean {
    const isStored = this.spellings!.some(({ stored }) => phone.stored.startsWith(stored));
    return !isStored && !this.#hasCode(phone);
  }

  #read(): Reading {
    return (this.#reading ??= this.#readAnew());
  }

  #readAnew(): Reading {
    const { stored } = this;
    const { text } = this.state;
    const { rules } = this.setup;
    if (!rules) return this.#memory.call(unread, stored ?? text);
    return stored === undefined
      ? this.#memory.call(readBriefly, text, rules, this.#known(rules), isHurried(this.state))
      : this.#memory.call(readUntouched, text, rules, this.#open(stored, rules));
  }

  get #separator(): string {
    return this.options.isMultiline ? '\n' : ', ';
  }

  #open(stored: string, rules: Rules) {
    return this.#memory.call(open, stored, rules, this.#separator);
  }

  #known({ plan }: Rules) {
    return this.#memory.call(
      this.countries.isForOne ? knownUnderFlag : knownNumbers,
      this.spellings!,
      plan,
    );
  }
}
