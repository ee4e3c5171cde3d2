import { asDefaultAction } from '../default-action.js';
import { listen, type Undo } from '../undo.js';
import { isEditable, isTextarea, type TextBox } from './box.js';
import { replaceRange } from './editing.js';

const LINE_BREAKS = /[\r\n]+/g;
const ENDS_ITEM = /[,;،؛、，；]$/;

/** Lines as a list. One that ends in a comma or a semicolon needs no second one. */
const joined = (lines: string[]) =>
  lines
    .map((line, at) =>
      at === lines.length - 1
        ? line
        : ENDS_ITEM.test(line.trimEnd())
          ? `${line.trimEnd()} `
          : `${line}, `,
    )
    .join('');

/** A one-line box drops line breaks or makes them spaces, which would fuse the items of a list. */
export const fitTo = (box: TextBox, text: string): string =>
  isTextarea(box) ? text.replace(/\r\n?/g, '\n') : joined(text.split(LINE_BREAKS));

/** Puts the caret under the pointer. Where the browser cannot tell, adds the lines as new ones. */
function dropLines(box: TextBox, text: string, { clientX, clientY }: DragEvent) {
  const shadowRoots = [box.getRootNode() as ShadowRoot].filter(({ host }) => host);
  const caret = box.ownerDocument.caretPositionFromPoint?.(clientX, clientY, { shadowRoots });
  const known = caret?.offsetNode === box;
  const offset = known ? caret.offset : box.value.length;
  box.setSelectionRange(offset, offset);
  insertLines(box, known ? text : `\n${text}`);
}

function insertLines(box: TextBox, text: string) {
  const start = box.selectionStart!;
  const end = box.selectionEnd!;
  const lines = text.split(LINE_BREAKS);
  // A column ends in a line break, which needs a comma only if there is text to keep apart.
  if (!lines.at(-1) && end === box.value.length) lines.pop();
  if (!lines[0] && !start) lines.shift();
  replaceRange(box, start, end, joined(lines));
}

function intercept(event: Event) {
  const box = event.currentTarget as TextBox;
  const { clipboardData, dataTransfer, data } = event as ClipboardEvent & DragEvent & InputEvent;
  // On-screen keyboards insert their clipboard as if it were typed.
  const text =
    event.type === 'beforeinput' ? data : (clipboardData ?? dataTransfer)?.getData('text');
  if (!text?.trim() || !text.match(LINE_BREAKS)) return;
  if (isTextarea(box) || !event.cancelable || !isEditable(box)) return;
  asDefaultAction(event, () => {
    // Once the event is over, the browser has inserted the text itself.
    if (!event.eventPhase) return;
    event.preventDefault();
    if (event.type === 'drop') dropLines(box, text, event as DragEvent);
    else insertLines(box, text);
  });
}

/** In a one-line box, makes pasted and dropped lines a comma-separated list. */
export const keepLinesApart = (box: TextBox): Undo =>
  listen(box, 'paste drop beforeinput', intercept);
