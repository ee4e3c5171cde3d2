import { writeAttribute } from '../attributes.js';

/** Lists the attributes that we added, so that a copy, such as Turbo makes for Back, knows them too. */
const LIST = 'data-phone-list-added';

/** Adds attributes to an element of the page. One that the page has written stays as it is. */
export class AddedAttributes {
  #element: Element;
  /** What we wrote. An attribute that has another value by now has become the page's. */
  #added = new Map<string, string | null>();

  constructor(element: Element) {
    this.#element = element;
    for (const name of element.getAttribute(LIST)?.split(' ') ?? [])
      this.#added.set(name, element.getAttribute(name));
  }

  isWrittenByPage(name: string): boolean {
    const value = this.#element.getAttribute(name);
    return value !== null && value !== this.#added.get(name);
  }

  /** Pass an empty `value` to take the attribute away again. */
  set(name: string, value: string | null | undefined | false): void {
    const isFree = !this.isWrittenByPage(name);
    if (isFree) writeAttribute(this.#element, name, value || null);
    if (isFree && value) this.#added.set(name, value);
    else this.#added.delete(name);
    writeAttribute(this.#element, LIST, [...this.#added.keys()].join(' ') || null);
  }

  removeAll(): void {
    for (const name of [...this.#added.keys()]) this.set(name, null);
  }
}
