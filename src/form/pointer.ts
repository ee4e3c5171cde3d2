/** Whether a pointer is down. Anything that moved now would take the click from under it. */
import { listen, together, type Undo } from './undo.js';

/** How long after a finger has lifted the browser may still turn that into a click. */
const LONGEST_TAP_DELAY = 400;
const MODIFIER = /^(Shift|Control|Alt|Meta)$/;

let isDown = false;
let isReal = false;
let pressed = new WeakSet<EventTarget>();
let waitingForRelease: (() => void)[] = [];
let untilTapIsOver: ReturnType<typeof setTimeout> | undefined;

/** A script's press does not count, since no release need follow it. */
export const isPointerDown = (): boolean => isDown && isReal;

/** Whether the last press was on `element`, or on something inside it. */
export const lastPressed = (element: Element): boolean => pressed.has(element);

/** Runs `action` now or, while a pointer is down, once its click is over. */
export function afterPress(action: () => void): void {
  if (isDown) waitingForRelease.push(action);
  else action();
}

/** A tap blurs at its mousedown, which comes after pointerup, so both begin a press. */
function beginPress(event: MouseEvent) {
  // Only the main button clicks, and the others may open a menu that swallows their release.
  if (event.button !== 0) endPress();
  clearTimeout(untilTapIsOver);
  isDown = event.button === 0;
  isReal = event.isTrusted;
  pressed = new WeakSet(event.composedPath());
}

function endPress() {
  isDown = false;
  for (const action of waitingForRelease) setTimeout(action);
  waitingForRelease = [];
}

/** The browser looks for a tap's target only after the finger has lifted. */
function hearRelease({ pointerType }: PointerEvent) {
  if (pointerType === 'touch') untilTapIsOver = setTimeout(endPress, LONGEST_TAP_DELAY);
  else endPress();
}

/** The list that a `<select>` opens swallows the release. Whatever the person does next stands for it. */
function hearNextAct(event: Event) {
  if (!isDown) return;
  const { buttons, key } = event as MouseEvent & KeyboardEvent;
  const isChoice =
    event.type === 'input' && (event.composedPath()[0] as Element).localName === 'select';
  if (isChoice || buttons === 0 || (key && !MODIFIER.test(key))) endPress();
}

export const watchPointer = (target: EventTarget): Undo =>
  together(
    listen(target, 'pointerdown mousedown', beginPress, true),
    listen(target, 'pointerup', hearRelease, true),
    listen(target, 'mouseup pointercancel contextmenu', endPress, true),
    listen(target, 'keydown input click pointermove', hearNextAct, true),
    // The release may now go unheard.
    endPress,
  );
