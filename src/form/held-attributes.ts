import { writeAttribute } from './attributes.js';
import { override, overrideMethods, together, type Undo } from './undo.js';

type OnChange = (name: string, old: string | null, value: string | null) => void;

/**
 * A constructor may not set attributes, and nothing tells when a subclass's has returned. So what
 * a subclass writes waits here until it joins a page or a form, is copied, or its task is over.
 * Meanwhile that one element answers for these attributes as if it had them.
 */
export class HeldAttributes {
  isHolding = true;

  #element: Element;
  #onChange: OnChange;
  #values = new Map<string, string | null>();
  #stopAnswering?: Undo;

  constructor(element: Element, onChange: OnChange) {
    this.#element = element;
    this.#onChange = onChange;
  }

  set(name: string, value: string | null): void {
    if (!this.#stopAnswering) {
      this.#stopAnswering = this.#answer();
      // The parser runs microtasks before it has done with a constructor.
      setTimeout(() => this.release());
    }
    const old = this.#element.getAttribute(name);
    this.#values.set(name, value);
    this.#onChange(name, old, value);
  }

  /** The element has got a real attribute of this name, which wins. */
  forget(name: string): void {
    this.#values.delete(name);
  }

  release(): void {
    if (!this.isHolding) return;
    this.isHolding = false;
    this.#stopAnswering?.();
    this.#values.forEach((value, name) => writeAttribute(this.#element, name, value));
  }

  #answer(): Undo {
    const element = this.#element;
    const values = this.#values;
    const native = Object.getPrototypeOf(element) as Element;
    const released = () => (this.release(), element);
    return together(
      overrideMethods(element, {
        getAttribute: (name: string) =>
          values.has(name) ? values.get(name) : native.getAttribute.call(element, name),
        hasAttribute: (name: string) => element.getAttribute(name) !== null,
        removeAttribute: (name: string) =>
          values.has(name) ? this.set(name, null) : native.removeAttribute.call(element, name),
        toggleAttribute: (name: string, on = !element.hasAttribute(name)) => {
          if (!values.has(name)) return native.toggleAttribute.call(element, name, on);
          this.set(name, on ? (values.get(name) ?? '') : null);
          return !!on;
        },
        cloneNode: (deep?: boolean) => released().cloneNode(deep),
      }),
      override(element, 'outerHTML', {
        get: () => released().outerHTML,
        set: (markup: string) => (released().outerHTML = markup),
      }),
    );
  }
}
