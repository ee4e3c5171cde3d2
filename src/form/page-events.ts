/** Hears a page ahead of its own listeners, at a cost that does not grow with its fields. */
import { replaceEntries } from './box/page-entries.js';
import { watchPointer } from './pointer.js';
import { watchCauses } from './refusals.js';
import { sharedWatch } from './roots.js';
import { listen, together } from './undo.js';

export type PageListener = (event: Event) => void;

/** Who hears the keys and edits of each of our controls, ahead of the page. */
export const keyListeners = new WeakMap<EventTarget, PageListener>();

let acts = 0;

/** Grows whenever the person presses, types or fills in anything on the page. */
export const actCount = (): number => acts;

/** The listener hears what concerns a whole form or dialog. Returns the function that stops it. */
export const listenToPage = sharedWatch<PageListener>((root, listeners) => {
  // On the window and capturing, to come before the page's own listeners.
  const target = (root as Document).defaultView ?? root;
  const hear = (types: string, listener: PageListener) => listen(target, types, listener, true);
  return together(
    watchPointer(target),
    watchCauses(target),
    hear('input keydown pointerdown', ({ isTrusted }) => isTrusted && acts++),
    hear('input keydown keypress keyup', (event) =>
      keyListeners.get(event.composedPath()[0]!)?.(event),
    ),
    hear('submit reset beforetoggle pageshow', (event) => listeners.forEach((tell) => tell(event))),
    hear('formdata', replaceEntries),
  );
});
