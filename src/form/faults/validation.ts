import type { Box, Host } from '../box/box.js';
import { showRange } from '../box/editing.js';
import { afterPress } from '../pointer.js';
import { hasFocus } from '../roots.js';
import { listen, together, type Undo } from '../undo.js';
import type { Fault } from './faults.js';
import { asOwnCall, watchRefusals, type Refusal } from './refusals.js';
import { isInWindow } from './scrolling.js';
import { FaultTiming } from './timing.js';

/** What validation asks of the field's looks. */
export interface FaultDisplay {
  host: Host;
  /** The list beside the box, if there is one. */
  companion(): Element | undefined;
  /** Other faults are on show, or may be. */
  refresh(): void;
  /** Renders at once, since the focus is about to move to the first suggestion. */
  prepareForTab(): void;
  /** Scrolls to the box and its messages, once those are rendered. */
  scrollToFaults(): void;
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
  #lastLeaving?: Event;

  constructor(box: Box, display: FaultDisplay) {
    this.#box = box;
    this.#display = display;
    this.stop = together(
      listen(box.input, 'focus', () => this.timing.entered()),
      listen(box.input, 'blur', () => display.companion() || this.#left()),
      listen(display.host.renderRoot, 'focusout', (event: FocusEvent) => this.#focusMoved(event)),
      listen(box.input, 'change blur focusout', (event) => (this.#lastLeaving = event), true),
      listen(box.input, 'keydown', (event: KeyboardEvent) => isPlainTab(event) && this.#tabbed()),
      watchRefusals(box, (refusal) => this.#refused(refusal)),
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

  /**
   * A script wrote another value, so the faults on show were about text that has gone. But a page
   * that tidies the text as the person types it or leaves it has not started them afresh.
   */
  written(value: string): void {
    const isTyping = this.timing.stage === 'editing' && hasFocus(this.#box.input);
    const isTidying = value && (isTyping || this.#lastLeaving?.eventPhase);
    if (!isTidying) this.timing.reset();
  }

  /** Checks without showing anything. */
  check(): boolean {
    const { control, member } = this.#box;
    return asOwnCall({ kind: 'check', subject: control }, () => member.checkValidity());
  }

  /** Checks and shows the faults. If that brings the focus to the box, it selects the first. */
  report(): boolean {
    const { control, member, input } = this.#box;
    const hadFocus = hasFocus(input);
    if (asOwnCall({ kind: 'report', subject: control }, () => member.reportValidity())) return true;
    this.show();
    const place = this.#faults[0]?.place;
    if (place && !hadFocus && hasFocus(input)) showRange(input, place.start, place.end);
    return false;
  }

  /** With a companion, the person has not finished until they leave both it and the box. */
  #focusMoved({ relatedTarget }: FocusEvent) {
    const { host, companion } = this.#display;
    const next = relatedTarget as Node | null;
    const staysInside = host.contains(next) || host.renderRoot.contains(next);
    if (companion() && !staysInside && !hasFocus(companion()!)) this.#left();
  }

  #left() {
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

  #refused({ hadFocus, isCertain, isHandledByPage }: Refusal) {
    const { input } = this.#box;
    const wasShown = this.timing.stage === 'finished';
    this.show();
    if (!hasFocus(input)) return;
    if (!hadFocus) {
      // A caret, since the next key would erase a selection.
      const end = this.#faults[0]?.place?.end ?? input.value.length;
      showRange(input, end, end);
    }
    if (isHandledByPage) return;
    // A page that checks on a timer must not pull back a person who has scrolled away.
    if (isCertain || (!wasShown && isInWindow(input))) this.#display.scrollToFaults();
  }
}
