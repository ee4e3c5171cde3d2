import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { fillIn, findLocale, inPlural, wordsOf } from '../core/messages.js';
import type { ShownFault } from '../form/faults/faults.js';
import { ignoreTypedSpace, keepFocus, onFirstClick } from './button-presses.js';
import type { Cleanup } from './cleanup.js';
import { withNumbers, withQuote } from './direction.js';
import type { Messages } from './field-faults.js';
import type { Mending } from './mending.js';

/** A longer list is shortened on the page, and whole in a button's accessible name. */
const MOST_NUMBERS_SHOWN = 3;

/**
 * Each message has one row of the grid, and its buttons have the next.
 * The `style` property takes text and, unlike the attribute, passes a strict content security policy.
 */
const inRow = (row: number) => `grid-row: ${row}` as unknown as CSSStyleDeclaration;
const rowOf = (at: number) => 2 * at + 1;

/** A fault as it is rendered. Its button may be the one that cleans up the whole text. */
export type Row = ShownFault & { cleanup?: Cleanup };

/** Equal messages are shown once; the next gets its turn when this one is mended. */
export const withoutRepeats = (faults: ShownFault[]): Row[] =>
  faults.filter((fault, at) => faults.findIndex(({ message }) => message === fault.message) === at);

/**
 * One message and the cleanup's button stand for all that is wrong with the text. A page that has
 * its own wording for stray words keeps it, and so does a language that has no `notOnlyNumbers`.
 */
export function withCleanup(
  faults: ShownFault[],
  cleanup: Cleanup,
  messages: Messages,
  language: string,
): Row[] {
  const isAboutText = ({ place, flag }: ShownFault) => place || flag === 'typeMismatch';
  const { place, quote, message } = faults.find(({ place }) => place)!;
  const summary = !messages['invalid-characters'] && findLocale(language)[1].notOnlyNumbers;
  return [
    ...withoutRepeats(faults.filter((fault) => !isAboutText(fault))),
    summary ? { message: summary, place, cleanup } : { message, quote, place, cleanup },
  ];
}

/** A message that stays keeps its node; a new node would be announced again. */
export function renderMessages(rows: Row[], mending: Mending) {
  if (!rows.length) return nothing;
  return repeat(
    rows,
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
      @keydown=${ignoreTypedSpace} @keyup=${ignoreTypedSpace} @blur=${ignoreTypedSpace}
      @mousedown=${keepFocus} @click=${onFirstClick(action)}>${withNumbers(text)}</button>`,
  );

function renderCleanup(cleanup: Cleanup, language: string, mending: Mending) {
  const text = inPlural('keepOnly', cleanup.numbers.length, language);
  const numbers = shortened(cleanup.numbers);
  return [
    renderButton(text, `${text}: ${numbers}`, () => mending.cleanUp(cleanup)),
    keyed(numbers, html`<small dir="ltr" aria-hidden="true">${withNumbers(numbers)}</small>`),
  ];
}

function buttonsOf({ place, suggestions = [], cleanup }: Row, language: string, mending: Mending) {
  if (cleanup) return renderCleanup(cleanup, language, mending);
  if (!place) return [];
  return suggestions.map((suggestion) => {
    const { text, name } = wordsFor(suggestion, place.text, language);
    return renderButton(text, name, () => mending.take(place, suggestion));
  });
}

/** The buttons stand outside the live region, so that they can follow the text in silence. */
export function renderSuggestions(rows: Row[], language: string, mending: Mending) {
  const buttons = rows.map((row) => buttonsOf(row, language, mending));
  if (!buttons.some(({ length }) => length)) return nothing;
  return buttons.map((ofRow, at) =>
    ofRow.length
      ? html`<div class="suggestions" .style=${inRow(rowOf(at) + 1)}>${ofRow}</div>`
      : nothing,
  );
}
