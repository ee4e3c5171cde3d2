import type { Span } from '../core/types.js';
import type { Messages, Validator } from '../field/faults.js';
import { Field, type Hooks } from '../field/field.js';
import type { Options } from '../field/options.js';
import { withSeparator } from '../field/removal.js';
import { isVerbatim, type State } from '../field/state.js';
import type { FieldEvent } from '../field/step.js';
import type { View } from '../field/view.js';
import { LIST } from '../form/attributes.js';
import { focusWhenOpened } from '../form/autofocus.js';
import { leadArrowsToButtons } from '../form/box/arrow-stops.js';
import { isTextarea, saysInvalid, type Box, type BoxHandlers } from '../form/box/box.js';
import { BoxChoice } from '../form/box/choice.js';
import { replaceRange, showRange } from '../form/box/editing.js';
import { submitImplicitly } from '../form/box/implicit-submit.js';
import { keepLinesApart } from '../form/box/line-breaks.js';
import { leadPressesToBox } from '../form/box/presses.js';
import { keepTabInside } from '../form/box/tab-stops.js';
import { EventUnderWay } from '../form/event-under-way.js';
import * as hooks from '../form/hooks.js';
import { listenToPage } from '../form/page-events.js';
import { Presenter } from '../form/presenter.js';
import { asOwnCall } from '../form/refusals.js';
import { hasFocus, isOnServer } from '../form/roots.js';
import { unpackState } from '../form/saved-state.js';
import { listen, together, type Undo } from '../form/undo.js';
import { commitTo, looksOf } from './commit.js';
import { CountryChange } from './country-change.js';
import { hearFaultCues } from './fault-cues.js';
import { FieldAttributes } from './field-attributes.js';
import { keepsError } from './framework-marks.js';
import { LateInput } from './late-input.js';
import { CHOICE_ATTRIBUTE, MARKUP } from './markup.js';
import { PickerSlot } from './picker-slot.js';
import { reporter, reportIfStillSo } from './reporter.js';
import { optionsOf, Settings } from './settings.js';
import { supplier, type Waiter } from './supply.js';

type Host = FieldAttributes & {
  messages: Messages;
  validators: readonly Validator[];
  [keepsError]?: boolean;
};

const CORE_OPTIONS = optionsOf(FieldAttributes);
/** A person who has pressed no key for this long has finished the number. */
const PAUSE = 1000;

/** An empty value denies it, as in ARIA. But React 19 writes `true` so, and `hide-errors` is made for such pages. */
function isCalledInvalid(host: Host): boolean {
  const value = host.getAttribute('aria-invalid');
  return value === '' ? host.hideErrors : saysInvalid(value);
}

/** Connects an element to its model: whatever happens in the browser becomes an event here. */
export class Driver {
  readonly field: Field;
  readonly settings: Settings;
  readonly presenter: Presenter;
  readonly pickerSlot: PickerSlot;

  readonly #host: Host;
  readonly #hooks: Hooks & { render(): void };
  readonly #boxes: BoxChoice;
  readonly #lateInput: LateInput;
  readonly #leaving = new EventUnderWay();
  #leaveBox?: Undo;
  #leavePage?: Undo;
  #untilPause?: ReturnType<typeof setTimeout>;

