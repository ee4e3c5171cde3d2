import type { LitElement } from 'lit';
import { afterPress, isPointerDown } from '../form/pointer.js';

/** Keeps part of a render as it was while a pointer is down, so that the click is not lost. */
export class Stillness {
  #host: LitElement;
  #last?: { subject: string[]; content: unknown };

  constructor(host: LitElement) {
    this.#host = host;
  }

  /** `subject` is what the content is about. If that changes, the old content cannot stay. */
  render(subject: string[], renderAnew: () => unknown): unknown {
    const last = this.#last;
    if (isPointerDown() && last?.subject.every((one, at) => one === subject[at])) {
      afterPress(() => this.#host.requestUpdate());
      return last.content;
    }
    this.#last = { subject, content: renderAnew() };
    return this.#last.content;
  }
}
