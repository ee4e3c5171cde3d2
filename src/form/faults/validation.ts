import type { Box } from '../box/box.js';
import { showRange } from '../box/editing.js';
import { afterPress, isEnterDown, isHandlingInput } from '../page-events.js';
import { activeElementNear, hasFocus } from '../roots.js';
import { listen, together, type Undo } from '../undo.js';
import { asAttempt, dismissBubble, pointers } from './bubble.js';
import type { Fault } from './faults.js';
import { FaultTiming } from './timing.js';

/** What validation asks of the field's looks. */
export interface FaultDisplay {
  /** Other faults are on show, or may be. */
  refresh(): void;
  /** Renders at once, since the focus is about to move to the first suggestion. */
  prepareForTab(): void;
}

const isPlainTab = ({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent) =>
  key === 'Tab' && !(shiftKey || ctrlKey || altKey || metaKey);

/** Gives a box's faults to its form, and shows them on leaving it or on an attempt to submit. */
export class Validation {
  readonly timing = new FaultTiming();
  readonly stop: Undo;

  #box: Box;
  #display: FaultDisplay;
  #faults: Fault[] = [];
  #isChecking = false;
  #refusals = 0;

  constructor(box: Box, display: FaultDisplay) {
    this.#box = box;
    this.#display = display;
    pointers.set(box.control, () => this.#point());
    this.stop = together(
      listen(box.input, 'focus', () => this.timing.entered()),
      listen(box.input, 'blur', () => this.#blurred()),
      listen(box.input, 'keydown', (event: KeyboardEvent) => isPlainTab(event) && this.#tabbed()),
      listen(box.control, 'invalid', (event) => this.#invalidated(event)),
    );
  }

  update(textFaults: Fault[]): void {
    const { input, member, customMessage } = this.#box;
    // As in HTML, a field that cannot be edited is never missing its value.
    const faults = textFaults.filter(
      ({ flag }) => flag !== 'valueMissing' || !(input.disabled || input.readOnly),
    );
    if (customMessage) {
      // A form library may hand back the field's own message, which keeps its suggestions.
      const same = faults.find(({ message }) => message === customMessage);
      faults.unshift({ ...same, flag: 'customError', message: customMessage });
    }
    const hadFaults = this.#faults.length > 0;
    this.#faults = faults;
    this.timing.update(faults.length && member.willValidate ? faults : []);
    // Firefox goes on saying "invalid entry" unless `aria-invalid` goes before the validity does.
    this.#display.refresh();
    if (hadFaults || faults.length) this.#box.setFaults(this.#faults);
  }

  /** Says again where the browser should point, once the box is there to be pointed at. */
  anchor(): void {
    if (this.#faults.length) this.#box.setFaults(this.#faults);
  }

  show(): void {
    this.timing.finish();
    this.#display.refresh();
  }

  /** Checks without showing anything. */
  check(): boolean {
    this.#isChecking = true;
    const valid = this.#box.member.checkValidity();
    this.#isChecking = false;
    return valid;
  }

  /** Runs what may report the field invalid. If it does, the faults are on show when it returns. */
  attempt<Result>(action: () => Result): Result {
    const before = this.#refusals;
    const result = asAttempt(this.#box.member.form, action);
    if (this.#refusals > before) this.show();
    return result;
  }

  #blurred() {
    // The window lost focus, not the field: the person may be fetching another number.
    if (hasFocus(this.#box.input)) return;
    // A message now would push a button out from under the click.
    afterPress(() => this.timing.stage === 'untouched' || this.show());
  }

  /** The browser chooses Tab's target before blur, and would pass over buttons that come then. */
  #tabbed() {
    if (!this.timing.mendable.length) return;
    this.show();
    this.#display.prepareForTab();
  }

  #point(): boolean {
    this.show();
    this.#box.input.focus();
    this.#selectFault();
    return hasFocus(this.#box.input);
  }

  /**
   * `invalid` also fires for a script's silent `form.checkValidity()`. What marks an attempt to
   * submit is that the browser goes on to focus an invalid control.
   */
  #invalidated(event: Event) {
    if (this.#isChecking) return;
    this.#refusals++;
    if (isHandlingInput()) return;
    const { input, control, member } = this.#box;
    const wasTyping = hasFocus(control) && !isEnterDown();
    let isDone = false;
    const check = () => {
      const active = activeElementNear(control) as HTMLInputElement | null | undefined;
      const isReported = active?.form === member.form && active.validity?.valid === false;
      if (isDone || event.eventPhase || !(isReported || event.defaultPrevented)) return;
      isDone = true;
      this.show();
      if (active !== control || event.defaultPrevented) return;
      // Under a person who is typing it may be a silent check, so disturb them only for a button.
      if (hasFocus(input) && (!wasTyping || this.timing.mendable.length)) dismissBubble(input);
      if (!wasTyping) this.#selectFault();
    };
    // A microtask is early enough after a script's call, and too early after a real click.
    queueMicrotask(check);
    setTimeout(check);
  }

  #selectFault() {
    const place = this.#faults[0]?.place;
    if (place) showRange(this.#box.input, place.start, place.end);
  }
}
