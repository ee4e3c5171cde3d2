import { hasFocus } from './page.js';

const INHERITED =
  /^(name|value|form|required|disabled|readonly|placeholder|autocomplete|inputmode|enterkeyhint|aria-(label|labelledby|describedby))$/;

const fallbackOf = (host: Element) =>
  host.firstElementChild &&
  host.querySelector<HTMLInputElement>(
    ':is(:scope > *, :scope > :not([slot]) *):is(input:not([type=hidden], [slot]))',
  );

/**
 * After Back, Chromium finds saved text by the names in the form, and looks as soon as the
 * constructor has returned. By then the name must be the host's alone.
 */
export function takeFallbackName(host: Element, box: HTMLInputElement): void {
  const child = fallbackOf(host);
  if (!child?.name) return;
  // An attribute set in a constructor calls no callback, so the box is named here too.
  if (!host.hasAttribute('name')) host.setAttribute('name', (box.name = child.name));
  child.removeAttribute('name');
}

/** Replaces a child `<input>`, which stood in until the script came, with the host itself. */
export function takeOverFallback(host: HTMLElement & { text: string }, box: HTMLInputElement) {
  const child = fallbackOf(host);
  if (!child) return;

  for (const { name, value } of child.attributes) {
    if (INHERITED.test(name) && !host.hasAttribute(name)) host.setAttribute(name, value);
  }
  if (child.value !== child.defaultValue) host.text = child.value;

  const labels = [...child.labels!].filter((label) => label.htmlFor || !label.contains(host));
  if (hasFocus(child)) {
    const { selectionStart, selectionEnd, selectionDirection, value } = child;
    box.focus({ preventScroll: true });
    if (value === box.value) {
      box.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    }
  }
  child.remove();

  if (child.id || labels.length)
    host.id ||= child.id || `field-${Math.random().toString(36).slice(2)}`;
  for (const label of labels) label.htmlFor = host.id;
}
