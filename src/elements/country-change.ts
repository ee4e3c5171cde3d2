import type { ReactiveController } from 'lit';
import { EventLimit } from './event-limit.js';

/** Enough for a script that goes through every country a few times. */
const MOST_EVENTS_PER_ACT = 1000;

/** Fires `countrychange` when the chosen country is no longer the one that the page last heard of. */
export class CountryChange implements ReactiveController {
  #host: Element;
  #country: () => string;
  #told: string | undefined;
  #limit = new EventLimit(MOST_EVENTS_PER_ACT);

  constructor(host: Element, country: () => string) {
    this.#host = host;
    this.#country = country;
  }

  /** A render may happen in the middle of the page's script, which a microtask waits for. */
  hostUpdated(): void {
    const country = this.#country();
    if (country !== (this.#told ??= country)) queueMicrotask(() => this.#tell());
  }

  #tell() {
    const country = this.#country();
    if (country === this.#told) return;
    this.#told = country;
    if (this.#limit.allowsAnother())
      this.#host.dispatchEvent(new Event('countrychange', { bubbles: true }));
  }
}
