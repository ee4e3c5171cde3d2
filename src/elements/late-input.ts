import type { Field } from '../field/field.js';
import type { State } from '../field/state.js';
import { actCount } from '../form/page-events.js';

/** Copies of the package share it. */
const LATE = Symbol.for('phone-list-field: late change');

/** A listener that answers after a while cannot be told from any other script, so only a count stops it. */
const MOST_EVENTS_PER_ACT = 50;

/** Whether an `input` event comes from `LateInput`, and not from an edit. */
export const isLateInput = (event: Event): boolean => LATE in event;

const isUntold = ({ value, told }: State) => value !== undefined && value !== told;

/**
 * The value of verbatim text can change with no edit: the page sets another country, or data
 * arrives. This fires `input` then, so that a framework's model does not keep the old value.
 */
export class LateInput {
  #field: Field;
  #control: () => Element;
  #sinceAct = { act: actCount(), events: 0 };

  /** `control` gives the element that a key's `input` comes from. */
  constructor(field: Field, control: () => Element) {
    this.#field = field;
    this.#control = control;
  }

  /** Call at each commit. A microtask waits for the running script, which may change more. */
  follow(state: State): void {
    if (state.announcement === 'setting up')
      queueMicrotask(() => this.#field.dispatch({ type: 'script ended' }));
    else if (isUntold(state)) queueMicrotask(() => this.#tell());
  }

  /** A listener may change the value again. Once that leads in a circle, it hears no more. */
  #tell() {
    const field = this.#field;
    const heard = new Set<string | undefined>();
    while (isUntold(field.state)) {
      const { value } = field.state;
      field.dispatch({ type: 'told' });
      if (heard.has(value) || !this.#countEvent()) return;
      heard.add(value);
      const event = new InputEvent('input', { bubbles: true, composed: true });
      this.#control().dispatchEvent(Object.assign(event, { [LATE]: true }));
    }
  }

  /** Returns whether there may be one more. */
  #countEvent(): boolean {
    if (this.#sinceAct.act !== actCount()) this.#sinceAct = { act: actCount(), events: 0 };
    return ++this.#sinceAct.events <= MOST_EVENTS_PER_ACT;
  }
}
