import { hasFocus } from '../roots.js';
import { listen, type Undo } from '../undo.js';
import type { Host, TextBox } from './box.js';

/** A button that a subclass renders is not among them. */
const OUR_BUTTONS = '#faults button,#preview button,#notices button';

/**
 * A focus trap that does not look into shadow roots takes a field for one stop, and would wrap
 * around before its buttons. So it is not told of a Tab that stays inside the field.
 */
export const keepTabInside = (
  host: Host,
  input: TextBox,
  companion: () => Element | undefined,
): Undo =>
  listen(host, 'keydown', (event: KeyboardEvent) => {
    if (event.key !== 'Tab') return;
    const buttons = host.renderRoot.querySelectorAll(OUR_BUTTONS);
    const stops = [companion() ?? [], input, ...buttons]
      .flat()
      .filter((stop) => !stop.matches(':disabled'));
    const at = stops.findIndex(hasFocus);
    if (at >= 0 && stops[at + (event.shiftKey ? -1 : 1)]) event.stopPropagation();
  });
