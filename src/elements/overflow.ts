import type { LitElement, ReactiveController } from 'lit';

const listeners = new WeakMap<Element, (isCutOff: boolean) => void>();
/** An observer serves the document that it was made in. */
const observers = new WeakMap<Document, ResizeObserver>();

/** Every input is measured before any field is redrawn, so the page is laid out once. */
function measure(entries: ResizeObserverEntry[]) {
  for (const { target } of entries) {
    listeners.get(target)?.(target.scrollWidth > target.clientWidth + 1);
  }
}

function observerIn(page: Document): ResizeObserver | undefined {
  const Observer = page.defaultView?.ResizeObserver;
  if (Observer && !observers.has(page)) observers.set(page, new Observer(measure));
  return observers.get(page);
}

/** Knows whether an input's text is cut off, without ever forcing a layout. */
export class Overflow implements ReactiveController {
  #host: LitElement;
  #input: Element | undefined;
  #observer: ResizeObserver | undefined;
  #text = '';
  #isCutOff = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** As last measured. If the next measurement differs, the host renders again before the paint. */
  isCutOff(input: Element | undefined, text: string): boolean {
    if (input !== this.#input || text !== this.#text) {
      this.hostDisconnected();
      [this.#input, this.#text] = [input, text];
      // Observing anew asks for a measurement.
      this.hostConnected();
    }
    return !!input && this.#isCutOff;
  }

  hostConnected(): void {
    const input = this.#input;
    if (!input) return;
    listeners.set(input, (isCutOff) => this.#measured(isCutOff));
    this.#observer = observerIn(this.#host.ownerDocument);
    this.#observer?.observe(input);
  }

  hostDisconnected(): void {
    if (this.#input && listeners.delete(this.#input)) this.#observer?.unobserve(this.#input);
  }

  #measured(isCutOff: boolean) {
    if (isCutOff === this.#isCutOff) return;
    this.#isCutOff = isCutOff;
    this.#host.requestUpdate();
    // The preview may bring a scrollbar and so resize the input, which in this frame is an error.
    const input = this.#input!;
    this.#observer!.unobserve(input);
    requestAnimationFrame(() => listeners.has(input) && this.#observer!.observe(input));
  }
}
