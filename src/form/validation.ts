import { FaultTiming } from './fault-timing.js';
import type { Fault } from './faults.js';
import { hasFocus } from './page.js';

/** Gives a field's faults to its form, and points the person to them when a submit is refused. */
export class Validation {
  readonly timing: FaultTiming;
  customMessage = '';

  #host: Element;
  #internals: ElementInternals;
  #box: HTMLInputElement;
  #faults: Fault[] = [];
  #checking = false;
  #refusals = 0;

  constructor(
    host: Element,
    internals: ElementInternals,
    box: HTMLInputElement,
    onShow: () => void,
  ) {
    this.#host = host;
    this.#internals = internals;
    this.#box = box;
    this.timing = new FaultTiming(host, internals, onShow);
    box.addEventListener('blur', () => this.timing.blurred());
    host.addEventListener('invalid', (event) => {
      if (this.#checking) return;
      this.#refusals++;
      this.timing.invalidated(event, () => this.#selectFault());
    });
  }

  update(textFaults: Fault[]): void {
    const box = this.#box;
    // As in HTML, a field that cannot be edited is never missing its value.
    const faults = textFaults.filter(
      ({ flag }) => flag !== 'valueMissing' || !(box.disabled || box.readOnly),
    );
    if (this.customMessage) faults.unshift({ flag: 'customError', message: this.customMessage });
    if (!faults.length && !this.#faults.length) return;
    const flags = Object.fromEntries(faults.map(({ flag }) => [flag, true]));
    this.#internals.setValidity(flags, faults[0]?.message, box);
    this.#faults = faults;
    this.timing.update(this.#internals.willValidate ? faults : []);
  }

  /** Checks without showing anything. */
  check(): boolean {
    this.#checking = true;
    const valid = this.#internals.checkValidity();
    this.#checking = false;
    return valid;
  }

  /** Runs what may report the field invalid. If it does, shows the faults and selects the first. */
  attempt<Result>(action: () => Result): Result {
    const before = this.#refusals;
    const result = action();
    if (this.#refusals > before) {
      this.timing.show();
      if (hasFocus(this.#host)) this.#selectFault();
    }
    return result;
  }

  #selectFault() {
    const place = this.#faults[0]?.place;
    if (place) this.#box.setSelectionRange(place.start, place.end);
  }
}
