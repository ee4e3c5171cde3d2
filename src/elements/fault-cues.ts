/** Hears the moments at which faults come to be shown: leaving the box, Tab, and a refused submit. */
import type { Field } from '../field/field.js';
import { mayOweSuggestions, mendableFaults } from '../field/state.js';
import type { Box, Host } from '../form/box/box.js';
import { showRange } from '../form/box/editing.js';
import { isPlainKey } from '../form/keys.js';
import { afterPress } from '../form/pointer.js';
import { watchRefusals, type RefusedSubmit } from '../form/refusals.js';
import { hasFocus } from '../form/roots.js';
import { isInWindow } from '../form/scrolling.js';
import { listen, together, type Undo } from '../form/undo.js';

interface Display {
  host: Host;
  /** The picker's list, if there is one. */
  list(): Element | undefined;
  showsMessages(): boolean;
  /** Renders at once, since the focus is about to move to the first suggestion. */
  prepareForTab(): void;
  /** Scrolls to the box and its messages, once those are rendered. */
  scrollToFaults(): void;
}

export function hearFaultCues(box: Box, field: Field, display: Display): Undo {
  const { input } = box;
  const { host, list } = display;

  function left() {
    // The window lost focus, not the field: the person may be fetching another number.
    if (hasFocus(input)) return;
    // A message now would push a button out from under the click.
    afterPress(() => field.dispatch({ type: 'left' }));
  }

  /** With a picker, the person has not finished until they leave both it and the box. */
  function focusMoved({ relatedTarget }: FocusEvent) {
    const next = relatedTarget as Node | null;
    const staysInside = host.contains(next) || host.renderRoot.contains(next);
    if (list() && !staysInside && !hasFocus(list()!)) left();
  }

  /** The browser chooses Tab's target before blur, and would pass over buttons that come then. */
  function keyPressed(event: KeyboardEvent) {
    if (event.key !== 'Tab' || !isPlainKey(event)) return;
    if (!mendableFaults(field.state).length && !mayOweSuggestions(field.state)) return;
    field.dispatch({ type: 'asked for faults' });
    display.prepareForTab();
  }

  function refused({ hadFocus, isCertain, isHandledByPage }: RefusedSubmit) {
    const wasShown = field.state.stage === 'finished';
    field.dispatch({ type: 'asked for faults' });
    if (!hasFocus(input)) return;
    if (!hadFocus) {
      // A caret, since the next key would erase a selection.
      const end = field.state.faults[0]?.place?.end ?? input.value.length;
      showRange(input, end, end);
    }
    if (isHandledByPage) return;
    // A page that checks on a timer must not pull back a person who has scrolled away.
    if (isCertain || (!wasShown && isInWindow(input))) display.scrollToFaults();
  }

  return together(
    listen(input, 'focus', () => field.dispatch({ type: 'focused' })),
    listen(input, 'blur', () => list() || left()),
    listen(host.renderRoot, 'focusout', focusMoved),
    listen(input, 'keydown', keyPressed),
    watchRefusals(box, display.showsMessages, refused),
  );
}
