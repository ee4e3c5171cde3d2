/** A list beside the box, whose choice bears on what the text means. */
import { keyListeners } from './page-events.js';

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
