import { actCount } from './page-events.js';

/** Copies of the package share it. */
const LATE = Symbol.for('phone-list-field: late change');

/** A listener that answers after a while cannot be told from any other script, so only a count stops it. */
const MOST_EVENTS_PER_ACT = 50;

/** Whether an `input` event comes from `LateChanges`, and not from an edit. */
export const isLateChange = (event: Event): boolean => LATE in event;

/**
 * The value of typed text can change with no edit: the page sets another country, or data arrives.
 * This fires `input` then, so that a framework's model does not keep the old value.
 */
export class LateChanges {
  #control: () => Element;
  #text: string | undefined;
  #value = '';
  /** The value that the page last had a chance to read. */
  #reported = '';
  /** A script that writes `text` and then sets options is still setting the field up. */
  #isBeingSetUp = false;
  /** The page has had an event for this text. It has had none for what Back or a script put there. */
  #isAnnounced = false;
  #isForData = false;
  #sinceAct = { act: actCount(), events: 0 };

  /** `control` gives the element that a key's `input` comes from. */
  constructor(control: () => Element) {
    this.#control = control;
  }

  /** Call after each round. Pass no text unless it is typed. */
  follow(text: string | undefined, value: string, isEdit: boolean): void {
    const isNewText = text === undefined || text !== this.#text;
    if (isNewText && text !== undefined && !isEdit) {
      this.#isBeingSetUp = true;
      queueMicrotask(() => (this.#isBeingSetUp = false));
    }
    if (isNewText) this.#isAnnounced = false;
    const isFirstReading = this.#isForData && !this.#isAnnounced && this.#value === this.#reported;
    [this.#text, this.#value, this.#isForData] = [text, value, false];
    if (isNewText || this.#isBeingSetUp || isFirstReading) this.#reported = value;
    else if (value !== this.#reported) queueMicrotask(() => this.#report());
  }

  /** The next round is for an edit, which fires its own `input`. */
  expectEdit(): void {
    this.#text = undefined;
  }

  /** The next round is for data that has arrived. That only follows up an event which the page has had. */
  expectData(): void {
    this.#isForData = true;
  }

  /** An `input` or `change` for the present text is on its way to the page. */
  announce(): void {
    this.#isAnnounced = true;
  }

  /** Whether this is the old value, which a framework writes back until it hears of the new one. */
  isOutdated(value: string): boolean {
    return value === this.#reported && value !== this.#value;
  }

  /** A listener may change the value again. Once that leads in a circle, it hears no more. */
  #report() {
    const told = new Set<string>();
    while (this.#value !== this.#reported) {
      this.#reported = this.#value;
      if (told.has(this.#value) || !this.#countEvent()) return;
      told.add(this.#value);
      this.announce();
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
