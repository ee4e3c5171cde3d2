import type { Box } from './box.js';
import { stillStanding, type Fault } from './faults.js';
import { afterPress, isEnterDown, isHandlingInput } from './page-events.js';
import { activeElementNear, hasFocus } from './roots.js';

/**
 * `untouched`: nothing is shown, even on blur. `editing`: what is shown stays until it is mended,
 * and nothing new comes. `finished`: every fault is shown.
 */
type Stage = 'untouched' | 'editing' | 'finished';

/**
 * Decides when a field's faults are shown: after blur or an attempt to submit. It stands in for
 * `:user-invalid`, which no browser applies to a custom element.
 */
export class FaultTiming {
  shown: Fault[] = [];

  #stage: Stage = 'untouched';
  #faults: Fault[] = [];
  #box: Box;
  #onShow: () => void;

  constructor(box: Box, onShow: () => void) {
    this.#box = box;
    this.#onShow = onShow;
  }

  /** The faults that have suggestions, shown or not. */
  get mendable(): Fault[] {
    return this.#faults.filter(({ suggestions }) => suggestions?.length);
  }

  update(faults: Fault[]): void {
    this.#faults = faults;
    this.shown = this.#stage === 'finished' ? faults : stillStanding(this.shown, faults);
  }

  show(): void {
    this.#stage = 'finished';
    this.shown = this.#faults;
    this.#onShow();
  }

  /** A dialog that resets its form on closing may blur the field only afterwards. */
  reset(): void {
    this.#stage = 'untouched';
    this.shown = [];
  }

  entered(): void {
    if (this.#stage === 'untouched') this.edited();
  }

  edited(): void {
    this.#stage = 'editing';
  }

  blurred(): void {
    // The window lost focus, not the field: the person may be fetching another number.
    if (hasFocus(this.#box.input)) return;
    // A message now would push a button out from under the click.
    afterPress(() => this.#stage === 'untouched' || this.show());
  }

  /**
   * `invalid` also fires for a script's silent `form.checkValidity()`. What marks an attempt to
   * submit is that the browser goes on to focus an invalid control.
   */
  invalidated(event: Event, onFocused: () => void): void {
    if (isHandlingInput()) return;
    const { control, member } = this.#box;
    const wasTyping = hasFocus(control) && !isEnterDown();
    let done = false;
    const check = () => {
      const active = activeElementNear(control) as HTMLInputElement | null | undefined;
      const reported = active?.form === member.form && active.validity?.valid === false;
      if (done || !(reported || event.defaultPrevented)) return;
      done = true;
      this.show();
      if (active === control && !wasTyping) onFocused();
    };
    // A microtask is early enough after a script's call, and too early after a real click.
    queueMicrotask(check);
    setTimeout(check);
  }
}
