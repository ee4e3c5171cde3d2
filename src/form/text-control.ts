import type { PropertyValues } from 'lit';
import { attribute, STRING, type Affects } from './attributes.js';
import { focusAfterUpgrade, focusWhenOpened } from './autofocus.js';
import { nameForText, NOT_TO_RESTORE, PAGE_INPUT, type Box, type BoxHandlers } from './box.js';
import { replaceRange } from './editing.js';
import { takeFallbackName, takeOverFallback } from './fallback.js';
import type { Fault, ShownFault } from './faults.js';
import { listenFromFirstUse, noteUse } from './first-use.js';
import * as hooks from './hooks.js';
import { submitImplicitly } from './implicit-submit.js';
import { InputLike } from './input-like.js';
import { keepLinesApart, onOneLine } from './line-breaks.js';
import { OuterNames } from './naming.js';
import { OwnBox } from './own-box.js';
import { PageBox } from './page-box.js';
import { listenToPage } from './page-events.js';
import { hasFocus } from './roots.js';
import { internalsOf } from './stand-in-internals.js';
import { DEFAULT, stateToSave, storedText, TYPED, verbatimText } from './text-source.js';
import { Validation } from './validation.js';

const lastFieldOf = new WeakMap<Element, TextControl>();

/**
 * A text input whose box shows one text while its form submits another. A subclass says how the
 * two relate, and renders the box.
 */
export abstract class TextControl extends InputLike {
  /** @internal */
  static override get observedAttributes(): string[] {
    const naming = ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'];
    const texts = ['value', 'defaultvalue', 'text'];
    return [...super.observedAttributes, ...texts, ...naming, 'inputmode', 'enterkeyhint'];
  }

  /** Also submits the verbatim text, under this name. `{name}` stands for `name`. @attr text-name */
  @attribute('text-name', STRING) declare textName: string;
  /** A server's message: shown at once, gone at the first edit. It never blocks a submit. @attr error */
  @attribute('error', STRING) declare error: string;

  /** @internal */
  [hooks.keepsError]?: boolean;

