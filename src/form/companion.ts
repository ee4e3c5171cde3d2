/** A list beside the box, whose choice bears on what the text means. */
import { keyListeners } from './page-events.js';

interface Listeners {
  /** It is called ahead of the page's listeners, and may be called again for the same choice. */
  chose(): void;
  /** The list's `change` has not left the shadow root, so the host is to fire one. */
  changed(): void;
}

export function hearCompanion(
  host: Element,
  control: HTMLSelectElement,
  { chose, changed }: Listeners,
) {
  keyListeners.set(control, ({ type }) => type === 'input' && chose());
  control.addEventListener('input', ({ composed }) => {
    chose();
    if (!composed) host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  });
  control.addEventListener('change', ({ composed }) => {
    chose();
    if (!composed) changed();
  });
}
