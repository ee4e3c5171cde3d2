import { writeAttribute } from '../attributes.js';

/** Adds attributes to an element of the page. One that the page has written stays, or comes back. */
export class AddedAttributes {
  #element: Element;
  #list: string;
  /** What we wrote, and what the page had there. An attribute that has another value by now has become the page's. */
  #added = new Map<string, { ours: string | null; covered: string | null }>();

  /** The attribute `list` names those that we added, so that a copy, such as Turbo makes for Back, knows them too. */
  constructor(element: Element, list: string) {
    this.#list = list;
    this.#element = element;
    for (const name of element.getAttribute(list)?.split(' ') ?? [])
      this.#added.set(name, { ours: element.getAttribute(name), covered: null });
  }

  isWrittenByPage(name: string): boolean {
    return this.pagesValue(name) !== null;
  }

  /** Pass an empty `value` to take the attribute away again. A value of the page's gives way if it matches `yielding`. */
  set(name: string, value: string | null | undefined | false, yielding?: RegExp): void {
    const pages = this.pagesValue(name);
    const isOurs = !!value && (pages === null || !!yielding?.test(pages));
    writeAttribute(this.#element, name, isOurs ? value : pages);
    if (isOurs) this.#added.set(name, { ours: value, covered: pages });
    else this.#added.delete(name);
    writeAttribute(this.#element, this.#list, [...this.#added.keys()].join(' ') || null);
  }

  removeAll(): void {
    for (const name of [...this.#added.keys()]) this.set(name, null);
  }

  pagesValue(name: string): string | null {
    const value = this.#element.getAttribute(name);
    const added = this.#added.get(name);
    return added?.ours === value ? added.covered : value;
  }
}
