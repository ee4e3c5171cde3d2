import { lastPressed } from './pointer.js';
import { hasFocus } from './roots.js';

/** Gives a field the focus that it would have had if its script had come first. */
export function focusAfterUpgrade(host: HTMLElement, input: Element): void {
  const page = host.ownerDocument;
  // Firefox drops keys for an input that has just been slotted, until it is focused again.
  if (hasFocus(input)) host.focus({ preventScroll: true });
  // The browser passed over `autofocus` while the element was not yet defined.
  else if (host.autofocus && page.activeElement === page.body) host.focus();
}

/**
 * A dialog or popover that opens gives focus to its first `autofocus` control. Chromium's dialogs
 * and Firefox's popovers pass over a custom element. Call this with their `beforetoggle`.
 */
export function focusWhenOpened(host: HTMLElement, input: Element, event: Event): void {
  const container = event.target as Element;
  if ((event as ToggleEvent).newState !== 'open' || !container.contains(host)) return;
  const candidates = container.querySelectorAll('[autofocus]:not(:disabled,[hidden])');
  if (candidates[0] !== host || host.closest('dialog,[popover]') !== container) return;

  let isDone = false;
  const take = () => {
    if (isDone || !host.offsetHeight) return;
    isDone = true;
    if (!hasFocus(input)) host.focus();
  };
  // As soon as the browser focuses something else; or, if it does not, once the container is open.
  container.addEventListener('focusin', take, { once: true });
  queueMicrotask(take);
  setTimeout(() => {
    take();
    container.removeEventListener('focusin', take);
  });
}

/** The browser gives `autofocus` to the first control in the field, which may be a list before the box. */
export function passAutofocusOn(host: HTMLElement, control: () => Element): void {
  const passOn = ({ relatedTarget }: FocusEvent) => {
    const isByBrowser = !relatedTarget && !lastPressed(host);
    if (host.autofocus && isByBrowser && hasFocus(control())) host.focus();
  };
  host.addEventListener('focusin', passOn, { once: true });
}
