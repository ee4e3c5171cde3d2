import { html, nothing, type CSSResultGroup } from 'lit';
import type { Phone, PhoneOptions, PhoneType, Problem } from '../core/index.js';
import { attribute, BOOLEAN, COUNT, LIST, STRING, type Affects } from '../form/attributes.js';
import { isTextarea } from '../form/box/box.js';
import type { Companion } from '../form/companion.js';
import type { Fault } from '../form/faults/faults.js';
import * as hooks from '../form/hooks.js';
import { isOnServer } from '../form/roots.js';
import { TextControl } from '../form/text-control.js';
import { defaultAutocomplete } from './autocomplete.js';
import { FEWEST_ENTRIES } from './cleanup.js';
import { needsLeftToRight } from './direction.js';
import {
  renderMessages,
  renderSuggestions,
  withCleanup,
  withoutRepeats,
  type Row,
} from './errors.js';
import { copiesOf, faultsOf, type Messages, type Validator } from './field-faults.js';
import { FieldCountry } from './field-country.js';
import { fieldStyles } from './field-styles.js';
import { FieldText, type Checked } from './field-text.js';
import { Mending } from './mending.js';
import { renderOtherReadings } from './other-readings.js';
import { Preview } from './preview.js';
import { unread, type Reading } from './reading.js';
import { optionsOf, Settings } from './settings.js';
import { Stillness } from './stillness.js';
import { supplier, type Waiter } from './supply.js';
import { wordsOf } from './words.js';

/**
 * One text box for several phone numbers. It shows stored numbers formatted, keeps typed text as
 * it is, and submits normalized text.
 *
 * @element phone-list-field
 *
 * @attr {string} value - The initial stored text.
 * @attr {string} text - Verbatim text to show instead, as after a rejected form.
 * @attr {string} chosen-country - The picker's initial choice.
 * @attr {string} form - As on `<input>`.
 * @attr {string} inputmode - As on `<input>`.
 * @attr {string} enterkeyhint - As on `<input>`.
 *
 * @fires {InputEvent} input - The person changed the text or the country, or typed text has come to mean another value.
 * @fires {Event} change - The person finished changing it.
 * @fires {Event} invalid - A validity check failed.
 * @fires {Event} select - Text was selected.
 *
 * @slot input - The page's own `<input>` or `<textarea>`, which is then the box.
 * @slot - An `<input>` that stands in until the script arrives, and is then replaced.
 * @slot label - The label, where it needs markup.
 * @slot help-text - The hint, where it needs markup.
 *
 * @csspart label - The label.
 * @csspart input - The box.
 * @csspart country - The country picker.
 * @csspart help - The hint.
 * @csspart preview - The line that shows how the text was read.
 * @csspart number - A number in the preview.
 * @csspart error - The error messages.
 * @csspart suggestion - A button that mends an entry.
 *
 * @cssprop --phone-list-accent-color - The focus ring.
 * @cssprop --phone-list-error-color - Error messages, and the border of an invalid box.
 * @cssprop --phone-list-border-color - The box's border.
 * @cssprop --phone-list-background - The box's background.
 * @cssprop --phone-list-radius - The box's corners.
 *
 * @cssstate user-invalid - An error is on show.
 * @cssstate loading - The auto script is fetching data that the text needs.
 */
export class PhoneListField extends TextControl {
  /** @internal */
  static [hooks.isOurs] = true;

