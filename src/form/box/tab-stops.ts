import { hasFocus } from '../roots.js';
import { listen, type Undo } from '../undo.js';
import type { Host, TextBox } from './box.js';

const isTabStop = (control: Element) => !control.matches(':disabled,[tabindex="-1"]');

/**
 * A focus trap that does not look into shadow roots takes a field for one stop, and would wrap
 * around before its buttons. So it is not told of a Tab that stays inside the field.
 */
export const keepTabInside = (
  host: Host,
  input: TextBox,
  ownButtons: string,
  companion: () => Element | undefined,
): Undo =>
  listen(host, 'keydown', (event: KeyboardEvent) => {
    if (event.key !== 'Tab') return;
    const buttons = host.renderRoot.querySelectorAll(ownButtons);
    const controls = [companion() ?? [], input, ...buttons].flat();
    const at = controls.findIndex(hasFocus);
    const ahead = event.shiftKey ? controls.slice(0, at) : controls.slice(at + 1);
    if (at >= 0 && ahead.some(isTabStop)) event.stopPropagation();
  });
