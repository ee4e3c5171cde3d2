/** Copies of the package share it. */
const LATE = Symbol.for('phone-list-field: late change');

/** Whether an `input` event comes from `LateChanges`, and not from an edit. */
export const isLateChange = (event: Event): boolean => LATE in event;

/**
 * The value of typed text can change with no edit: the page sets another country, or data arrives.
 * This fires `input` then, so that a framework's model does not keep the old value.
 */
export class LateChanges {
  #host: Element;
  #text: string | undefined;
  #value = '';
  /** The value that the page last had a chance to read. */
  #reported = '';
  /** A script that writes `text` and then sets options is still setting the field up. */
  #isBeingSetUp = false;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Call after each round. Pass no text unless it is typed. */
  follow(text: string | undefined, value: string, isEdit: boolean): void {
    const isNewText = text === undefined || text !== this.#text;
    if (isNewText && text !== undefined && !isEdit) {
      this.#isBeingSetUp = true;
      queueMicrotask(() => (this.#isBeingSetUp = false));
    }
    [this.#text, this.#value] = [text, value];
    if (isNewText || this.#isBeingSetUp) this.#reported = value;
    else if (value !== this.#reported) queueMicrotask(() => this.#report());
  }

  /** The next round is for an edit, which fires its own `input`. */
  expectEdit(): void {
    this.#text = undefined;
  }

  /** Whether this is the old value, which a framework writes back until it hears of the new one. */
  isOutdated(value: string): boolean {
    return value === this.#reported && value !== this.#value;
  }

  #report() {
    if (this.#value === this.#reported) return;
    this.#reported = this.#value;
    const event = new InputEvent('input', { bubbles: true, composed: true });
    this.#host.dispatchEvent(Object.assign(event, { [LATE]: true }));
  }
}
