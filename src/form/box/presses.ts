import { isElement } from '../roots.js';
import { lastPressed } from '../page-events.js';
import { listen, together, type Undo } from '../undo.js';
import type { Box } from './box.js';

const TAKES_FOCUS = 'input,textarea,select,button,a[href],summary,[tabindex],[contenteditable]';

/** Whether the event is on something inside the host that takes the focus by itself. */
function isOnControl(event: Event, host: Element): boolean {
  const path = event.composedPath() as Node[];
  const inside = path.slice(0, path.indexOf(host)).filter(isElement);
  return inside.some((element) => element.matches(TAKES_FOCUS));
}

/**
 * A press on a field's label, help or gaps leads to its box. Left to themselves, browsers would
 * select all of its text, and the next key would erase that.
 */
export function leadPressesToBox(host: Element, { input, control }: Box): Undo {
  function clicked(event: Event) {
    if (!isOnControl(event, host)) input.focus();
    // A label outside passes its click on, after it has focused the control.
    const isPassedOn = event.isTrusted && event.target === control && !lastPressed(host);
    const { selectionStart, selectionEnd, value } = input;
    if (isPassedOn && selectionStart === 0 && selectionEnd === value.length)
      input.setSelectionRange(value.length, value.length);
  }

  return together(
    listen(host, 'mousedown', (event) => isOnControl(event, host) || event.preventDefault()),
    listen(host, 'click', clicked),
  );
}