  #internals = internalsOf(this);
  #source = DEFAULT;
  /** There is none until the field is first looked at, so that setting it up costs one reading. */
  #box?: Box;
  #validation!: Validation;
  #stopHearingBox?: () => void;
  #syncedText = '';
  #isDisabled = false;
  #looksInvalid = false;
  /** Hooks read `text` and `shadowRoot`, which must not start the same work again. */
  #isSyncing = false;
  #isUpdating = false;
  #wasUpgraded = this.isConnected;
  #names = new OuterNames(this, () => this.#present());
  #stopHearingPage?: () => void;
  #handlers: BoxHandlers = {
    edited: () => this.#edited(),
    entered: () => this.#entered(),
    written: (value) => (this.value = value),
    changed: () => this.#sync(),
    reset: () => this.#reset(),
  };

  constructor() {
    super();
    takeFallbackName(this);
    // With the script in the page's head, the parser brings the children after the element.
    this.renderRoot.addEventListener('slotchange', () => {
      takeOverFallback(this, this[hooks.box].input);
      this.requestUpdate();
    });
  }

  /** How a stored value is shown in the box. */
  protected abstract format(value: string): string;
  /** The value that the box's text stands for. */
  protected abstract readValue(): string;
  /** Why the text cannot be submitted. */
  protected abstract readFaults(): Fault[];
  /** @internal */
  abstract get [hooks.placeholderText](): string | null;

  /** What would be submitted. Writing what it already returns leaves text and caret alone. */
  get value(): string {
    return this.readValue();
  }

  set value(written: string | null | undefined) {
    const value = `${written ?? ''}`;
    const isEcho = written != null && !!this.#box && value === this.value;
    const stored = isEcho ? this[hooks.storedText] : value;
    this.#source = stored === undefined ? TYPED : { kind: 'written', stored };
    this.#sync();
  }

  /** The `value` attribute. React writes `defaultvalue` instead, until the element is defined. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? this.getAttribute('defaultvalue') ?? '';
  }

  set defaultValue(value: string | null | undefined) {
    this[hooks.reflect]('value', value == null ? null : `${value}`);
  }

  /** The host's own. A label around the page's input is among them, since the host comes first. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** The text in the box, character for character. */
  get text(): string {
    return this[hooks.box].text;
  }

  set text(text: string | null | undefined) {
    this[hooks.box].write(onOneLine(`${text ?? ''}`));
    this.#source = TYPED;
    this.#sync();
  }

  /** The parts are there as soon as anyone looks, even before the field is in a page. @internal */
  override get shadowRoot(): ShadowRoot | null {
    if (#handlers in this && !this.#isUpdating) {
      if (!this.hasUpdated) this.performUpdate();
      // Whoever looks may send the input events that never leave the shadow root.
      if (this.#box) noteUse(this.#box.input);
    }
    return super.shadowRoot;
  }

  setCustomValidity(message: string): void {
    this[hooks.box].customMessage = `${message}`;
    this.#sync();
  }

  checkValidity(): boolean {
    this.#catchUp();
    return this.#validation.check();
  }

  /** Also shows the errors, and selects the first entry at fault. */
  reportValidity(): boolean {
    const { member } = this[hooks.box];
    // The browser can only point to a box that has been rendered.
    if (!this.hasUpdated) this.performUpdate();
    return this.#validation.attempt(() => member.reportValidity());
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopHearingPage?.();
    if (!this.isConnected) return;
    this.#stopHearingPage = listenToPage(this, (event) => this.#heardOnPage(event));
    // A field that was moved may have another form, and other labels.
    this[hooks.changed]('value');
    // A native input has its size and its name as soon as it is in the page.
    this.performUpdate();
    takeOverFallback(this, this[hooks.box].input);
    this.performUpdate();
    if (this.#wasUpgraded) focusAfterUpgrade(this, this.#box!.input);
    this.#wasUpgraded = false;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopHearingPage?.();
    this.#names.stop();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this[hooks.releaseAttributes]();
    this.#catchUp();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isDisabled = disabled;
    this.#sync();
  }

  /** @internal */
  formResetCallback(): void {
    // The page's own input may belong to another form.
    if (!this.#box || this.#box.member.form === this.#internals.form) this.#reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string') return;
    if (state.startsWith(NOT_TO_RESTORE)) return this.#undoRestoring(state.slice(1));
    if (state !== this.text) this.#removeError();
    this.text = state;
  }

  /** A subclass's own properties may bear on its hooks, so the form follows them too. @internal */
  override requestUpdate(...change: Parameters<InputLike['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [property] = change;
    if (property === undefined || !this.hasUpdated || this.#isSyncing) return;
    const declarations = (this.constructor as typeof InputLike).elementProperties;
    if (declarations.has(property)) this[hooks.changed]('options');
  }

  /** @internal */
  [hooks.changed](affects: Affects): void {
    if (affects === 'looks' || !this.#box) return;
    // Text that arrived without an event must not be written over.
    this.#catchUp();
    this.#sync();
  }

  /** @internal */
  get [hooks.box](): Box {
    this.#catchUp();
    return this.#box!;
  }

  /** The stored text that the box shows. Nothing, if the text is the person's own. @internal */
  get [hooks.storedText](): string | undefined {
    return storedText(this.#source, this, this.#box);
  }

  /** What to show now: the server's error, then our own. @internal */
  get [hooks.shownFaults](): ShownFault[] {
    const { error } = this;
    const { timing } = this.#validation;
    if (!error) return timing.shown;
    // A rejected form comes back with its ways out. The server may have used our own words.
    const own = timing.shown.length || this.#source !== DEFAULT ? timing.shown : timing.mendable;
    return own.some(({ message }) => message === error) ? own : [{ message: error }, ...own];
  }

  /** @internal */
  [hooks.takeSuggestion]({ start, end }: NonNullable<Fault['place']>, text: string): void {
    replaceRange(this[hooks.box].input, start, end, text);
    // The person is mending, not typing: the next faults can come at once.
    this.#validation.timing.show();
  }

  protected override performUpdate(): void {
    if (this.#isUpdating || !this.isUpdatePending) return;
    this.#isUpdating = true;
    try {
      this.#catchUp();
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }

  protected override update(changed: PropertyValues): void {
    const wasPlaced = this.#box!.input.parentNode;
    super.update(changed);
    if (!wasPlaced) this.#validation.anchor();
    this.#present();
  }

  /** Chooses the box, and takes in whatever happened to it without an event. */
  #catchUp(): void {
    if (this.#isSyncing) return;
    const box = this.#box;
    const child =
      this.firstElementChild && [...this.children].find((one) => one.matches(PAGE_INPUT));
    if (box && (child ? box.input === child : box instanceof OwnBox)) return box.catchUp();

    this.#box = undefined;
    this.#stopHearingBox?.();
    box?.release();
    // The field that the input was moved from must give it back first, or that would undo our work.
    const earlier = child && lastFieldOf.get(child);
    if (earlier && earlier !== this) earlier.#catchUp();
    // Giving back an input runs elements' callbacks, which may have chosen the box already.
    if (this.#box) return;
    if (!child) return this.#use(new OwnBox(this, this.#internals, this.#handlers));
    lastFieldOf.set(child, this);
    this.#use(new PageBox(this, this.#internals, child as HTMLInputElement, this.#handlers));
  }

  #use(box: Box) {
    this.#box = box;
    this.#validation = new Validation(box, () => this.#showState());
    this.#stopHearingBox = listenFromFirstUse([box.input, box.control], (signal) => {
      this.#validation.listen(signal);
      keepLinesApart(box.input, signal);
    });
    if (box instanceof PageBox && hasFocus(box.input)) noteUse(box.input);
    // Text that was typed early, cloned or restored is the person's, unless we showed it.
    const { text, input, defaultValue } = box;
    this.#isSyncing = true;
    const isPersons = text !== input.defaultValue && text !== this.format(defaultValue);
    this.#isSyncing = false;
    if (isPersons) this.#source = TYPED;
    else if (this.#source === TYPED) this.#source = DEFAULT;
    this.#sync();
  }

  /** Brings text, form data and validity up to date, at once. */
  #sync() {
    const box = this.#box;
    if (!box) return;
    const wasSyncing = this.#isSyncing;
    this.#isSyncing = true;
    try {
      const stored = this[hooks.storedText];
      const shown = stored === undefined ? verbatimText(this.#source, this) : this.format(stored);
      if (shown !== null) box.write(onOneLine(shown));
      this.#syncedText = box.text;

      box.submit({
        value: this.value,
        textName: nameForText(this.textName, box.name),
        state: stateToSave(this.#source, box.text, this.autocomplete),
        isDisabled: this.#isDisabled,
      });
      this.#validation.update(this.readFaults());
      this.#showState();
    } finally {
      this.#isSyncing = wasSyncing;
    }
  }

  /**
   * Untouched text must come from the page, which may have other numbers by now. But Chromium
   * restores the host's old form value, and browsers take our formatting of an input for an edit.
   */
  #undoRestoring(untouched: string) {
    const undo = () => {
      const { text } = this;
      if (text && text === untouched) this.#source = DEFAULT;
      this.#sync();
    };
    undo();
    // The page's own input is restored after its host.
    setTimeout(undo);
  }

  #showState() {
    this.requestUpdate();
    const invalid = this[hooks.shownFaults].length > 0;
    if (invalid === this.#looksInvalid) return;
    this.#looksInvalid = invalid;
    this.#internals.states[invalid ? 'add' : 'delete']('user-invalid');
    this.#present();
  }

  #present() {
    if (this.isConnected) this.#names.find();
    const placeholder = this[hooks.placeholderText];
    this.#box!.present({ invalid: this.#looksInvalid, placeholder, names: this.#names });
  }

  #removeError() {
    if (!this[hooks.keepsError]) this[hooks.reflect]('error', null);
  }

  #reset() {
    this.#source = DEFAULT;
    this.#validation?.timing.reset();
    this.#sync();
    this.#removeError();
  }

  #edited() {
    if (this.#isSyncing || this.#box!.text === this.#syncedText) return;
    noteUse(this.#box!.input);
    this.#validation.timing.edited();
    this.#source = TYPED;
    this.#sync();
    this.#removeError();
  }

  #entered() {
    const { form } = this;
    const isField = (control: Element) =>
      control instanceof TextControl && control.#box instanceof OwnBox;
    if (form) this.#validation.attempt(() => submitImplicitly(form, isField));
  }

  #heardOnPage(event: Event) {
    this.#box!.heardOnPage(event);
    if (event.type === 'submit' && event.target === this.form) this.#validation.timing.show();
    if (event.type === 'beforetoggle' && this.autofocus) focusWhenOpened(this, event);
  }
}
