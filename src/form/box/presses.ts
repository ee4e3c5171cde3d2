import { lastPressed } from '../pointer.js';
import { isElement } from '../roots.js';
import { listen, together, type Undo } from '../undo.js';
import type { Box } from './box.js';

const TAKES_FOCUS = 'input,textarea,select,button,a[href],summary,[tabindex],[contenteditable]';

/** Whether the event is on something inside the host that matches `selector`. */
function isOn(selector: string, event: Event, host: Element): boolean {
  const path = event.composedPath() as Node[];
  const inside = path.slice(0, path.indexOf(host)).filter(isElement);
  return inside.some((element) => element.matches(selector));
}

/**
 * A press on a field's label, help or gaps leads to its box. Left to themselves, browsers would
 * select all of its text, and the next key would erase that.
 */
export function leadPressesToBox(host: Element, { input, control }: Box, label: string): Undo {
  // The focus moves before the click, as it does anywhere, so a listener for that can move it on.
  function pressed(event: Event) {
    if (event.defaultPrevented || isOn(TAKES_FOCUS, event, host)) return;
    event.preventDefault();
    input.focus({ preventScroll: true });
  }

  function clicked(event: Event) {
    // A label outside passes its click on to the host. Ours cannot reach the page's input by itself.
    const isFromLabel = event.composedPath()[0] === host || isOn(label, event, host);
    if (isFromLabel && !event.defaultPrevented && !isOn(TAKES_FOCUS, event, host)) input.focus();
    const isPassedOn = event.isTrusted && event.target === control && !lastPressed(host);
    const { selectionStart, selectionEnd, value } = input;
    if (isPassedOn && selectionStart === 0 && selectionEnd === value.length)
      input.setSelectionRange(value.length, value.length);
  }

  return together(listen(host, 'mousedown', pressed), listen(host, 'click', clicked));
}
