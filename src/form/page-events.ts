/** Hears a page ahead of its own listeners, at a cost that does not grow with its fields. */
import { noteUse, SIGNS_OF_USE } from './first-use.js';
import { replaceEntries } from './page-entries.js';
import { sharedWatch } from './roots.js';

export type PageListener = (event: Event) => void;

/** Who hears the keys and edits of each box. */
export const boxListeners = new WeakMap<EventTarget, PageListener>();

let lastInput: Event | undefined;
let isEnter = false;
let isPressing = false;
let waitingForRelease: (() => void)[] = [];

export const isHandlingInput = (): boolean => !!lastInput?.eventPhase;

/** Whether Enter is down, which has the browser validate the form. */
export const isEnterDown = (): boolean => isEnter;

/** Runs `action` now or, while a pointer is down, once its click is over. */
export function afterPress(action: () => void): void {
  if (isPressing) waitingForRelease.push(action);
  else action();
}

function hearPointer({ type }: Event) {
  // A tap blurs at its mousedown, which comes after pointerup.
  isPressing = type.endsWith('down');
  if (isPressing) return;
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
  const tellAll: PageListener = (event) => listeners.forEach((listener) => listener(event));
  const hearers: [PageListener, string][] = [
    [hearBox, 'input keydown keypress keyup'],
    [(event) => noteUse(event.composedPath()[0]!), SIGNS_OF_USE],
    [hearPointer, 'pointerdown mousedown pointerup mouseup pointercancel'],
    [tellAll, 'submit reset beforetoggle pageshow'],
    [replaceEntries, 'formdata'],
  ];
  // On the window and capturing, to come before the page's own listeners.
  const target = (root as Document).defaultView ?? root;
  const forEach = (method: 'addEventListener' | 'removeEventListener') => {
    for (const [hear, types] of hearers) {
      for (const type of types.split(' ')) target[method](type, hear, true);
    }
  };
  forEach('addEventListener');
  return () => {
    forEach('removeEventListener');
    // The release may now go unheard.
    isPressing = false;
  };
});
