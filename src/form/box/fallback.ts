import { hasFocus } from '../roots.js';
import type { TextBox } from './box.js';
import { fallbackOf } from './find-input.js';

const INHERITED =
  /^(name|value|form|required|disabled|readonly|placeholder|autocomplete|inputmode|enterkeyhint|aria-(label|labelledby|describedby))$/;

const newId = () => `field-${Math.random().toString(36).slice(2)}`;

/**
 * After Back, Chromium finds saved text by the names in the form, and looks as soon as the
 * constructor has returned. By then the name must be the host's alone, so the constructor calls
 * this. The standard forbids attributes on an element that is being created; one with a child is
 * being upgraded, and may have them.
 */
export function takeFallbackName(host: Element): void {
  const child = fallbackOf(host);
  if (!child || !child.name) return;
  if (!host.hasAttribute('name')) host.setAttribute('name', child.name);
  child.removeAttribute('name');
}

/** Replaces a child `<input>`, which stood in until the script came, with the host itself. */
export function takeOverFallback(
  host: HTMLElement,
  box: TextBox,
  takeText: (text: string) => void,
) {
  const child = fallbackOf(host);
  if (!child) return;

  for (const { name, value } of child.attributes) {
    if (INHERITED.test(name) && !host.hasAttribute(name)) host.setAttribute(name, value);
  }
  if (child.value !== child.defaultValue) takeText(child.value);

  const labels = [...child.labels!].filter((label) => label.htmlFor || !label.contains(host));
  if (hasFocus(child)) {
    const { selectionStart, selectionEnd, selectionDirection, value } = child;
    box.focus({ preventScroll: true });
    if (value === box.value) {
      box.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    }
  }
  child.remove();

  if (child.id || labels.length) host.id ||= child.id || newId();
  for (const label of labels) label.htmlFor = host.id;
}
