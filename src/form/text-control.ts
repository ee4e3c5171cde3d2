import type { PropertyValues } from 'lit';
import { attribute, BOOLEAN, STRING, writeAttribute, type Affects } from './attributes.js';
import { focusAfterUpgrade, focusWhenOpened, passAutofocusOn } from './autofocus.js';
import { leadArrowsToButtons } from './box/arrow-stops.js';
import { isTextarea, type Box, type BoxHandlers } from './box/box.js';
import { BoxChoice } from './box/choice.js';
import { replaceRange } from './box/editing.js';
import { takeFallbackName, takeOverFallback } from './box/fallback.js';
import { submitImplicitly } from './box/implicit-submit.js';
import { keepLinesApart } from './box/line-breaks.js';
import { leadPressesToBox } from './box/presses.js';
import { keepTabInside } from './box/tab-stops.js';
import { CHOICE_ATTRIBUTE, hearCompanion, splitSavedState, type Companion } from './companion.js';
import type { Fault, ShownFault } from './faults/faults.js';
import { asOwnCall } from './faults/refusals.js';
import { withServerError } from './faults/server-error.js';
import { Validation } from './faults/validation.js';
import * as hooks from './hooks.js';
import { InputLike } from './input-like.js';
import { listenToPage } from './page-events.js';
import { Presenter } from './presenter.js';
import { hasFocus, isOnServer } from './roots.js';
import { internalsOf } from './stand-in-internals.js';
import { TextSync } from './text-sync.js';
import { listen, together, type Undo } from './undo.js';

