import { BoxEvents } from './box-events.js';
import { takeFallbackName, takeOverFallback } from './fallback.js';
import { FaultTiming } from './fault-timing.js';
import type { Fault } from './faults.js';
import { submitImplicitly } from './implicit-submit.js';
import { InputLike } from './input-like.js';
import { keepLinesApart, onOneLine } from './line-breaks.js';
import { nameBox } from './naming.js';
import { activeElementNear, watchPage } from './page.js';
import { reflect, STRING, upgradeProperties, writeAttribute } from './reflect.js';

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
  #syncedText = '';
  #customMessage = '';
  #faults: Fault[] = [];
  #checking = false;
  #upgraded = this.isConnected;
  #stopWatching?: () => void;
  #timing = new FaultTiming(this, this.internals, () => this.#showState());
  #events = new BoxEvents(this, this.box, {
    edited: () => this.#edited(),
    entered: () => this.#entered(),
  });

  constructor() {
    super();
    takeFallbackName(this);
    keepLinesApart(this.box);
    // With the script in the page's head, the parser brings the children after the element.
    this.renderRoot.addEventListener('slotchange', () => {
      takeOverFallback(this, this.box);
      this.requestUpdate();
    });
    this.box.addEventListener('blur', () => this.#timing.blurred());
    this.addEventListener('invalid', (event) => {
      if (!this.#checking) this.#timing.invalidated(event, () => this.#selectFault());
    });
  }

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
    this.#customMessage = `${message}`;
    this.sync();
  }

  checkValidity(): boolean {
    this.#checking = true;
    const valid = this.internals.checkValidity();
    this.#checking = false;
    return valid;
  }

  /** Also shows the errors, and selects the first entry at fault. */
  reportValidity(): boolean {
    const valid = this.internals.reportValidity();
    if (!valid) this.#attempted();
    return valid;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    upgradeProperties(this);
    this.#stopWatching?.();
    this.#stopWatching = this.isConnected
      ? watchPage(this, (event) => this.#heard(event))
      : undefined;
    this.sync();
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
    this.updateBox();
    this.sync();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.updateBox();
    this.sync();
  }

  /** @internal */
  formResetCallback(): void {
    this.#dirty = false;
    this.#timing.reset();
    this.removeAttribute('error');
    this.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string') return;
    if (state !== this.text) this.removeAttribute('error');
    this.text = state;
  }

  /** The messages to show now. */
  protected get shownErrors(): string[] {
    const messages = this.#timing.shown.map(({ message }) => message);
    return this.error ? [this.error, ...messages] : messages;
  }

  /** Brings text, form data and validity up to date, at once. */
  protected sync(): void {
    const verbatim = this.#dirty ? null : this.getAttribute('text');
    const stored = this.#dirty ? this.#written : this.defaultValue;
    if (stored !== undefined) this.#events.write(onOneLine(verbatim ?? this.format(stored)));

    this.#syncedText = this.text;
    this.#setFormValue();
    this.#setValidity();
    this.#showState();
  }

  protected override firstUpdated(): void {
    // The browser passed over `autofocus` while the element was not yet defined.
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && this.#upgraded && activeElement === body) this.focus();
  }

  protected override updated(): void {
    if (this.isConnected) nameBox(this, this.box);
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

  #setValidity() {
    // As in HTML, a field that cannot be edited is never missing its value.
    const locked = this.box.disabled || this.readOnly;
    const faults = this.readFaults().filter(({ flag }) => !locked || flag !== 'valueMissing');
    if (this.#customMessage) faults.unshift({ flag: 'customError', message: this.#customMessage });
    const flags = Object.fromEntries(faults.map(({ flag }) => [flag, true]));
    this.internals.setValidity(flags, faults[0]?.message, this.box);
    this.#faults = faults;
    this.#timing.update(this.willValidate ? faults : []);
  }

  #showState() {
    const invalid = this.shownErrors.length > 0;
    this.box.ariaInvalid = invalid ? 'true' : null;
    this.internals.states[invalid ? 'add' : 'delete']('user-invalid');
    this.requestUpdate();
  }

  #keepText() {
    this.#dirty = true;
    this.#written = undefined;
    this.sync();
  }

  #edited() {
    if (this.text === this.#syncedText) return;
    this.#timing.finished = false;
    this.#keepText();
    this.removeAttribute('error');
  }

  #entered() {
    const { form } = this;
    if (!form) return;
    let refused = false;
    const onInvalid = () => (refused = !this.#checking);
    this.addEventListener('invalid', onInvalid);
    submitImplicitly(form, (control) => control instanceof TextControl);
    this.removeEventListener('invalid', onInvalid);
    if (refused) this.#attempted();
  }

  #attempted() {
    this.#timing.show();
    if (activeElementNear(this) === this) this.#selectFault();
  }

  #selectFault() {
    const place = this.#faults[0]?.place;
    if (place) this.box.setSelectionRange(place.start, place.end);
  }

  #heard(event?: Event) {
    if (!event) return this.updated();
    this.#timing.heardOnPage(event);
    const isForBox = event.type === 'input' || event.type === 'keypress';
    if (isForBox && event.composedPath()[0] === this.box) this.#events.handleEvent(event);
  }
}
