/** Listeners that keep the field's buttons from acting on a press that was not meant for them. */
import { isCommand } from '../form/keys.js';

/** A press leaves the focus in the box, so that no blur changes what is under the pointer. */
export const keepFocus = (event: Event): void => event.preventDefault();

/** The second click of a double one was aimed at whatever stood here before, such as Save. */
export const onFirstClick = (action: () => void) => (event: MouseEvent) =>
  event.detail > 1 || action();

/** The button that has been typed on since it got the focus. */
const typedOn = new WeakSet<EventTarget>();

const isPrintable = (event: KeyboardEvent) => [...event.key].length === 1 && !isCommand(event);

/**
 * A person who presses Tab and types "12 High Street" thinks that they are in the next field, so
 * their space must not press the button. It hears `keydown`, `keyup` and `blur`.
 */
export function ignoreTypedSpace(event: KeyboardEvent | FocusEvent): void {
  const button = event.currentTarget!;
  if (!('key' in event)) typedOn.delete(button);
  else if (event.key === ' ') {
    if (typedOn.has(button)) event.preventDefault();
  } else if (event.type === 'keydown' && isPrintable(event)) typedOn.add(button);
}