/**
 * A text input whose box shows one text while its form submits another. A subclass says how the
 * two relate, and renders the box. This class only connects the parts that do the work.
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
  @attribute('error', STRING, 'error') declare error: string;
  /** The box is a textarea that grows with its text. @attr multiline */
  @attribute('multiline', BOOLEAN) declare multiline: boolean;

  /** @internal */
  [hooks.keepsError]?: boolean;
  /** @internal */
  [hooks.showsTabStop]?: boolean;

  #internals = internalsOf(this);
  #handlers: BoxHandlers = {
    edited: () => this.#edited(),
    entered: () => this.#entered(),
    written: (value) => (this.value = value),
    changed: () => (this.#edited(), this.#sync.run()),
    reset: () => this.#reset(),
  };
  #boxes = new BoxChoice(this, this.#internals, this.#handlers, (...boxes) => this.#use(...boxes));
  #sync = new TextSync(this, {
    format: (stored) => this.format(stored),
    shown: (stored) => this[hooks.shown](stored),
    readValue: () => this.value,
    companion: () => this[hooks.companion],
    validate: () => this.#validation.update(this.readFaults()),
  });
  #presenter = new Presenter(this, this.#internals, {
    box: () => this.#boxes.current,
    isInvalid: () => this[hooks.shownFaults].length > 0,
    isLoading: () => this[hooks.isLoading],
    choice: () => {
      const companion = this[hooks.companion];
      return this.#sync.isTyped && companion?.control ? companion.value : null;
    },
    isEdited: () => this.#sync.isEdited,
    placeholder: () => this[hooks.placeholderText],
    autocomplete: (names) => this[hooks.defaultAutocomplete](names),
  });
  #validation!: Validation;
  #leaveBox?: Undo;
  #leavePage?: Undo;
  #wasUpgraded = this.isConnected;
  #hasBegunRendering = false;
  #isRendering = false;

  constructor() {
    super();
    if (isOnServer(this)) return;
    takeFallbackName(this);
    const isFromServer = this.firstElementChild
      ? this.#wasUpgraded
      : this.ownerDocument.readyState === 'loading';
    if (isFromServer) this.#presenter.expectHydration();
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
  /** Makes a submit wait if the text cannot be judged yet, and says whether it does. @internal */
  abstract [hooks.holdSubmit](submit: SubmitEvent): boolean;
  /** The box now shows this stored text or, if there is none, the person's own. @internal */
  abstract [hooks.shown](stored: string | undefined): void;
  /** Whether data that the text needs is on its way. @internal */
  abstract get [hooks.isLoading](): boolean;
  /** @internal */
  abstract get [hooks.placeholderText](): string | null;
  /** The `autocomplete` for a box with these names and labels, where the page has given none. @internal */
  abstract [hooks.defaultAutocomplete](names: string[]): string | null;
  /** @internal */
  abstract get [hooks.companion](): Companion | undefined;

  /** What would be submitted. Writing what it already returns leaves text and caret alone. */
  get value(): string {
    return this.readValue();
  }

  set value(written: string | null | undefined) {
    const value = `${written ?? ''}`;
    if (written != null && this.#isEcho(value)) {
      this.#sync.showStored(this.#sync.stored);
      return;
    }
    this.#validation?.written(value);
    this.#sync.showStored(value);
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
    return isOnServer(this) ? '' : this[hooks.box].text;
  }

  set text(text: string | null | undefined) {
    this.#catchUp();
    this.#sync.showVerbatim(`${text ?? ''}`);
  }

  /** The parts are there as soon as anyone looks, even before the field is in a page. @internal */
  override get shadowRoot(): ShadowRoot | null {
    // `createRenderRoot()` runs before this class's fields exist, and a subclass's may look too.
    const isReady = #hasBegunRendering in this && !isOnServer(this);
    if (isReady && !this.#hasBegunRendering) this.performUpdate();
    return super.shadowRoot;
  }

  setCustomValidity(message: string): void {
    this[hooks.box].customMessage = `${message}`;
    this.#sync.run();
  }

  checkValidity(): boolean {
    this.#catchUp();
    return this.#validation.check();
  }

  /** Also shows the errors. Unless the box has the focus, it selects the first entry at fault. */
  reportValidity(): boolean {
    this.#catchUp();
    // Only a box that has been rendered can take the focus.
    if (!this.#hasBegunRendering) this.performUpdate();
    return this.#validation.report();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#leavePage?.();
    if (!this.isConnected) return;
    this.#leavePage = listenToPage(this, (event) => this.#heardOnPage(event));
    // A field that was moved may have another form, and other labels.
    this[hooks.changed]('value');
    // A native input has its size and its name as soon as it is in the page.
    this.performUpdate();
    takeOverFallback(this, this[hooks.box].input);
    this.performUpdate();
    if (this.#wasUpgraded) focusAfterUpgrade(this, this[hooks.box].input);
    this.#wasUpgraded = false;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leavePage?.();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this[hooks.releaseAttributes]();
    this.#catchUp();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#sync.isDisabled = disabled;
    this.#sync.run();
  }

  /** @internal */
  formResetCallback(): void {
    const box = this.#boxes.current;
    // The page's own input may belong to another form.
    if (!box || box.member.form === this.#internals.form) this.#reset();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved !== 'string') return;
    const { text } = this;
    const [state, choice] = splitSavedState(saved);
    if (choice) this[hooks.companion]?.choose(choice);
    this.#sync.restore(state);
    if (state !== text && state === this.text) this.#removeError();
  }

  /** A subclass's own properties may bear on its hooks, so the form follows them too. @internal */
  override requestUpdate(...change: Parameters<InputLike['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [property] = change;
    if (property === undefined || !this.hasUpdated || this.#sync.isRunning) return;
    const declarations = (this.constructor as typeof InputLike).elementProperties;
    if (declarations.has(property)) this[hooks.changed]('options');
  }

  /** @internal */
  [hooks.changed](affects: Affects): void {
    if (!this.#boxes.current) return;
    const isOnlyLooks = affects === 'looks' || (affects === 'error' && this.#sync.isRunning);
    if (isOnlyLooks) return this.#presenter.refresh();
    if (affects === 'data') this.#sync.lateChanges.expectData();
    // Text that arrived without an event must not be written over.
    this.#catchUp();
    this.#sync.run();
  }

  /** The box, brought up to date. @internal */
  get [hooks.box](): Box {
    this.#catchUp();
    return this.#boxes.current!;
  }

  /** The stored text that the box shows. Nothing, if the text is the person's own. @internal */
  get [hooks.storedText](): string | undefined {
    return this.#sync.stored;
  }

  /** Whether the text came from the person, or from a write to `text`. @internal */
  get [hooks.isTyped](): boolean {
    return this.#sync.isTyped;
  }

  /** Whether the person has edited the text, and has neither left it nor tried to submit. @internal */
  get [hooks.isTyping](): boolean {
    return this.#validation.timing.stage === 'editing' && this.#sync.isEdited;
  }

  /** What to show now: the server's error, then our own. @internal */
  get [hooks.shownFaults](): ShownFault[] {
    const { shown, mendable, all } = this.#validation.timing;
    if (!this.error) return shown;
    // A rejected form comes back with its ways out.
    const isAsRejected = !shown.length && this.#sync.isUntouched;
    return withServerError(this.error, isAsRejected ? mendable : shown, all);
  }

  /** Puts `text` in place of a stretch of the box's text, as an edit of the person's. @internal */
  [hooks.mend]({ start, end }: { start: number; end: number }, text: string): void {
    replaceRange(this[hooks.box].input, start, end, text);
    // The person is mending, not typing: the next faults can come at once.
    this.#validation.show();
  }

  /** A choice in the companion is an edit: the text stays as it is, and is read anew. @internal */
  [hooks.hearCompanion](control: HTMLSelectElement): void {
    passAutofocusOn(this, control);
    hearCompanion(this, control, () => {
      const { value } = control;
      const companion = this[hooks.companion]!;
      if (value === companion.value) return;
      this.#catchUp();
      companion.choose(value);
      this.#takeEdit();
      this.#sync.lateChanges.announce();
    });
  }

  protected override performUpdate(): void {
    this.#hasBegunRendering = true;
    if (!this.isUpdatePending) return;
    this.#catchUp();
    super.performUpdate();
  }

  protected override update(changed: PropertyValues): void {
    const wasPlaced = this.#boxes.current!.input.parentNode;
    this.#isRendering = true;
    try {
      super.update(changed);
    } finally {
      this.#isRendering = false;
    }
    if (!wasPlaced) this.#validation.anchor();
    if (!this[hooks.showsTabStop]) return;
    const { isOwn, input } = this.#boxes.current!;
    writeAttribute(this, 'tabindex', isOwn && !input.disabled ? '0' : null);
  }

  /** A round and a render each begin by catching up, and nothing happens to the box during them. */
  #catchUp() {
    if (!this.#sync.isRunning && !this.#isRendering && !isOnServer(this)) this.#boxes.catchUp();
  }

  #use(box: Box, earlier: Box | undefined) {
    const presenter = this.#presenter;
    const companion = () => this[hooks.companion]?.control;
    this.#leaveBox?.();
    this.#validation = new Validation(box, {
      host: this,
      companion,
      refresh: () => presenter.refresh(),
      prepareForTab: () => (presenter.expectTab(), this.performUpdate()),
      scrollToFaults: () => presenter.scrollToFaults(),
    });
    this.#leaveBox = together(
      this.#validation.stop,
      presenter.follow(box),
      leadPressesToBox(this, box),
      keepTabInside(this, box.input, companion),
      leadArrowsToButtons(this, box.input),
      keepLinesApart(box.input),
      listen(box.input, 'input change', () => this.#sync.lateChanges.announce()),
    );
    if (earlier?.isOwn && hasFocus(earlier.input)) this.updateComplete.then(() => this.focus());
    const copiedChoice = box.input.getAttribute(CHOICE_ATTRIBUTE);
    if (copiedChoice) this[hooks.companion]?.choose(copiedChoice);
    this.#sync.use(box);
  }

  /** A binding hands back what it read: our value or, from an event of the page's input, its text. */
  #isEcho(value: string): boolean {
    if (!this.#boxes.current) return false;
    const { isOwn, text } = this[hooks.box];
    const isOurValue = value === this.value || this.#sync.lateChanges.isOutdated(value);
    return isOurValue || (!isOwn && value === text && this.#sync.isEdited);
  }

  #removeError() {
    if (!this[hooks.keepsError]) this[hooks.reflect]('error', null);
  }

  #reset() {
    this.#removeError();
    this.#validation?.timing.reset();
    this[hooks.companion]?.choose();
    this.#sync.showDefault();
  }

  #edited() {
    if (!this.#sync.hasNewEdit) return;
    this.#validation.timing.edited();
    this.#takeEdit();
  }

  #takeEdit() {
    this.#sync.takeEdit();
    this.#removeError();
    this.#sync.run();
  }

  #entered() {
    const { form } = this;
    const isField = (control: Element) => {
      const box = control instanceof TextControl && control[hooks.box];
      return box && box.isOwn && !isTextarea(box.input);
    };
    const subject = this[hooks.box].control;
    if (form) asOwnCall({ kind: 'submit', subject }, () => submitImplicitly(form, isField));
  }

  #heardOnPage(event: Event) {
    this.#boxes.current!.heardOnPage(event);
    const isSubmit = event.type === 'submit' && event.target === this.form;
    if (isSubmit && !this[hooks.holdSubmit](event as SubmitEvent)) this.#validation.show();
    if (event.type === 'beforetoggle' && this.autofocus)
      focusWhenOpened(this, this[hooks.box].input, event);
  }
}