  /** `render` renders the host at once. */
  constructor(host: Host, internals: ElementInternals, subclass: Hooks & { render(): void }) {
    this.#host = host;
    this.#hooks = subclass;
    const parts = { host, internals, handlers: this.#handlers(), markup: MARKUP };
    const box = () => this.#boxes.current!;
    const view = () => this.field.view;
    const committed = (...given: [View, State]) => this.#committed(...given);
    this.#boxes = new BoxChoice(parts);
    this.field = new Field(
      {
        options: () => this.#options(),
        data: () => this.settings.data,
        hasBox: () => !!box(),
        ...commitTo({ host, box, view, presenter: () => this.presenter, committed }),
      },
      subclass,
    );
    this.#lateInput = new LateInput(this.field, () => box().control);
    this.presenter = new Presenter(parts, () => box() && looksOf(host, box(), view()));
    this.pickerSlot = new PickerSlot(host, {
      view,
      input: () => box().input,
      picked: (country) => this.#picked(country),
    });
    this.settings = new Settings(host, CORE_OPTIONS, () => this.dispatch({ type: 'data arrived' }));
    const mistakes = () => [...view().mistakes, ...this.pickerSlot.mistakes];
    host.addController({
      hostUpdated() {
        reportIfStillSo(host.ownerDocument, mistakes);
        reportIfStillSo(host.ownerDocument, () => view().warnings, 'warn');
      },
    });
    host.addController(new CountryChange(host, () => view().country));
  }

  /** The box, once the field has caught up with it. A server has none. */
  get box(): Box {
    this.poll();
    return this.#boxes.current!;
  }

  /** The view, once the field has caught up with its box. */
  get view(): View {
    this.poll();
    return this.field.view;
  }

  /** Text that has come with no event is taken in first, so that the commit does not write over it. */
  dispatch(event: FieldEvent): void {
    if (this.#boxes.current) this.poll();
    this.field.dispatch(event);
  }

  /** Takes in what can happen with no event: another input becomes the box, or the page's changes. */
  poll(): void {
    if (this.field.isBusy || isOnServer(this.#host)) return;
    this.field.batch(() => {
      const earlier = this.#boxes.current;
      const box = this.#boxes.choose(this.field.state.customMessage);
      if (box !== earlier) return this.#use(box, earlier);
      const unheard = box.takeUnheard();
      if (unheard === 'reset') return this.reset();
      // Our own input fires events for all that a person does. After Back a browser may fill it in
      // silence, which must not replace stored text.
      if (!box.isOwn || isVerbatim(this.field.state)) this.#takeText(false);
      if (unheard) this.field.dispatch({ type: 'options changed' });
    });
  }

  connect(): void {
    this.disconnect();
    this.#leavePage = listenToPage(this.#host, (event) => this.#heardOnPage(event));
    // A field that was moved may have another form, and other labels.
    this.dispatch({ type: 'options changed' });
  }

  disconnect(): void {
    this.#leavePage?.();
  }

  writeValue(value: string | null): void {
    const box = this.#boxes.current && this.box;
    const focus = { hasFocus: !!box && hasFocus(box.input), isLeaving: !!this.#leaving.current };
    this.field.dispatch({ type: 'value written', value, ...focus, mayBeText: !!box && !box.isOwn });
  }

  /** A binding hands back what it has read. A country that came from the number's code is no choice of the script's. */
  writeCountry(country: string): void {
    const view = this.#boxes.current && this.view;
    const isEcho =
      view?.countries.isForOne && country === view.country && country !== view.countries.onShow;
    if (!isEcho) this.field.dispatch({ type: 'country written', country });
  }

  /** The page's own input may belong to another form than the host. */
  isIn(form: HTMLFormElement | null): boolean {
    return !this.#boxes.current || this.#boxes.current.member.form === form;
  }

  reset(): void {
    this.field.batch(() => {
      this.#removeError();
      this.field.dispatch({ type: 'reset' });
    });
  }

  /** Takes what the browser hands back after Back. */
  restore(packed: string): void {
    const { text, isToRestore, choice, isPicked } = unpackState(packed);
    const isOtherText = text !== this.box.text;
    this.field.batch(() => {
      if (choice) this.field.dispatch({ type: 'country restored', country: choice, isPicked });
      if (!isToRestore) return;
      this.field.dispatch({ type: 'text restored', text });
      if (isOtherText) this.#removeError();
    });
    if (isToRestore) return;
    // Chromium restores the host's old form value, and browsers take our formatting of an input for an edit.
    const undo = () => {
      const isOurs = this.box.text === text && text !== '';
      this.dispatch({ type: isOurs ? 'default restored' : 'options changed' });
    };
    undo();
    // The page's own input is restored after its host.
    setTimeout(undo);
  }

  /** Checks without showing anything. */
  check(): boolean {
    const { control, member } = this.box;
    return asOwnCall({ kind: 'check', subject: control }, () => member.checkValidity());
  }

  /** Checks and shows the faults. If that brings the focus to the box, it selects the first. */
  report(): boolean {
    const { control, member, input } = this.box;
    const hadFocus = hasFocus(input);
    if (asOwnCall({ kind: 'report', subject: control }, () => member.reportValidity())) return true;
    this.dispatch({ type: 'asked for faults' });
    const place = this.field.state.faults[0]?.place;
    if (place && !hadFocus && hasFocus(input)) showRange(input, place.start, place.end);
    return false;
  }

  select({ start, end }: Span): void {
    const { input } = this.box;
    input.focus();
    showRange(input, start, end);
  }

  /** Puts a suggestion in place of a stretch of the text, as an edit of the person's. */
  take(place: Span, suggestion: string): void {
    const { input, text } = this.box;
    const { rules } = this.view.setup;
    const { start, end } =
      !suggestion && rules ? withSeparator(text, place, rules.plan.vocabulary) : place;
    replaceRange(input, start, end, suggestion);
    this.dispatch({ type: 'took suggestion', spellings: this.view.spellingsWith(suggestion) });
  }

  #options(): Options {
    const host = this.#host;
    const box = this.#boxes.current;
    return {
      core: this.settings.options,
      hasPicker: host.countryPicker,
      preferredCountries: LIST.read(
        host.getAttribute('preferred-countries')?.toUpperCase() ?? null,
      ),
      initialChoice: host.getAttribute('chosen-country') ?? '',
      defaultValue: (box ?? host).defaultValue,
      defaultText: host.getAttribute('text'),
      isMultiline: !!box && isTextarea(box.input),
      isRequired: (box ?? host).required,
      error: host.error,
      prefersOwnErrors: host.preferOwnErrors,
      hidesErrors: host.hideErrors,
      isCalledInvalid: isCalledInvalid(host) || !!box?.isCalledInvalid,
      messages: host.messages,
      validators: host.validators,
      reporter,
    };
  }

  #handlers(): BoxHandlers {
    return {
      poll: () => this.poll(),
      edited: () => this.field.isBusy || this.field.batch(() => this.#takeText(true)),
      entered: () => this.#entered(),
      written: (value) => Object.assign(this.#host, { value }),
      messageWritten: (message) => this.dispatch({ type: 'message written', message }),
      changed: () => this.dispatch({ type: 'options changed' }),
    };
  }

  #committed(view: View, before: State) {
    const { state } = view;
    this.#lateInput.follow(state);
    this.pickerSlot.follow(view);
    if (!state.isMidNumber || state.text === before.text) return;
    clearTimeout(this.#untilPause);
    this.#untilPause = setTimeout(() => this.field.dispatch({ type: 'paused' }), PAUSE);
  }

  #use(box: Box, earlier: Box | undefined) {
    const host = this.#host;
    const { field, presenter } = this;
    const { input, text } = box;
    const list = () => this.pickerSlot.picker?.control;
    this.#leaveBox?.();
    this.#leaveBox = together(
      hearFaultCues(box, field, {
        host,
        list,
        showsMessages: () => !host.hideErrors,
        prepareForTab: () => (presenter.expectTab(), this.#hooks.render()),
        scrollToFaults: () => presenter.scrollToFaults(),
      }),
      listen(input, 'change blur focusout', this.#leaving.note, true),
      presenter.follow(box),
      leadPressesToBox(host, box, MARKUP.label),
      keepTabInside(host, input, MARKUP.buttons, list),
      leadArrowsToButtons(host, input, MARKUP.arrowStops),
      keepLinesApart(input),
    );
    if (earlier?.isOwn && hasFocus(earlier.input)) host.updateComplete.then(() => host.focus());
    // Only `multiline` has changed.
    if (box.isOwn && earlier?.isOwn) return field.dispatch({ type: 'options changed' });

    const country = input.getAttribute(CHOICE_ATTRIBUTE);
    if (country) field.dispatch({ type: 'country restored', country });
    // Text that was typed early, cloned or restored is the person's, unless we showed it.
    const isDefault =
      text === input.defaultValue || (!country && text === this.#hooks.format(box.defaultValue));
    field.dispatch({
      type: 'box changed',
      text: isDefault ? undefined : text,
      message: box.firstMessage,
    });
  }

  #takeText(isAnnounced: boolean) {
    const box = this.#boxes.current!;
    const { text, source } = this.field.state;
    if (source === 'default' && box.hasFollowedDefault) return;
    if (box.text !== text) this.#removeError();
    this.field.dispatch({ type: 'typed', text: box.text, isAnnounced });
  }

  #picked(country: string) {
    if (country === this.view.country) return;
    this.field.batch(() => {
      this.#removeError();
      this.field.dispatch({ type: 'picked', country });
    });
  }

  #removeError() {
    if (!this.#host[keepsError]) this.#host[hooks.reflect]('error', null);
  }

  #entered() {
    const { member, control: subject } = this.box;
    const isField = (control: Element) => {
      const box = control instanceof FieldAttributes && control[hooks.box];
      return box && box.isOwn && !isTextarea(box.input);
    };
    const { form } = member;
    if (form) asOwnCall({ kind: 'submit', subject }, () => submitImplicitly(form, isField));
  }

  #heardOnPage(event: Event) {
    const host = this.#host;
    this.#boxes.current!.heardOnPage(event);
    if (event.type === 'submit' && event.target === host.form)
      this.#submitted(event as SubmitEvent);
    if (event.type === 'beforetoggle' && host.autofocus)
      focusWhenOpened(host, this.box.input, event);
  }

  #submitted(submit: SubmitEvent) {
    const host = this.#host;
    const waiter: Waiter = {
      input: this.box.input,
      mustWait: () => host.isConnected && this.view.mustWait && !host.matches(':disabled'),
      showWaiting: (isWaiting) => this.dispatch({ type: 'submit waits', isWaiting }),
    };
    if (waiter.mustWait()) supplier()!.hold(submit, waiter);
    else this.dispatch({ type: 'asked for faults' });
  }
}
