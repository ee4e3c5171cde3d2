/** Hears a page ahead of its own listeners, at a cost that does not grow with its fields. */
import { replaceEntries } from './box/page-entries.js';
import { sharedWatch } from './roots.js';
import { listen, together } from './undo.js';

export type PageListener = (event: Event) => void;

/** Who hears the keys and edits of each box. */
export const boxListeners = new WeakMap<EventTarget, PageListener>();

let lastKeyOrEdit: Event | undefined;
let lastSubmit: Event | undefined;
let isPressing = false;
let pressed = new WeakSet<EventTarget>();
let waitingForRelease: (() => void)[] = [];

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

/** Whether the last press was on `element`, or on something inside it. */
export const lastPressed = (element: Element): boolean => pressed.has(element);

/** Runs `action` now or, while a pointer is down, once its click is over. */
export function afterPress(action: () => void): void {
  if (isPressing) waitingForRelease.push(action);
  else action();
}

/** A tap blurs at its mousedown, which comes after pointerup, so both begin a press. */
function hearPress(event: Event) {
  // Only the main button clicks, and the others may open a menu that swallows their release.
  isPressing = (event as MouseEvent).button === 0;
  pressed = new WeakSet(event.composedPath());
}

function endPress() {
  isPressing = false;
  for (const action of waitingForRelease) setTimeout(action);
  waitingForRelease = [];
}

function hearKeyboard(event: Event) {
  lastKeyOrEdit = event;
  // A list that a <select> has opened swallows the release too.
  if ((event as KeyboardEvent).key === 'Tab') endPress();
  boxListeners.get(event.composedPath()[0]!)?.(event);
}

/** The listener hears what concerns a whole form or dialog. Returns the function that stops it. */
export const listenToPage = sharedWatch<PageListener>((root, listeners) => {
  // On the window and capturing, to come before the page's own listeners.
  const target = (root as Document).defaultView ?? root;
  const hear = (types: string, listener: PageListener) => listen(target, types, listener, true);
  return together(
    hear('input keydown keypress keyup', hearKeyboard),
    hear('pointerdown mousedown', hearPress),
    hear('pointerup mouseup pointercancel contextmenu', endPress),
    hear('submit', (event) => (lastSubmit = event)),
    hear('submit reset beforetoggle pageshow', (event) => listeners.forEach((tell) => tell(event))),
    hear('formdata', replaceEntries),
    // The release may now go unheard.
    () => (isPressing = false),
  );
});
