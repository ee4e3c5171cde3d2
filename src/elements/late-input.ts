import type { Field } from '../field/field.js';
import type { State } from '../field/state.js';
import { EventLimit } from './event-limit.js';

/** Copies of the package share it. */
const LATE = Symbol.for('phone-list-field: late change');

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
  #limit = new EventLimit(MOST_EVENTS_PER_ACT);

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
      if (heard.has(value) || !this.#limit.allowsAnother()) return;
      heard.add(value);
      const event = new InputEvent('input', { bubbles: true, composed: true });
      this.#control().dispatchEvent(Object.assign(event, { [LATE]: true }));
    }
  }
}
