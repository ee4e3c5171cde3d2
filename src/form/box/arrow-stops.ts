/** Buttons that are no Tab stops. Down Arrow at the end of the box reaches them, and Escape returns. */
import { asDefaultAction } from '../default-action.js';
import { isPlainKey } from '../keys.js';
import { keyListeners } from '../page-events.js';
import { hasFocus } from '../roots.js';
import { listen, together, type Undo } from '../undo.js';
import type { Host, TextBox } from './box.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function leadArrowsToButtons(host: Host, input: TextBox, selector: string): Undo {
  const buttons = () => [...host.renderRoot.querySelectorAll<HTMLElement>(selector)];

  function pressedInBox(event: KeyboardEvent) {
    const isAtEnd = input.selectionEnd === input.value.length;
    // A key that is held down is on its way through the text, and an input's list has the key already.
    const isTaken = event.repeat || input.hasAttribute('list');
    if (event.key !== 'ArrowDown' || !isPlainKey(event) || !isAtEnd || isTaken) return;
    asDefaultAction(event, () => {
      // The page may have used the key to move the focus.
      if (!hasFocus(input) || !buttons().length) return;
      event.preventDefault();
      buttons()[0]!.focus();
    });
  }

  function pressedOnButton(event: KeyboardEvent, button: HTMLElement) {
    const step = STEPS[event.key];
    if (event.type !== 'keydown' || !isPlainKey(event) || !(step || event.key === 'Escape')) return;
    // A dialog around the field must not close at this Escape.
    event.preventDefault();
    event.stopPropagation();
    const stops = [input, ...buttons()];
    (step ? stops[stops.indexOf(button) + step] : input)?.focus();
  }

  function focused({ target }: Event) {
    const button = target as HTMLElement;
    if (button.matches(selector))
      keyListeners.set(button, (event) => pressedOnButton(event as KeyboardEvent, button));
  }

  return together(
    listen(input, 'keydown', pressedInBox),
    listen(host.renderRoot, 'focusin', focused),
  );
}
