import { stillStanding, type Fault } from './faults.js';
import { activeElementNear, hasFocus } from './page.js';

/**
 * Decides when a field's faults are shown: after blur or an attempt to submit. It stands in for
 * `:user-invalid`, which no browser applies to a custom element.
 */
export class FaultTiming {
  shown: Fault[] = [];
  /** The person has finished with the text, and has not edited it since. */
  finished = false;

  #faults: Fault[] = [];
  #pressing = false;
  #blurredUnderPress = false;
  #lastInput?: Event;
  #host: Element;
  #internals: ElementInternals;
  #onShow: () => void;

  constructor(host: Element, internals: ElementInternals, onShow: () => void) {
    this.#host = host;
    this.#internals = internals;
    this.#onShow = onShow;
  }

  update(faults: Fault[]): void {
    this.#faults = faults;
    this.shown = this.finished ? faults : stillStanding(this.shown, faults);
  }

  show(): void {
    this.finished = true;
    this.shown = this.#faults;
    this.#onShow();
  }

  reset(): void {
    this.finished = this.#pressing = this.#blurredUnderPress = false;
    this.shown = [];
  }

  blurred(): void {
    // The window lost focus, not the field: the person may be fetching another number.
    if (hasFocus(this.#host)) return;
    // A message now would push the button out from under the click.
    if (this.#pressing) this.#blurredUnderPress = true;
    else this.show();
  }

  /**
   * `invalid` also fires for a script's silent `form.checkValidity()`. What marks an attempt to
   * submit is that the browser goes on to focus an invalid control.
   */
  invalidated(event: Event, onFocused: () => void): void {
    if (this.#lastInput?.eventPhase) return;
    const host = this.#host;
    const hadFocus = hasFocus(host);
    let done = false;
    const check = () => {
      const active = activeElementNear(host) as HTMLInputElement | null | undefined;
      const reported = active?.form === this.#internals.form && active.validity?.valid === false;
      if (done || !(reported || event.defaultPrevented)) return;
      done = true;
      this.show();
      if (active === host && !hadFocus) onFocused();
    };
    // A microtask is early enough after a script's call, and too early after a real click.
    queueMicrotask(check);
    setTimeout(check);
  }

  heardOnPage(event: Event): void {
    const { type } = event;
    if (type === 'input') {
      this.#lastInput = event;
    } else if (type === 'submit') {
      if (event.target === this.#internals.form) this.show();
    } else {
      // A tap blurs at its mousedown, which comes after pointerup.
      this.#pressing = type === 'pointerdown' || type === 'mousedown';
      if (this.#pressing || !this.#blurredUnderPress) return;
      setTimeout(() => {
        if (this.#blurredUnderPress) this.show();
        this.#blurredUnderPress = false;
      });
    }
  }
}
