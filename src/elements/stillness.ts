import type { LitElement } from 'lit';
import { afterPress, isPointerDown, lastPressed } from '../form/pointer.js';

/** What the content under a box is about. If that changes, the old content cannot stay. */
interface Subject {
  text: string;
  /** The stored text that the box shows, if it does. */
  stored: string | undefined;
  error: string;
}

/** Keeps part of a render as it was while a pointer is down, so that the click is not lost. */
export class Stillness {
  #host: LitElement;
  #last?: Subject & { content: unknown };

  constructor(host: LitElement) {
    this.#host = host;
  }

  render(subject: Subject, renderAnew: () => unknown): unknown {
    if (isPointerDown() && this.#mayStay(subject)) afterPress(() => this.#host.requestUpdate());
    else this.#last = { ...subject, content: renderAnew() };
    return this.#last!.content;
  }

  #mayStay({ text, stored, error }: Subject): boolean {
    const last = this.#last;
    // Data may format stored text anew. A button of ours would then act on the wrong stretch of it.
    const isSameStored =
      stored !== undefined && stored === last?.stored && !lastPressed(this.#host);
    return error === last?.error && (text === last.text || isSameStored);
  }
}
