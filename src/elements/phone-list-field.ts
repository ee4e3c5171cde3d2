import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import type { Phone, Problem } from '../core/index.js';
import { copiesOf, type Fault, type Messages, type Validator } from '../field/faults.js';
import { writeAttribute, type Affects } from '../form/attributes.js';
import { focusAfterUpgrade } from '../form/autofocus.js';
import type { Box } from '../form/box/box.js';
import { takeFallbackName, takeOverFallback } from '../form/box/fallback.js';
import * as hooks from '../form/hooks.js';
import { isOnServer } from '../form/roots.js';
import { internalsOf } from '../form/stand-in-internals.js';
import { needsLeftToRight } from './direction.js';
import { Driver } from './driver.js';
import { Feedback } from './feedback.js';
import { FieldAttributes } from './field-attributes.js';
import { fieldStyles } from './field-styles.js';
import { keepsError, showsTabStop } from './framework-marks.js';

const NAMING = /^(aria-(?!invalid)|id$)/;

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
 * @fires {Event} countrychange - `chosenCountry` has changed, for whatever reason.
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
 * @csspart flag - The flag in the picker's face, and each one in the search list.
 * @csspart calling-code - The calling code in the picker's face.
 * @csspart country-list - The popover of `country-search`.
 * @csspart search - Its search box.
 * @csspart option - One of its countries.
 * @csspart active-option - The country that Enter would choose.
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
export class PhoneListField extends FieldAttributes {
  /** @internal */
  static [hooks.isOurs] = true;

  static override styles: CSSResultGroup = fieldStyles;

  /** @internal */
  [keepsError]?: boolean;
  /** @internal */
  [showsTabStop]?: boolean;

