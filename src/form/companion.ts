/** A list beside the box, such as one of countries, whose choice bears on what the text means. */
import { keyListeners } from './page-events.js';

export interface Companion {
  /** There may be none for now. */
  readonly control: HTMLSelectElement | undefined;
  readonly value: string;
  /** The name to submit it under, in which `{name}` stands for the field's. */
  readonly namePattern: string;
  /** Pass nothing to go back to the initial choice. */
  choose(value?: string): void;
}

/** A copy of the page's input, such as Turbo makes for Back, has the typed text. This gives it the choice. */
export const CHOICE_ATTRIBUTE = 'data-phone-list-choice';

/** Parts the saved text from the saved choice. No box holds a carriage return. */
const BEFORE_CHOICE = '\r\r=';

export const choiceToSave = (companion: Companion | undefined): string =>
  companion?.control ? BEFORE_CHOICE + companion.value : '';

export const splitSavedState = (state: string) =>
  state.split(BEFORE_CHOICE) as [text: string, choice?: string];

/** Calls `onChoice` ahead of the page's listeners, and lets those hear `input` and `change` on the host. */
export function hearCompanion(host: Element, control: HTMLSelectElement, onChoice: () => void) {
  keyListeners.set(control, ({ type }) => type === 'input' && onChoice());
  for (const type of ['input', 'change']) {
    control.addEventListener(type, ({ composed }) => {
      onChoice();
      if (!composed)
        host.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    });
  }
}
