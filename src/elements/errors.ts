import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { fillIn, findButtonWords } from '../core/messages.js';
import type { Fault, ShownFault } from '../form/faults.js';

type Take = (place: NonNullable<Fault['place']>, suggestion: string) => void;

const NUMBER = /(\(?\+?\p{Nd}[-\p{Nd} ().]{3,20}\p{Nd})/u;
/** A longer suggestion is shortened on its button, and whole in its accessible name. */
const MOST_NUMBERS_SHOWN = 3;

/** A press leaves the focus in the box, so that no blur changes what is under the pointer. */
export const keepFocus = (event: Event): void => event.preventDefault();

/** A number inside a sentence stays on one line, and left to right. */
const withNumbers = (text: string) =>
  text.split(NUMBER).map((part, at) => (at % 2 ? html`<bdi>${part}</bdi>` : part));

/**
 * Each message has a row of the grid, and its buttons the next. The `style` property takes text
 * and, unlike the attribute, passes a strict content security policy.
 */
const inRow = (row: number) => `grid-row: ${row + 1}` as unknown as CSSStyleDeclaration;

/** A message that stays keeps its node; a new node would be announced again. */
export function renderMessages(faults: ShownFault[]) {
  if (!faults.length) return nothing;
  const messages = new Set(faults.map(({ message }) => message));
  return repeat(
    messages,
    (message) => message,
    (message) => {
      const row = 2 * faults.findIndex((fault) => fault.message === message);
      return html`<p dir="auto" .style=${inRow(row)}>${withNumbers(message)}</p>`;
    },
  );
}

function wordsFor(suggestion: string, entry: string, language: string) {
  const { use, remove } = findButtonWords(language);
  // The mark after a right-to-left word for "extension" is for the box, which is left to right.
  const numbers = suggestion.replaceAll('\u200e', '').split(/, ?/).filter(Boolean);
  if (!numbers.length)
    return { text: remove, name: `${remove}: ${fillIn('{text}', { text: entry })}` };
  const shown =
    numbers.length > MOST_NUMBERS_SHOWN
      ? `${numbers[0]} … ${numbers.at(-1)} (${numbers.length})`
      : numbers.join(', ');
  const [text, name] = [shown, numbers.join(', ')].map((list) => use.replace('{text}', () => list));
  return { text: text!, name: name! };
}

/** The buttons stand outside the live region, so that they can follow the text in silence. */
export function renderSuggestions(faults: ShownFault[], language: string, take: Take) {
  if (!faults.some(({ suggestions }) => suggestions?.length)) return nothing;
  return faults.map(({ place, suggestions, message }, at) => {
    // Equal messages are shown once; the next gets its turn when this one is mended.
    const isRepeat = faults.findIndex((fault) => fault.message === message) < at;
    if (!place || !suggestions?.length || isRepeat) return nothing;
    const buttons = suggestions.map((suggestion) => {
      const { text, name } = wordsFor(suggestion, place.text, language);
      return html`<button part="suggestion" type="button" dir="auto" aria-label=${name}
        @mousedown=${keepFocus} @click=${() => take(place, suggestion)}>${withNumbers(text)}</button>`;
    });
    return html`<div class="suggestions" .style=${inRow(2 * at + 1)}>${buttons}</div>`;
  });
}
