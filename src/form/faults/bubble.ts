/**
 * A refused submit makes the browser focus the first invalid control, and lay a bubble over what is
 * under it. Where that control is a field, which shows its own errors, we do the focusing instead.
 */
import { asDefaultAction } from '../default-action.js';

type Control = Element & { form?: HTMLFormElement | null };

/** For each field's control: points the person to its faults, and says whether it got the focus. */
export const pointers = new WeakMap<EventTarget, () => boolean>();

/** `invalid` also fires for a silent check, so only what is known to be an attempt counts. */
let attempt: { form: Control['form']; firstInvalid?: 'ours' | 'theirs' } | undefined;

/** Runs `action`, which has the browser validate `form` and report on it. */
export function asAttempt<Result>(form: Control['form'], action: () => Result): Result {
  attempt = { form };
  try {
    return action();
  } finally {
    attempt = undefined;
  }
}

function senderOf(event: Event): Control | undefined {
  const path = event.composedPath() as HTMLInputElement[];
  if (event.type === 'click') return path.find(({ type }) => type === 'submit' || type === 'image');
  const isEnter = (event as KeyboardEvent).key === 'Enter';
  return isEnter && path[0]!.localName === 'input' ? path[0] : undefined;
}

/** The browser validates right after a click on a submit button, or Enter in an input. */
export function noteAttempt(event: Event): void {
  if (event.type === 'submit') return void (attempt = undefined);
  const form = senderOf(event)?.form;
  if (!form) return;
  asDefaultAction(event, () => {
    const noted = (attempt = { form });
    setTimeout(() => attempt === noted && (attempt = undefined));
  });
}

export function hearInvalid(event: Event): void {
  const control = event.target as Control;
  const current = attempt;
  if (!current || control.form !== current.form) return;
  // Added now, it comes after the page's own listeners, which may cancel the event themselves.
  const decide = (heard: Event) => {
    if (heard !== event || event.defaultPrevented) return;
    current.firstInvalid ??= pointers.get(control)?.() ? 'ours' : 'theirs';
    // Later controls too, or the browser would move the focus on to one of them.
    if (current.firstInvalid === 'ours') event.preventDefault();
  };
  control.addEventListener('invalid', decide, { once: true });
}

/** A script's `requestSubmit()` cannot be told beforehand. Its bubble goes with the focus. */
export function dismissBubble(input: HTMLElement): void {
  input.blur();
  input.focus({ preventScroll: true });
}