  #internals = internalsOf(this);
  #driver: Driver = new Driver(this, this.#internals, {
    format: (stored) => this.format(stored),
    readValue: () => this.value,
    readFaults: () => this.readFaults(),
    render: () => this.performUpdate(),
  });
  #feedback = new Feedback(this, this.#driver);
  #messages: Messages = {};
  #validators: readonly Validator[] = [];
  #wasUpgraded = this.isConnected;
  #hasBegunRendering = false;

  constructor() {
    super();
    if (isOnServer(this)) return;
    takeFallbackName(this);
    const isFromServer = this.firstElementChild
      ? this.#wasUpgraded
      : this.ownerDocument.readyState === 'loading';
    if (isFromServer) this.#driver.presenter.expectHydration();
    // With the script in the page's head, the parser brings the children after the element.
    this.renderRoot.addEventListener('slotchange', () => {
      this.#takeOverFallback();
      this.requestUpdate();
    });
  }

  /** What would be submitted. Writing what it already returns leaves text and caret alone. */
  get value(): string {
    return this.readValue();
  }

  set value(value: string | null | undefined) {
    this.#driver.writeValue(value == null ? null : `${value}`);
  }

  /** The text in the box, character for character. Writing `undefined` takes back text that a script gave. */
  get text(): string {
    return isOnServer(this) ? '' : this.#driver.box.text;
  }

  set text(text: string | null | undefined) {
    this.#driver.poll();
    if (text === undefined) this[hooks.reflect]('text', null);
    this.#driver.dispatch(
      text === undefined
        ? { type: 'text taken back' }
        : { type: 'text written', text: `${text ?? ''}` },
    );
  }

  /** The region in which numbers without a plus are read: the picker's, or else `country`. */
  get chosenCountry(): string {
    return this.#driver.view.country;
  }

  set chosenCountry(country: string | null | undefined) {
    this.#driver.writeCountry(`${country ?? ''}`.toUpperCase());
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
    return copiesOf(this.#driver.view.inFull.phones);
  }

  get problems(): Problem[] {
    return copiesOf(this.#driver.view.inFull.problems);
  }

  /** Whether the numbers differ from those of `defaultValue`. Spelling does not count. */
  get changed(): boolean {
    const { view } = this.#driver;
    return view.differsFrom(this.format(view.options.defaultValue));
  }

  /** The host's own. A label around the page's input is among them, since the host comes first. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** The parts are there as soon as anyone looks, even before the field is in a page. @internal */
  override get shadowRoot(): ShadowRoot | null {
    // `createRenderRoot()` runs before this class's fields exist, and a subclass's may look too.
    const isReady = #hasBegunRendering in this && !isOnServer(this);
    if (isReady && !this.#hasBegunRendering) this.performUpdate();
    return super.shadowRoot;
  }

  /** @internal */
  get [hooks.box](): Box {
    return this.#driver.box;
  }

  setCustomValidity(message: string): void {
    this.#driver.poll();
    this.#driver.dispatch({ type: 'message written', message: `${message}` });
  }

  checkValidity(): boolean {
    return this.#driver.check();
  }

  /** Also shows the errors. Unless the box has the focus, it selects the first entry at fault. */
  reportValidity(): boolean {
    // Only a box that has been rendered can take the focus.
    if (!this.#hasBegunRendering) this.performUpdate();
    return this.#driver.report();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.#driver.connect();
    // A native input has its size and its name as soon as it is in the page.
    this.performUpdate();
    this.#takeOverFallback();
    this.performUpdate();
    if (this.#wasUpgraded) focusAfterUpgrade(this, this.#driver.box.input);
    this.#wasUpgraded = false;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#driver.disconnect();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this[hooks.releaseAttributes]();
    this.#driver.poll();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#driver.dispatch({ type: 'disabled', isDisabled });
  }

  /** @internal */
  formResetCallback(): void {
    if (this.#driver.isIn(this.#internals.form)) this.#driver.reset();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved === 'string') this.#driver.restore(saved);
  }

  /** A subclass's own properties may bear on its hooks, unless a hook has set them. @internal */
  override requestUpdate(...change: Parameters<FieldAttributes['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [property] = change;
    if (property === undefined || !this.hasUpdated || this.#driver.field.isBusy) return;
    const declarations = (this.constructor as typeof FieldAttributes).elementProperties;
    if (declarations.has(property)) this[hooks.changed]('', 'options');
  }

  /** @internal */
  [hooks.changed](name: string, affects: Affects | undefined): void {
    if (affects === 'looks' || NAMING.test(name)) return;
    if (affects === 'options' || name === 'lang') this.#driver.settings.forget();
    this.#driver.dispatch({ type: affects === 'error' ? 'error changed' : 'options changed' });
  }

  /** How stored text is shown in the box. */
  protected format(stored: string): string {
    return this.#driver.view.format(stored);
  }

  /** The value that the box's text stands for. */
  protected readValue(): string {
    return isOnServer(this) ? this.defaultValue : this.#driver.view.reading.value;
  }

  /** Why the text cannot be submitted. */
  protected readFaults(): Fault[] {
    return [...this.#driver.view.faults];
  }

  protected override performUpdate(): void {
    this.#hasBegunRendering = true;
    if (!this.isUpdatePending) return;
    // A subclass's getter may change an option with no event.
    this.#driver.field.forgetOptions();
    this.#driver.poll();
    super.performUpdate();
  }

  protected override update(changed: PropertyValues): void {
    const { box } = this.#driver;
    const wasPlaced = box.input.parentNode;
    super.update(changed);
    // The browser can point at the input only now that it is in the shadow root.
    const { faults } = this.#driver.field.state;
    if (!wasPlaced && faults.length) box.setFaults(faults);
    if (this[showsTabStop])
      writeAttribute(this, 'tabindex', box.isOwn && !box.input.disabled ? '0' : null);
  }

  protected override render(): unknown {
    // The box is made in the browser. Until then, the page's own children show.
    if (isOnServer(this))
      return html`<slot name="label"></slot><slot></slot><slot name="input"></slot>`;
    const { box, field, pickerSlot } = this.#driver;
    const { input, isOwn, text } = box;
    const { messages, suggestions, preview, notices } = this.#feedback.render(field.view, input);
    const hasLabel = this.label || this.#hasSlotted('label');
    const hasHelp = this.helpText || this.#hasSlotted('help-text');
    // Line breaks stand inside the tags, where they make no text nodes.
    return html`<label part="label" for="input" ?hidden=${!hasLabel}
        ><slot name="label" .textContent=${this.label}></slot></label
      ><slot></slot
      >${pickerSlot.picker?.element ?? nothing}<slot name="input" ?data-left-to-right=${needsLeftToRight(text)}
        >${isOwn ? input : nothing}</slot
      ><div id="faults" role="group" aria-labelledby=${suggestions === nothing ? nothing : 'error'}
        ><div id="error" part="error" aria-live="polite">${messages}</div>${suggestions}</div
      ><div id="preview" part="preview" dir="auto" ?hidden=${!preview.isShown}
        >${preview.content}</div
      >${notices}<div id="help" part="help" ?hidden=${!hasHelp}
        ><slot name="help-text" .textContent=${this.helpText}></slot></div>`;
  }

  #takeOverFallback() {
    const takeText = (text: string) => this.#driver.dispatch({ type: 'text restored', text });
    takeOverFallback(this, this.#driver.box.input, takeText);
  }

  #hasSlotted(name: string): boolean {
    return !!this.firstElementChild && [...this.children].some(({ slot }) => slot === name);
  }

  #propertyChanged(name: string, old: unknown) {
    this.requestUpdate(name, old);
    this.#driver.dispatch({ type: 'options changed' });
  }
}
