import { asDefaultAction } from '../default-action.js';
import { keyListeners } from '../page-events.js';
import { isTextarea, type BoxHandlers, type TextBox } from './box.js';

function submitsForm({ type, isTrusted, keyCode, altKey }: KeyboardEvent): boolean {
  if (!isTrusted || keyCode !== 13 || type === 'keyup') return false;
  // No keypress follows a cancelled keydown, or the Enter that ends an IME composition.
  // Firefox submits on Alt+Enter too, but keeps that keypress from the page.
  return type === 'keypress' || (altKey && 'mozInnerScreenX' in window);
}

/** Makes the host fire what its box fires, once each and in the same order. */
export class BoxEvents {
  #host: Element;
  #box: TextBox;
  #handlers: BoxHandlers;
  #last?: Event;
  /** The text as of the last `change` or write. */
  #committed = '';
  #committedByEnter = false;

  constructor(host: Element, box: TextBox, handlers: BoxHandlers) {
    this.#host = host;
    this.#box = box;
    this.#handlers = handlers;
    for (const type of ['input', 'change', 'select']) box.addEventListener(type, this);
    keyListeners.set(box, (event) => this.handleEvent(event));
  }

  /** Sets the box's text for a script. Equal text is left alone, and the caret with it. */
  write(text: string): void {
    if (this.#box.value !== text) this.#committed = this.#box.value = text;
  }

  /** Keys and `input` come here from the window, ahead of the page's own listeners. */
  handleEvent(event: Event): void {
    if (event === this.#last) return;
    this.#last = event;
    const { type } = event;
    if (type.startsWith('key')) {
      const submits = !isTextarea(this.#box) && submitsForm(event as KeyboardEvent);
      if (submits) asDefaultAction(event, () => this.#enter());
      return;
    }
    if (type === 'input') this.#committedByEnter = false;
    if (type === 'change') {
      if (this.#committedByEnter && this.#box.value === this.#committed) return;
      this.#committed = this.#box.value;
    }
    // Some autofill tools send only `change`.
    if (type !== 'select') this.#handlers.edited();
    if (!event.composed) this.#fire(type);
  }

  #enter() {
    // The box's own `change` would come only after the form was submitted.
    if (this.#box.value !== this.#committed) {
      this.#committed = this.#box.value;
      this.#committedByEnter = true;
      this.#fire('change');
    }
    this.#handlers.entered();
  }

  #fire(type: string) {
    this.#host.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
