import { BoxEvents } from './box-events.js';
import { takeFallbackName, takeOverFallback } from './fallback.js';
import type { Fault } from './faults.js';
import { submitImplicitly } from './implicit-submit.js';
import { InputLike } from './input-like.js';
import { keepLinesApart, onOneLine } from './line-breaks.js';
import { connectLabels } from './naming.js';
import { watchPage } from './page.js';
import { reflect, STRING, upgradeProperties, writeAttribute } from './reflect.js';
import { Validation } from './validation.js';

/**
 * A text input whose box shows one text while its form submits another. A subclass says how the
 * two relate, and puts `box` in its shadow root.
 */
export abstract class TextControl extends InputLike {
  static #attributes = reflect(this.prototype, { textName: STRING, error: STRING });

  /** @internal */
  static override get observedAttributes(): string[] {
    const aria = ['aria-label', 'aria-labelledby', 'aria-describedby'];
    const texts = ['value', 'defaultvalue', 'text'];
    return [...super.observedAttributes, ...TextControl.#attributes, ...texts, ...aria];
  }

  /** Also submits the verbatim text, under this name. */
  declare textName: string;
  /** A server's message: shown at once, gone at the first edit. It never blocks a submit. */
  declare error: string;

  /** As in HTML: once it is set, the attributes no longer drive the box. */
  #dirty = false;
  /** Written to `value` and not edited since. Kept, to be formatted anew when options change. */
  #written?: string;
  #syncedText?: string;
  #upgraded = this.isConnected;
  #stopWatching?: () => void;
  #looksInvalid = false;
  #validation = new Validation(this, this.internals, this.box, () => this.#showState());
  #events = new BoxEvents(this, this.box, {
    edited: () => this.#edited(),
    entered: () => this.#entered(),
  });

  constructor() {
    super();
    takeFallbackName(this, this.box);
    keepLinesApart(this.box);
    // With the script in the page's head, the parser brings the children after the element.
    this.renderRoot.addEventListener('slotchange', () => {
      takeOverFallback(this, this.box);
      this.requestUpdate();
    });
  }

  /** The ids of the elements in the shadow root that describe the box. */
  protected abstract readonly describedBy: string;
  /** How a value is shown in the box. */
  protected abstract format(value: string): string;
  /** The value that the box's text stands for. */
  protected abstract readValue(): string;
  protected abstract readFaults(): Fault[];

  /** What would be submitted. Writing what it already returns leaves text and caret alone. */
  get value(): string {
    return this.readValue();
  }

  set value(written: string | null | undefined) {
    const value = `${written ?? ''}`;
    if (written == null || value !== this.value) this.#written = value;
    else if (!this.#dirty && !this.hasAttribute('text')) this.#written = this.defaultValue;
    this.#dirty = true;
    this.sync();
  }

  /** The `value` attribute. React writes `defaultvalue` instead, until the element is defined. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? this.getAttribute('defaultvalue') ?? '';
  }

  set defaultValue(value: string | null | undefined) {
    writeAttribute(this, 'value', value ?? null);
  }

  /** The text in the box, character for character. */
  get text(): string {
    return this.box.value;
  }

  set text(text: string | null | undefined) {
    this.#events.write(onOneLine(`${text ?? ''}`));
    this.#keepText();
  }

  setCustomValidity(message: string): void {
    this.#validation.customMessage = `${message}`;
    this.sync();
  }

  checkValidity(): boolean {
    return this.#validation.check();
  }

  /** Also shows the errors, and selects the first entry at fault. */
  reportValidity(): boolean {
    return this.#validation.attempt(() => this.internals.reportValidity());
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) upgradeProperties(this);
    this.#stopWatching?.();
    this.#stopWatching = this.isConnected
      ? watchPage(this, (event) => this.#heard(event))
      : undefined;
    if (this.#syncedText === undefined) this.sync();
    takeOverFallback(this, this.box);
    // A native input has its size and its name as soon as it is in the page.
    this.performUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // An upgrade reports each attribute in turn, and then connects: one sync at the end will do.
    const upgrading = this.#upgraded && this.#syncedText === undefined;
    if (!upgrading && this.affectsValue(name)) this.sync();
    else this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    // A disabled fieldset disables the host, but not the box inside it.
    this.box.disabled = disabled;
    this.sync();
  }

  /** @internal */
  formResetCallback(): void {
    this.#dirty = false;
    this.#validation.timing.reset();
    this.removeAttribute('error');
    this.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string') return;
    if (state !== this.text) this.removeAttribute('error');
    this.text = state;
  }

  /** Whether a change of this attribute needs more than a render. */
  protected affectsValue(attribute: string): boolean {
    return !attribute.startsWith('aria-');
  }

  /** The messages to show now. */
  protected get shownErrors(): string[] {
    const messages = this.#validation.timing.shown.map(({ message }) => message);
    return this.error ? [this.error, ...messages] : messages;
  }

  /** Brings text, form data and validity up to date, at once. */
  protected sync(): void {
    const verbatim = this.#dirty ? null : this.getAttribute('text');
    const stored = this.#dirty ? this.#written : this.defaultValue;
    if (stored !== undefined) this.#events.write(onOneLine(verbatim ?? this.format(stored)));

    this.#syncedText = this.text;
    this.#setFormValue();
    this.#validation.update(this.readFaults());
    this.#showState();
  }

  protected override firstUpdated(): void {
    // The browser passed over `autofocus` while the element was not yet defined.
    const page = this.ownerDocument;
    if (this.#upgraded && this.autofocus && page.activeElement === page.body) this.focus();
  }

  protected override updated(): void {
    if (this.isConnected) connectLabels(this, this.box, this.describedBy);
  }

  #setFormValue() {
    const { value, text } = this;
    // The state is what Back restores. Untouched text should come from the page instead.
    const state = this.#dirty && this.autocomplete !== 'off' ? text : null;
    if (!this.textName) return this.internals.setFormValue(value, state);
    const entries = new FormData();
    if (this.name) entries.append(this.name, value);
    entries.append(this.textName, text);
    this.internals.setFormValue(entries, state);
  }

  #showState() {
    this.requestUpdate();
    const invalid = this.shownErrors.length > 0;
    if (invalid === this.#looksInvalid) return;
    this.#looksInvalid = invalid;
    this.box.ariaInvalid = invalid ? 'true' : null;
    this.internals.states[invalid ? 'add' : 'delete']('user-invalid');
  }

  #keepText() {
    this.#dirty = true;
    this.#written = undefined;
    this.sync();
  }

  #edited() {
    if (this.text === this.#syncedText) return;
    this.#validation.timing.finished = false;
    this.#keepText();
    this.removeAttribute('error');
  }

  #entered() {
    const { form } = this;
    const isField = (control: Element) => control instanceof TextControl;
    if (form) this.#validation.attempt(() => submitImplicitly(form, isField));
  }

  #heard(event?: Event) {
    if (!event) return this.updated();
    this.#validation.timing.heardOnPage(event);
    const isForBox = /^(input|key)/.test(event.type);
    if (isForBox && event.composedPath()[0] === this.box) this.#events.handleEvent(event);
  }
}
