import type { LitElement, ReactiveController } from 'lit';
import { isTextarea, type TextBox } from '../form/box/box.js';
import { hasFocus } from '../form/roots.js';

const listeners = new WeakMap<Element, () => void>();
/** An observer serves the document that it was made in. */
const observers = new WeakMap<Document, ResizeObserver>();

function observerIn(page: Document): ResizeObserver | undefined {
  const Observer = page.defaultView?.ResizeObserver;
  const measure = (entries: ResizeObserverEntry[]) =>
    entries.forEach(({ target }) => listeners.get(target)?.());
  if (Observer && !observers.has(page)) observers.set(page, new Observer(measure));
  return observers.get(page);
}

/** The browser has scrolled the text inside the box, to show a line that was just added to its end. */
const isScrolledToCaret = (box: TextBox) =>
  hasFocus(box) && box.scrollTop > 0 && box.selectionEnd === box.value.length;

const endsBelowWindow = (box: Element) =>
  box.getBoundingClientRect().bottom > box.ownerDocument.documentElement.clientHeight;

/**
 * Measures a box against its text, when the page is laid out anyway. A textarea grows to fit; of an
 * input, it tells whether the text is cut off.
 */
export class BoxSize implements ReactiveController {
  /** As last measured. If the next measurement differs, the host renders again before the paint. */
  isCutOff = false;

  #host: LitElement;
  #input: Element | undefined;
  #observer: ResizeObserver | undefined;
  #text = '';
  #height = '';

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Pass no input to stop measuring. */
  watch(input: Element | undefined, text: string): void {
    if (input === this.#input && text === this.#text) return;
    this.hostDisconnected();
    if (input !== this.#input) this.isCutOff = false;
    [this.#input, this.#text] = [input, text];
    // Observing anew asks for a measurement.
    this.hostConnected();
  }

  hostConnected(): void {
    const input = this.#input;
    if (!input) return;
    listeners.set(input, () => this.#measure(input));
    this.#observer = observerIn(this.#host.ownerDocument);
    this.#observer?.observe(input);
  }

  hostDisconnected(): void {
    if (this.#input && listeners.delete(this.#input)) this.#observer?.unobserve(this.#input);
  }

  #measure(input: Element) {
    const hasChanged = isTextarea(input) ? this.#grow(input) : this.#noteCutOff(input);
    if (!hasChanged) return;
    // What follows may resize the box, which in this frame is an error.
    this.#observer!.unobserve(input);
    requestAnimationFrame(() => listeners.has(input) && this.#observer!.observe(input));
  }

  #noteCutOff({ scrollWidth, clientWidth }: Element): boolean {
    const isCutOff = scrollWidth > clientWidth + 1;
    if (isCutOff === this.isCutOff) return false;
    this.isCutOff = isCutOff;
    this.#host.requestUpdate();
    return true;
  }

  /** The height goes on the slot, for a style to pass on, so that the page's textarea stays as it is. */
  #grow(textarea: Element): boolean {
    const slot = this.#host.renderRoot.querySelector<HTMLElement>('slot[name=input]');
    const followsCaret = isScrolledToCaret(textarea as TextBox);
    // The height becomes a margin for a moment. If the page got shorter, it would lose its scroll.
    slot?.style.setProperty('--_margin', this.#height);
    slot?.style.removeProperty('--_height');
    slot?.toggleAttribute('data-measuring', !!this.#height);
    const hidden = textarea.scrollHeight - textarea.clientHeight;
    const { height, maxHeight } = getComputedStyle(textarea);
    const wanted = `${parseFloat(height) + hidden}px`;
    const limited = maxHeight === 'none' ? wanted : `min(${wanted}, ${maxHeight})`;
    const earlier = this.#height;
    this.#height = hidden > 0 ? limited : '';
    slot?.style.setProperty('--_height', this.#height);
    slot?.removeAttribute('data-measuring');
    const hasChanged = this.#height !== earlier;
    if (hasChanged && followsCaret && endsBelowWindow(textarea))
      textarea.scrollIntoView({ block: 'end' });
    return hasChanged;
  }
}
