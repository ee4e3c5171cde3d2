import type { PropertyValues } from 'lit';
import { formatPhones } from '../core/index.js';
import type { Phone, PhoneType, Problem } from '../core/index.js';
import type { Fault } from '../form/faults.js';
import { BOOLEAN, COUNT, LIST, reflect, STRING } from '../form/reflect.js';
import { TextControl } from '../form/text-control.js';
import { readoptStyles } from './dom.js';
import { faultsOf, type Messages, type Validator } from './field-faults.js';
import { fieldStyles } from './field-styles.js';
import { FieldView } from './field-view.js';
import { previewOf } from './preview.js';
import { contentOf, readText, rememberLast, type Reading } from './reading.js';
import { Settings } from './settings.js';

const OPTIONS = {
  phoneCode: STRING,
  country: STRING,
  countries: LIST,
  types: LIST,
  lenient: BOOLEAN,
  extensions: BOOLEAN,
  unique: BOOLEAN,
  minCount: COUNT,
  maxCount: COUNT,
};

/**
 * One text box for several phone numbers. It shows stored numbers formatted, keeps typed text as
 * it is, and submits normalized text.
 *
 * @element phone-list-field
 *
 * @attr {string} value - The initial stored text.
 * @attr {string} text - Verbatim text to show instead, as after a rejected form.
 * @attr {string} text-name - Also submits the verbatim text, under this name.
 * @attr {string} phone-code - Country code plus city code. Completes local numbers.
 * @attr {string} country - A region code. Needs `phone-list-field/international`.
 * @attr {string} countries - The regions that numbers may be from, space-separated.
 * @attr {string} types - The kinds that numbers may be of, space-separated.
 * @attr {boolean} lenient - Checks length only.
 * @attr {boolean} extensions - Accepts extensions.
 * @attr {boolean} unique - Keeps only the first of equal numbers.
 * @attr {number} min-count - The fewest numbers in a list that is not empty.
 * @attr {number} max-count - The most numbers.
 * @attr {string} label - The label above the box.
 * @attr {string} help-text - A hint under the box.
 * @attr {string} error - A server's message, gone at the first edit.
 * @attr {boolean} hide-preview - Hides the line that shows how the text was read.
 * @attr {string} name - As on `<input>`.
 * @attr {string} form - As on `<input>`.
 * @attr {boolean} required - As on `<input>`.
 * @attr {boolean} disabled - As on `<input>`.
 * @attr {boolean} readonly - As on `<input>`.
 * @attr {string} placeholder - As on `<input>`.
 * @attr {string} autocomplete - As on `<input>`.
 * @attr {string} inputmode - As on `<input>`.
 * @attr {string} enterkeyhint - As on `<input>`.
 *
 * @fires {InputEvent} input - The person changed the text.
 * @fires {Event} change - The person finished changing it.
 * @fires {Event} invalid - A validity check failed.
 * @fires {Event} select - Text was selected.
 *
 * @slot - An `<input>` that stands in without JavaScript.
 * @slot label - The label, where it needs markup.
 * @slot help-text - The hint, where it needs markup.
 *
 * @csspart label - The label.
 * @csspart input - The box.
 * @csspart help - The hint.
 * @csspart preview - The line that shows how the text was read.
 * @csspart error - The error messages.
 *
 * @cssprop --phone-list-accent-color - The focus ring.
 * @cssprop --phone-list-error-color - Error messages, and the border of an invalid box.
 * @cssprop --phone-list-border-color - The box's border.
 * @cssprop --phone-list-background - The box's background.
 * @cssprop --phone-list-radius - The box's corners.
 *
 * @cssstate user-invalid - An error is on show.
 */
export class PhoneListField extends TextControl {
  static override styles = fieldStyles;

  static #options = reflect(this.prototype, OPTIONS);
  static #looks = reflect(this.prototype, {
    label: STRING,
    helpText: STRING,
    hidePreview: BOOLEAN,
  });

  /** @internal */
  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      ...PhoneListField.#options,
      ...PhoneListField.#looks,
      'lang',
    ];
  }

  declare phoneCode: string;
  declare country: string;
  /** Takes an array or space-separated text, and reads as an array. So does `types`. */
  declare countries: readonly string[] | string;
  declare types: readonly PhoneType[] | string;
  declare lenient: boolean;
  declare extensions: boolean;
  declare unique: boolean;
  declare minCount: number | undefined;
  declare maxCount: number | undefined;
  declare label: string;
  declare helpText: string;
  declare hidePreview: boolean;

  protected override readonly describedBy = 'error preview help';

  #messages: Messages = {};
  #validators: readonly Validator[] = [];
  #settings = new Settings(this, Object.keys(OPTIONS), () => this.sync());
  #readText = rememberLast(readText);
  #readInitial = rememberLast(readText);
  #formatPhones = rememberLast(formatPhones);
  #view = new FieldView(this.renderRoot, this.box);

  /** Wordings that replace the built-in ones, by problem code. */
  get messages(): Messages {
    return this.#messages;
  }

  set messages(messages: Messages | null | undefined) {
    this.#messages = messages ?? {};
    this.sync();
  }

  /** Further rules. They run when the text has no problems, on an empty list too. */
  get validators(): readonly Validator[] {
    return this.#validators;
  }

  set validators(validators: readonly Validator[] | null | undefined) {
    this.#validators = validators ?? [];
    this.sync();
  }

  /** The numbers that could be read. */
  get phones(): Phone[] {
    return [...this.#reading.phones];
  }

  get problems(): Problem[] {
    return [...this.#reading.problems];
  }

  /** Whether the numbers differ from those of `defaultValue`. Spelling does not count. */
  get changed(): boolean {
    const initial = this.#readInitial(
      this.format(this.defaultValue),
      this.#settings.options,
      false,
    );
    return contentOf(initial) !== contentOf(this.#reading);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'lang' || PhoneListField.#options.includes(name)) this.#settings.forget();
    super.attributeChangedCallback(name, old, value);
  }

  protected override affectsValue(attribute: string): boolean {
    return !PhoneListField.#looks.includes(attribute) && super.affectsValue(attribute);
  }

  get #reading(): Reading {
    return this.#readText(this.text, this.#settings.options, this.required);
  }

  protected override format(value: string): string {
    const { options } = this.#settings;
    return options ? this.#formatPhones(value, options) : value;
  }

  protected override readValue(): string {
    return this.#reading.value;
  }

  protected override readFaults(): Fault[] {
    const { options, language } = this.#settings;
    return faultsOf(this.#reading, this.#messages, options ? this.#validators : [], language);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const phones = this.hidePreview ? [] : this.#reading.phones;
    this.#view.show({
      label: this.label,
      helpText: this.helpText,
      errors: this.shownErrors,
      preview: previewOf(this.text, phones, this.country, this.#settings.language),
    });
  }

  /** @internal */
  adoptedCallback(): void {
    readoptStyles(this, fieldStyles.cssText);
  }
}
