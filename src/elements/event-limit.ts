import { actCount } from '../form/page-events.js';

/**
 * A listener may answer each of our events with a change that causes the next. One that answers
 * after a while cannot be told from any other script, so only a count stops it.
 */
export class EventLimit {
  #act = actCount();
  #events = 0;

  /** `most` events may follow each act of the person's. */
  constructor(readonly most: number) {}

  /** Counts one more event, and returns whether it may be fired. */
  allowsAnother(): boolean {
    if (this.#act !== actCount()) [this.#act, this.#events] = [actCount(), 0];
    return ++this.#events <= this.most;
  }
}
