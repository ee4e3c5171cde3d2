/** Hears a page ahead of its own listeners, at a cost that does not grow with its fields. */
import { replaceEntries } from './box/page-entries.js';
import { hearInvalid, noteAttempt } from './faults/bubble.js';
import { sharedWatch } from './roots.js';
import { listen, together } from './undo.js';

export type PageListener = (event: Event) => void;

/** Who hears the keys and edits of each box. */
export const boxListeners = new WeakMap<EventTarget, PageListener>();

let lastInput: Event | undefined;
let isEnter = false;
let isPressing = false;
let pressed = new WeakSet<EventTarget>();
let waitingForRelease: (() => void)[] = [];

export const isHandlingInput = (): boolean => !!lastInput?.eventPhase;

/** Whether Enter is down, which has the browser validate the form. */
export const isEnterDown = (): boolean => isEnter;

/** Whether the last press was on `element`, or on something inside it. */
export const lastPressed = (element: Element): boolean => pressed.has(element);

/** Runs `action` now or, while a pointer is down, once its click is over. */
export function afterPress(action: () => void): void {
  if (isPressing) waitingForRelease.push(action);
  else action();
}

function hearPointer(event: Event) {
  // A tap blurs at its mousedown, which comes after pointerup.
  isPressing = event.type.endsWith('down');
  if (isPressing) return void (pressed = new WeakSet(event.composedPath()));
  for (const action of waitingForRelease) setTimeout(action);
  waitingForRelease = [];
}

function hearBox(event: Event) {
  if (event.type === 'input') lastInput = event;
  isEnter = event.type !== 'keyup' && (event as KeyboardEvent).key === 'Enter';
  boxListeners.get(event.composedPath()[0]!)?.(event);
}

/** The listener hears what concerns a whole form or dialog. Returns the function that stops it. */
export const listenToPage = sharedWatch<PageListener>((root, listeners) => {
  // On the window and capturing, to come before the page's own listeners.
  const target = (root as Document).defaultView ?? root;
  const hear = (types: string, listener: PageListener) => listen(target, types, listener, true);
  return together(
    hear('input keydown keypress keyup', hearBox),
    hear('pointerdown mousedown pointerup mouseup pointercancel', hearPointer),
    hear('submit reset beforetoggle pageshow', (event) => listeners.forEach((tell) => tell(event))),
    hear('click keypress submit', noteAttempt),
    hear('invalid', hearInvalid),
    hear('formdata', replaceEntries),
    // The release may now go unheard.
    () => (isPressing = false),
  );
});
