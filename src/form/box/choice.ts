import { isTextarea, type Box, type BoxHandlers, type BoxParts } from './box.js';
import { pageInputOf } from './find-input.js';
import { OwnBox } from './own-box.js';
import { PageBox } from './page-box.js';

/** Who last took each input of the page. */
const takers = new WeakMap<Element, BoxHandlers>();

/** Chooses a field's box: the page's if it gives one, or else an input or a textarea of our own. */
export class BoxChoice {
  /** There is none until the field is first looked at, so that setting it up costs one reading. */
  current: Box | undefined;

  #parts: BoxParts;
  #children?: MutationObserver;

  constructor(parts: BoxParts) {
    this.#parts = parts;
  }

  /** Chooses again if need be. An input that is given back gets `message` as its custom validity. */
  choose(message: string): Box {
    const { host, handlers } = this.#parts;
    const input = pageInputOf(host);
    this.#watchChildren();
    if (this.current && this.#fits(this.current, input)) return this.current;

    this.current?.release(message);
    if (!input) return (this.current = new OwnBox(this.#parts));
    // The field that the input was moved from must give it back first, or that would undo our work.
    takers.get(input)?.poll();
    takers.set(input, handlers);
    return (this.current = new PageBox(this.#parts, input));
  }

  #fits(box: Box, input: Element | undefined): boolean {
    if (input) return box.input === input;
    return box.isOwn && isTextarea(box.input) === this.#parts.host.multiline;
  }

  /** No slot tells of an input that comes or goes inside a wrapper. */
  #watchChildren() {
    const { host, handlers } = this.#parts;
    if (this.#children || !host.firstElementChild) return;
    this.#children = new MutationObserver(handlers.poll);
    this.#children.observe(host, { childList: true, subtree: true });
  }
}
