/**
 * Tells a refused submit from a silent `form.checkValidity()`, although both fire `invalid`. It
 * also keeps the browser's bubble off the field's messages, where no other control can notice.
 */
import type { Box } from './box/box.js';
import { EventUnderWay } from './event-under-way.js';
import { isCommand } from './keys.js';
import { activeElementNear, controlsOf, hasFocus } from './roots.js';
import { listen, together, type Undo } from './undo.js';

export interface RefusedSubmit {
  /** The box had the focus already, as it has on Enter. */
  hadFocus: boolean;
  /** False where a script's silent check would have left the page just the same. */
  isCertain: boolean;
  /** The page cancelled the event, and so has its own way to show errors. */
  isHandledByPage: boolean;
}

const keyOrEdit = new EventUnderWay();
const submit = new EventUnderWay();

/** Notes the events whose listeners may go on to check a form. */
export const watchCauses = (page: EventTarget): Undo =>
  together(
    listen(page, 'input keydown keypress keyup', keyOrEdit.note, true),
    listen(page, 'submit', submit.note, true),
  );

/** Pages submit their forms on Enter, and on keys such as Ctrl+S or F2. */
function isShortcut(event: KeyboardEvent): boolean {
  const { type, key } = event;
  if (key === 'Enter') return true;
  const isChord = isCommand(event) && key?.length === 1;
  return type === 'keydown' && (isChord || /^F\d+$/.test(key));
}

/** What the running script is a listener for, in any control of the page. */
function nowHandling(): 'submit' | 'shortcut' | 'typing' | undefined {
  if (submit.current) return 'submit';
  const event = keyOrEdit.current;
  return event && (isShortcut(event as KeyboardEvent) ? 'shortcut' : 'typing');
}

/** A validation that our own code has started, so that nothing needs to be guessed about it. */
interface OwnCall {
  /** `check` and `report` validate one control. `submit` validates its whole form. */
  kind: 'check' | 'report' | 'submit';
  /** The control that the call is made for, or a form if it is made for all of its fields. */
  subject: Element;
}

let ownCall: OwnCall | undefined;

export function asOwnCall<Result>(call: OwnCall, action: () => Result): Result {
  const earlier = ownCall;
  ownCall = call;
  try {
    return action();
  } finally {
    ownCall = earlier;
  }
}

const ownCallFor = ({ control, member }: Box) =>
  ownCall?.subject === control || ownCall?.subject === member.form ? ownCall : undefined;

const isInvalidControl = (element: Element) => element.matches(':invalid:not(fieldset)');

function invalidBeside({ control, member: { form } }: Box): Element[] {
  const controls = form ? controlsOf(form) : [];
  return controls.filter((other) => other !== control && isInvalidControl(other));
}

/**
 * Does what the browser is about to do, less the bubble: focuses the box. This waits for the page's
 * listeners, which may cancel the event themselves, and calls `done` only if it has taken over.
 */
function takeOver(event: Event, { control, input }: Box, done: () => void): Undo {
  return listen(control, 'invalid', (heard) => {
    if (heard !== event || event.defaultPrevented) return;
    input.focus();
    // The browser tells the console of a box that cannot be focused, as in a hidden tab.
    if (!hasFocus(input)) return;
    event.preventDefault();
    done();
  });
}

/**
 * Calls `onRefusal` once the browser has refused the box, and has put the focus where it will stay.
 * A field that does not show its messages leaves the browser its bubble.
 */
export function watchRefusals(
  box: Box,
  showsMessages: () => boolean,
  onRefusal: (refusal: RefusedSubmit) => void,
): Undo {
  const { control, input } = box;

  function refuse(event: Event, hadFocus: boolean, isOnlyControl: boolean) {
    const finish = (isHandledByPage: boolean) => {
      clearTimeout(afterBrowser);
      stopWaiting?.();
      onRefusal({ hadFocus, isCertain: true, isHandledByPage });
    };
    const afterBrowser = setTimeout(() => finish(event.defaultPrevented));
    // If we cancelled our event beside another invalid control, the browser would focus that one.
    const mayTakeOver = showsMessages() && (isOnlyControl || !invalidBeside(box).length);
    const stopWaiting = mayTakeOver ? takeOver(event, box, () => finish(false)) : undefined;
  }

  function hear(event: Event) {
    const hadFocus = hasFocus(input);
    const cause = nowHandling();
    const call = ownCallFor(box);
    // A listener for `submit` runs inside our call too, but what it checks is its own affair.
    if (call && !(call.kind === 'submit' && cause === 'submit')) {
      if (call.kind !== 'check') refuse(event, hadFocus, call.kind === 'report');
      return;
    }
    const focusedBefore = activeElementNear(control);
    // A microtask waits for the running script. So if the event is still on its way by then, no
    // script has caused it: the person has pressed a submit button, or Enter.
    queueMicrotask(() => {
      if (event.eventPhase) return refuse(event, hadFocus, false);
      // All that tells a script's report from its silent check is the focus on an invalid control.
      const focused = activeElementNear(control)!;
      const isOnInvalid = [control, ...invalidBeside(box)].includes(focused);
      const hasMoved = focused !== focusedBefore || hasFocus(input) !== hadFocus;
      const isCertain = isOnInvalid && (hasMoved || cause === 'shortcut');
      const isHandledByPage = event.defaultPrevented;
      if (isCertain || (cause !== 'typing' && (isOnInvalid || isHandledByPage)))
        onRefusal({ hadFocus, isCertain, isHandledByPage });
    });
  }

  // Capturing, so that a listener added from here is still called, after all of the page's.
  return listen(control, 'invalid', hear, true);
}