  static override styles: CSSResultGroup = fieldStyles;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'chosen-country'];
  }

  /** Country code plus city code. Completes local numbers. @attr phone-code */
  @attribute('phone-code', STRING, 'options') declare phoneCode: string;
  /** A region code. Needs the international plan. @attr country */
  @attribute('country', STRING, 'options') declare country: string;
  /** The visitor's region, in place of the guess from their time zone, or `none`. @attr visitor-country */
  @attribute('visitor-country', STRING, 'options') declare visitorCountry: string;
  /** With `country`: a list of countries at the start of the box. @attr country-picker */
  @attribute('country-picker', BOOLEAN, 'options') declare countryPicker: boolean;
  /** Also submits the chosen region, under this name. `{name}` stands for `name`. @attr country-name */
  @attribute('country-name', STRING) declare countryName: string;
  /** The regions that numbers may be from: an array, or text with spaces. @attr countries */
  @attribute('countries', LIST, 'options') declare countries: readonly string[] | string;
  /** The kinds that numbers may be of: an array, or text with spaces. @attr types */
  @attribute('types', LIST, 'options') declare types: readonly PhoneType[] | string;
  /** With `country`: `international` shows home numbers with their country code too. @attr display */
  @attribute('display', STRING, 'options') declare display: NonNullable<PhoneOptions['display']>;
  /** Checks length only. @attr lenient */
  @attribute('lenient', BOOLEAN, 'options') declare lenient: boolean;
  /** Accepts extensions. @attr extensions */
  @attribute('extensions', BOOLEAN, 'options') declare extensions: boolean;
  /** Keeps only the first of equal numbers. @attr unique */
  @attribute('unique', BOOLEAN, 'options') declare unique: boolean;
  /** Reads an entry whose only fault is words as its numbers. @attr drop-remarks */
  @attribute('drop-remarks', BOOLEAN, 'options') declare dropRemarks: boolean;
  /** The fewest numbers in a list that is not empty. @attr min-count */
  @attribute('min-count', COUNT, 'options') declare minCount: number | undefined;
  /** The most numbers. @attr max-count */
  @attribute('max-count', COUNT, 'options') declare maxCount: number | undefined;
  /** The label above the box. @attr label */
  @attribute('label', STRING, 'looks') declare label: string;
  /** A hint under the box. @attr help-text */
  @attribute('help-text', STRING, 'looks') declare helpText: string;
  /** Hides the line that shows how the text was read. @attr hide-preview */
  @attribute('hide-preview', BOOLEAN, 'looks') declare hidePreview: boolean;

  #messages: Messages = {};
  #validators: readonly Validator[] = [];
  /** A validator may set `error` when its server answers. Asking it again then would never end. */
  #isOnlyErrorNew = false;
  #lastFaults?: { text: string; faults: Fault[] };
  #isSubmitWaiting = false;
  #country: FieldCountry = new FieldCountry(this, {
    stored: () => this[hooks.storedText],
    initial: () => this[hooks.box].defaultValue,
    isTyped: () => this[hooks.isTyped],
    hasText: () => !!this.text,
    look: () => ({
      ...this.#reading,
      input: this[hooks.box].input,
      language: this.#settings.language,
    }),
    outdated: () => this.#settings.forget(),
    hear: (select) => this[hooks.hearCompanion](select),
  });
  #settings: Settings = new Settings(
    this,
    OPTIONS,
    () => this[hooks.changed]('data'),
    (options, mistakes) => this.#country.localize(options, mistakes),
  );
  #text: FieldText = new FieldText(this.#settings, () => {
    const { text, defaultValue, input } = this[hooks.box];
    const separator = isTextarea(input) ? '\n' : ', ';
    return { text, stored: this[hooks.storedText], initial: defaultValue, separator };
  });
  #mending = new Mending({
    input: () => this[hooks.box].input,
    rules: () => this.#settings.rules,
    replace: (place, text) => this[hooks.mend](place, text),
    learn: (suggestion) => this.#text.learn(suggestion),
  });
  #preview = new Preview(this, this.#mending);
  #stillness = new Stillness(this);

  /** What would be submitted. Writing what it already returns leaves text and caret alone. */
  override get value(): string {
    return super.value;
  }

  // Testing Library looks for this setter on the element's own class, and no further.
  override set value(value: string | null | undefined) {
    super.value = value;
  }

  /** The region in which numbers without a plus are read: the picker's, or else `country`. */
  get chosenCountry(): string {
    if (!isOnServer(this)) this.#country.catchUp();
    return this.#settings.options.country?.toUpperCase() ?? '';
  }

  set chosenCountry(country: string | null | undefined) {
    this.#country.choose(`${country ?? ''}`);
    this[hooks.changed]('value');
  }

  /** Wordings that replace the built-in ones, by problem code. */
  get messages(): Messages {
    return this.#messages;
  }

  set messages(messages: Messages | null | undefined) {
    const old = this.#messages;
    this.#messages = messages ?? {};
    this.#propertyChanged('messages', old);
  }

  /** Further rules. They run when the text has no problems, on an empty list too. */
  get validators(): readonly Validator[] {
    return this.#validators;
  }

  set validators(validators: readonly Validator[] | null | undefined) {
    const old = this.#validators;
    this.#validators = validators ?? [];
    this.#propertyChanged('validators', old);
  }

  /** The numbers that could be read. */
  get phones(): Phone[] {
    return copiesOf(this.#reading.phones);
  }

  get problems(): Problem[] {
    return copiesOf(this.#problemsOf(this.#reading));
  }

  /** Whether the numbers differ from those of `defaultValue`. Spelling does not count. */
  get changed(): boolean {
    return this.#text.differsFrom(this.format(this[hooks.box].defaultValue));
  }

  /** @internal */
  override [hooks.changed](affects: Affects): void {
    if (affects === 'options') this.#settings.forget();
    this.#isOnlyErrorNew = affects === 'error';
    super[hooks.changed](affects);
    this.#isOnlyErrorNew = false;
  }

  /** @internal */
  get [hooks.placeholderText](): string | null {
    const example = () => this.#settings.rules?.plan.placeholder ?? '';
    return this.getAttribute('placeholder')?.replaceAll('{example}', example) ?? null;
  }

  /** @internal */
  [hooks.defaultAutocomplete](names: string[]): string | null {
    return defaultAutocomplete(names, !!this.#country.picker);
  }

  /** @internal */
  get [hooks.companion](): Companion {
    return this.#country;
  }

  /** @internal */
  [hooks.holdSubmit](submit: SubmitEvent): boolean {
    const waiter: Waiter = {
      input: this[hooks.box].input,
      mustWait: () =>
        this.isConnected &&
        this.#text.mustWait(this.#validators.length > 0) &&
        !this.matches(':disabled'),
      showWaiting: (isWaiting) => {
        this.#isSubmitWaiting = isWaiting;
        this.requestUpdate();
      },
    };
    const waits = waiter.mustWait();
    if (waits) supplier()!.hold(submit, waiter);
    return waits;
  }

  /** @internal */
  get [hooks.isLoading](): boolean {
    return !!supplier() && this.#reading.status === 'loading';
  }

  /** @internal */
  [hooks.shown](stored: string | undefined): void {
    this.#country.catchUp();
    // A person who chooses a country and writes the number anew means it in that country.
    const startsAnew = stored === undefined && this.#country.isPicked && this.text.length <= 1;
    this.#text.show(startsAnew ? '' : stored);
  }

  protected override format(value: string): string {
    this.#country.catchUp();
    return this.#text.format(value);
  }

  protected override readValue(): string {
    return this.#reading.value;
  }

  protected override readFaults(): Fault[] {
    const { rules, language } = this.#settings;
    const reading = this.#reading;
    const { text } = this;
    if (this.#isOnlyErrorNew && this.#lastFaults?.text === text)
      return [...this.#lastFaults.faults];
    const validators =
      (rules || !text.trim()) && reading.status === 'ready' ? this.#validators : [];
    const problems = this.#problemsOf(reading);
    const faults = faultsOf(reading.phones, problems, this.#messages, validators, language);
    this.#lastFaults = { text, faults };
    return [...faults];
  }

  protected override render(): unknown {
    // The box is made in the browser. Until then, the page's own children show.
    if (isOnServer(this))
      return html`<slot name="label"></slot><slot></slot><slot name="input"></slot>`;
    const { input, isOwn, text } = this[hooks.box];
    const subject = { text, stored: this[hooks.storedText], error: this.error };
    const feedback = this.#stillness.render(subject, () => this.#renderFeedback());
    const hasLabel = this.label || this.#hasSlotted('label');
    const hasHelp = this.helpText || this.#hasSlotted('help-text');
    // Line breaks stand inside the tags, where they make no text nodes.
    return html`<label part="label" for="input" ?hidden=${!hasLabel}
        ><slot name="label" .textContent=${this.label}></slot></label
      ><slot></slot
      >${this.#country.picker?.element ?? nothing}<slot name="input" ?data-left-to-right=${needsLeftToRight(text)}
        >${isOwn ? input : nothing}</slot
      >${feedback}<div id="help" part="help" ?hidden=${!hasHelp}
        ><slot name="help-text" .textContent=${this.helpText}></slot></div>`;
  }

  /** What stands under the box: errors, the preview and offers. */
  #renderFeedback(): unknown {
    const { input, text } = this[hooks.box];
    const reading = this.#reading;
    const { rules, language } = this.#settings;
    const wording = { language, plan: rules?.plan };
    const rows = this.#errorRows();
    const suggestions = renderSuggestions(rows, wording, this.#mending);
    const suggests = suggestions !== nothing;
    const preview = this.#preview.render({
      input,
      text,
      phones: reading.phones,
      // The cleanup lists its own numbers, and the preview would show only some of them.
      isWanted: !this.hidePreview && !rows.some(({ cleanup }) => cleanup),
      ...wording,
      isTyping: this[hooks.isTyping],
      isUnchecked: reading.status === 'failed',
    });
    const canEdit = !input.disabled && !input.readOnly;
    const offers = renderOtherReadings(
      canEdit ? preview.settled : [],
      preview.isShown,
      wording,
      this.#mending,
    );
    const waiting = this.#isSubmitWaiting
      ? html`<p dir="auto">${wordsOf('waiting', language)}</p>`
      : nothing;
    const notices = this.country
      ? html`<div id="notices"><div aria-live="polite">${waiting}${offers.spoken}</div>${offers.buttons}</div>`
      : nothing;
    return html`<div id="faults" role="group" aria-labelledby=${suggests ? 'error' : nothing}
        ><div id="error" part="error" aria-live="polite">${renderMessages(rows, this.#mending)}</div
        >${suggestions}</div
      ><div id="preview" part="preview" dir="auto" ?hidden=${!preview.isShown}
        >${preview.content}</div
      >${notices}`;
  }

  get #reading(): Checked {
    if (isOnServer(this)) return { ...unread(this.defaultValue), status: 'ready' };
    this.#country.catchUp();
    return this.#text.reading;
  }

  #errorRows(): Row[] {
    const faults = this[hooks.shownFaults];
    const { rules } = this.#settings;
    // Entries that are not on show yet do not count, since nothing new comes while a person types.
    const mayCleanUp = rules && faults.filter(({ place }) => place).length >= FEWEST_ENTRIES;
    const cleanup = mayCleanUp && this.#text.cleanup;
    return cleanup
      ? withCleanup(faults, cleanup, this.#messages, rules.options)
      : withoutRepeats(faults);
  }

  #problemsOf({ value, problems }: Reading): Problem[] {
    if (value.trim() || !this[hooks.box].required) return problems;
    const { text } = this;
    return [{ code: 'required', text, start: 0, end: text.length }];
  }

  #hasSlotted(name: string): boolean {
    return !!this.firstElementChild && [...this.children].some(({ slot }) => slot === name);
  }

  #propertyChanged(name: string, old: unknown) {
    this.requestUpdate(name, old);
    this[hooks.changed]('value');
  }
}

const OPTIONS = optionsOf(PhoneListField);
