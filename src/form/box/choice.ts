import { isTextarea, type Box, type BoxHandlers, type Host } from './box.js';
import { pageInputOf } from './find-input.js';
import { OwnBox } from './own-box.js';
import { PageBox } from './page-box.js';

/** Who last took each input of the page. */
const takers = new WeakMap<Element, BoxChoice>();

/** Chooses a field's box: the page's if it gives one, or else an input or a textarea of our own. */
export class BoxChoice {
  /** There is none until the field is first looked at, so that setting it up costs one reading. */
  current: Box | undefined;

  #host: Host;
  #internals: ElementInternals;
  #handlers: BoxHandlers;
  #onChoice: (box: Box, earlier: Box | undefined) => void;
  #children?: MutationObserver;

  constructor(
    host: Host,
    internals: ElementInternals,
    handlers: BoxHandlers,
    onChoice: (box: Box, earlier: Box | undefined) => void,
  ) {
    this.#host = host;
    this.#internals = internals;
    this.#handlers = handlers;
    this.#onChoice = onChoice;
  }

  /** Chooses again if need be, and takes in whatever happened to the box without an event. */
  catchUp(): void {
    const host = this.#host;
    const input = pageInputOf(host);
    const earlier = this.current;
    this.#watchChildren();
    if (earlier && this.#fits(earlier, input)) return earlier.catchUp();

    this.current = undefined;
    earlier?.release();
    if (input) {
      // The field that the input was moved from must give it back first, or that would undo our work.
      const taker = takers.get(input);
      if (taker !== this) taker?.catchUp();
      takers.set(input, this);
    }
    this.current = input
      ? new PageBox(host, this.#internals, input, this.#handlers)
      : new OwnBox(host, this.#internals, this.#handlers);
    this.#onChoice(this.current, earlier);
  }

  #fits(box: Box, input: Element | undefined): boolean {
    if (input) return box.input === input;
    return box.isOwn && isTextarea(box.input) === this.#host.multiline;
  }

  /** No slot tells of an input that comes or goes inside a wrapper. */
  #watchChildren() {
    if (this.#children || !this.#host.firstElementChild) return;
    this.#children = new MutationObserver(() => this.catchUp());
    this.#children.observe(this.#host, { childList: true, subtree: true });
  }
}
