import type { Box } from './box.js';
import { showRange } from './editing.js';
import { FaultTiming } from './fault-timing.js';
import type { Fault } from './faults.js';
import { noteUse } from './first-use.js';
import { hasFocus } from './roots.js';

/** Gives a box's faults to its form, and points the person to them when a submit is refused. */
export class Validation {
  readonly timing: FaultTiming;

  #box: Box;
  #faults: Fault[] = [];
  #checking = false;
  #refusals = 0;

  constructor(box: Box, onShow: () => void) {
    this.#box = box;
    this.timing = new FaultTiming(box, onShow);
  }

  listen(signal: AbortSignal): void {
    const { input, control } = this.#box;
    input.addEventListener('focus', this, { signal });
    input.addEventListener('blur', this, { signal });
    control.addEventListener('invalid', this, { signal });
  }

  handleEvent(event: Event): void {
    if (event.type === 'focus') return this.timing.entered();
    if (event.type === 'blur') return this.timing.blurred();
    if (this.#checking) return;
    this.#refusals++;
    this.timing.invalidated(event, () => this.#selectFault());
  }

  update(textFaults: Fault[]): void {
    const { input, member, customMessage } = this.#box;
    // As in HTML, a field that cannot be edited is never missing its value.
    const faults = textFaults.filter(
      ({ flag }) => flag !== 'valueMissing' || !(input.disabled || input.readOnly),
    );
    if (customMessage) faults.unshift({ flag: 'customError', message: customMessage });
    if (!faults.length && !this.#faults.length) return;
    this.#box.setFaults(faults);
    this.#faults = faults;
    this.timing.update(member.willValidate ? faults : []);
  }

  /** Says again where the browser should point, once the box is there to be pointed at. */
  anchor(): void {
    if (this.#faults.length) this.#box.setFaults(this.#faults);
  }

  /** Checks without showing anything. */
  check(): boolean {
    this.#checking = true;
    const valid = this.#box.member.checkValidity();
    this.#checking = false;
    return valid;
  }

  /** Runs what may report the field invalid. If it does, shows the faults and selects the first. */
  attempt<Result>(action: () => Result): Result {
    noteUse(this.#box.control);
    const before = this.#refusals;
    const result = action();
    if (this.#refusals > before) {
      this.timing.show();
      if (hasFocus(this.#box.control)) this.#selectFault();
    }
    return result;
  }

  #selectFault() {
    const place = this.#faults[0]?.place;
    if (place) showRange(this.#box.input, place.start, place.end);
  }
}
