import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { fillIn, inPlural, wordsOf } from '../core/messages.js';
import type { ShownFault } from '../form/faults/faults.js';
import type { Cleanup } from './cleanup.js';
import { withNumbers, withQuote } from './direction.js';
import type { Mending } from './mending.js';

/** A longer list is shortened on the page, and whole in a button's accessible name. */
const MOST_NUMBERS_SHOWN = 3;

/** A press leaves the focus in the box, so that no blur changes what is under the pointer. */
export const keepFocus = (event: Event): void => event.preventDefault();

/** The second click of a double one was aimed at whatever stood here before, such as Save. */
const onFirstClick = (action: () => void) => (event: MouseEvent) => event.detail > 1 || action();

/**
 * The cleanup has the first row of the grid. Then each message has one, and its buttons the next.
 * The `style` property takes text and, unlike the attribute, passes a strict content security policy.
 */
const inRow = (row: number) => `grid-row: ${row}` as unknown as CSSStyleDeclaration;
const rowOf = (at: number) => 2 * at + 2;

/** Equal messages are shown once; the next gets its turn when this one is mended. */
export const withoutRepeats = (faults: ShownFault[]): ShownFault[] =>
  faults.filter((fault, at) => faults.findIndex(({ message }) => message === fault.message) === at);

/** A message that stays keeps its node; a new node would be announced again. */
export function renderMessages(faults: ShownFault[], mending: Mending) {
  if (!faults.length) return nothing;
  return repeat(
    faults,
    ({ message }) => message,
    ({ message, quote, place }, at) =>
      html`<p dir="auto" .style=${inRow(rowOf(at))} @click=${place && (() => mending.select(place))}
        >${withQuote(message, quote)}</p>`,
  );
}

const shortened = (numbers: string[]) =>
  numbers.length > MOST_NUMBERS_SHOWN
    ? `${numbers[0]} … ${numbers.at(-1)} (${numbers.length})`
    : numbers.join(', ');

function wordsFor(suggestion: string, entry: string, language: string) {
  const [use, remove] = [wordsOf('use', language), wordsOf('remove', language)];
  // The mark after a right-to-left word for "extension" is for the box, which is left to right.
  const numbers = suggestion.replaceAll('\u200e', '').split(/, ?/).filter(Boolean);
  if (!numbers.length)
    return { text: remove, name: `${remove}: ${fillIn('{text}', { text: entry })}` };
  const using = (list: string) => use.replace('{text}', () => list);
  return { text: using(shortened(numbers)), name: using(numbers.join(', ')) };
}

/**
 * A browser that translates the page replaces text nodes, so new words get a new button. Safari
 * stops at a button only if it has a `tabindex`.
 */
const renderButton = (text: string, name: string, action: () => void) =>
  keyed(
    name,
    html`<button part="suggestion" type="button" tabindex="0" dir="auto" aria-label=${name}
      @mousedown=${keepFocus} @click=${onFirstClick(action)}>${withNumbers(text)}</button>`,
  );

function renderCleanup(cleanup: Cleanup, language: string, mending: Mending) {
  const text = inPlural('keepOnly', cleanup.numbers.length, language);
  const numbers = shortened(cleanup.numbers);
  return html`<div class="suggestions" .style=${inRow(1)}
    >${renderButton(text, `${text}: ${numbers}`, () => mending.cleanUp(cleanup))}${keyed(
      numbers,
      html`<small dir="ltr" aria-hidden="true">${withNumbers(numbers)}</small>`,
    )}</div>`;
}

/** The buttons stand outside the live region, so that they can follow the text in silence. */
export function renderSuggestions(
  faults: ShownFault[],
  cleanup: Cleanup | undefined,
  language: string,
  mending: Mending,
) {
  if (!cleanup && !faults.some(({ suggestions }) => suggestions?.length)) return nothing;
  const rows = faults.map(({ place, suggestions }, at) => {
    if (!place || !suggestions?.length) return nothing;
    const buttons = suggestions.map((suggestion) => {
      const { text, name } = wordsFor(suggestion, place.text, language);
      return renderButton(text, name, () => mending.take(place, suggestion));
    });
    return html`<div class="suggestions" .style=${inRow(rowOf(at) + 1)}>${buttons}</div>`;
  });
  return [cleanup ? renderCleanup(cleanup, language, mending) : nothing, rows];
}
