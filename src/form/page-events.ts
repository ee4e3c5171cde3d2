/** Hears a page ahead of its own listeners, at a cost that does not grow with its fields. */
import { replaceEntries } from './box/page-entries.js';
import { watchPointer } from './pointer.js';
import { sharedWatch } from './roots.js';
import { listen, together } from './undo.js';

export type PageListener = (event: Event) => void;

/** Who hears the keys and edits of each of our controls, ahead of the page. */
export const keyListeners = new WeakMap<EventTarget, PageListener>();

let lastKeyOrEdit: Event | undefined;
let lastSubmit: Event | undefined;
let acts = 0;

/** Whether Ctrl, Alt or Meta makes a command of the key. Windows reports AltGr, which types, as both Ctrl and Alt. */
export const isCommand = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  metaKey || ctrlKey !== altKey;

/** Pages submit their forms on Enter, and on keys such as Ctrl+S or F2. */
function isShortcut(event: KeyboardEvent): boolean {
  const { type, key } = event;
  if (key === 'Enter') return true;
  const isChord = isCommand(event) && key?.length === 1;
  return type === 'keydown' && (isChord || /^F\d+$/.test(key));
}

/** What the running script is a listener for, in any control of the page. */
export function nowHandling(): 'submit' | 'shortcut' | 'typing' | undefined {
  if (lastSubmit?.eventPhase) return 'submit';
  if (lastKeyOrEdit?.eventPhase)
    return isShortcut(lastKeyOrEdit as KeyboardEvent) ? 'shortcut' : 'typing';
}

/** Grows whenever the person presses, types or fills in anything on the page. */
export const actCount = (): number => acts;

function hearKeyboard(event: Event) {
  lastKeyOrEdit = event;
  keyListeners.get(event.composedPath()[0]!)?.(event);
}

/** The listener hears what concerns a whole form or dialog. Returns the function that stops it. */
export const listenToPage = sharedWatch<PageListener>((root, listeners) => {
  // On the window and capturing, to come before the page's own listeners.
  const target = (root as Document).defaultView ?? root;
  const hear = (types: string, listener: PageListener) => listen(target, types, listener, true);
  return together(
    watchPointer(target),
    hear('input keydown pointerdown', ({ isTrusted }) => isTrusted && acts++),
    hear('input keydown keypress keyup', hearKeyboard),
    hear('submit', (event) => (lastSubmit = event)),
    hear('submit reset beforetoggle pageshow', (event) => listeners.forEach((tell) => tell(event))),
    hear('formdata', replaceEntries),
  );
});
