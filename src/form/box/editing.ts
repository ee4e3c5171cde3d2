import { hasFocus } from '../roots.js';
import { isTextarea, type TextBox } from './box.js';

/** Changes part of the text as if the person had: it fires `input`, and can be undone. */
export function replaceRange(input: TextBox, start: number, end: number, data: string): void {
  input.focus();
  input.setSelectionRange(start, end);
  // Deprecated, but the only way to make an edit that can be undone.
  const edit = () => input.ownerDocument.execCommand?.(data ? 'insertText' : 'delete', false, data);
  if (input.matches(':focus') && (data || end > start) && edit()) return;
  input.setRangeText(data, start, end, 'end');
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, data }));
}

/** Selects part of the text and scrolls to it, which a browser does only for a caret. */
export function showRange(input: TextBox, start: number, end: number): void {
  input.setSelectionRange(start, end);
  const middle = (start + end) / 2 / input.value.length;
  if (isTextarea(input)) input.scrollTop = middle * input.scrollHeight - input.clientHeight / 2;
  else input.scrollLeft = middle * input.scrollWidth - input.clientWidth / 2;
}

/** Whether the next key would replace all of the text, as after Tab into the box. */
export const isAllSelected = (input: TextBox): boolean =>
  hasFocus(input) &&
  input.value !== '' &&
  input.selectionStart === 0 &&
  input.selectionEnd === input.value.length;
