import { writeAttribute } from '../attributes.js';

/** Writes attributes on an element of the page, and can put back what the page had there. */
export class BorrowedAttributes {
  #element: Element;
  #borrowed = new Map<string, { theirs: string | null; ours: string | null }>();

  constructor(element: Element) {
    this.#element = element;
  }

  /** The value that the page gave it, at the start or since. */
  theirs(name: string): string | null {
    const now = this.#element.getAttribute(name);
    const borrowed = this.#borrowed.get(name);
    return borrowed?.ours === now ? borrowed.theirs : now;
  }

  /** Nothing gives the attribute back. */
  set(name: string, ours: string | null | undefined | false): void {
    const theirs = this.theirs(name);
    if (ours) this.#borrowed.set(name, { theirs, ours });
    else this.#borrowed.delete(name);
    writeAttribute(this.#element, name, ours || theirs);
  }

  /** Lets `write` set the attribute in a way of its own. */
  setBy(name: string, write: () => void): void {
    const theirs = this.theirs(name);
    write();
    this.#borrowed.set(name, { theirs, ours: this.#element.getAttribute(name) });
  }

  giveBack(): void {
    for (const name of [...this.#borrowed.keys()]) this.set(name, null);
  }
}
