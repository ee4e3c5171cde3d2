import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { PhoneOptions } from '../core/index.js';
import { findLocale } from '../core/messages.js';
import type { Cleanup } from '../field/cleanup/index.js';
import { numbersToChoose, type Messages, type ShownFault } from '../field/faults.js';
import { renderButton, renderSuggestion, shortened, withCountries } from './buttons.js';
import { withNumbers, withQuote } from './direction.js';
import type { Mending } from './mending.js';
import { keepOnly, type Wording } from './words.js';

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
  { locale: language, maxCount = Infinity }: PhoneOptions,
): Row[] {
  const isAboutText = ({ place, flag }: ShownFault) => place || flag === 'typeMismatch';
  const { place, quote, message } = faults.find(({ place }) => place)!;
  const summary = !messages['invalid-characters'] && findLocale(language)[1].notOnlyNumbers;
  const wayOut =
    cleanup.numbers.length > maxCount && !cleanup.leavesQuestions
      ? { suggestions: numbersToChoose(cleanup.numbers, maxCount), replaces: cleanup.replaces }
      : { cleanup };
  return [
    ...withoutRepeats(faults.filter((fault) => !isAboutText(fault))),
    { ...(summary ? { message: summary } : { message, quote }), place, ...wayOut },
  ];
}

/** A message that stays keeps its node; a new node would be announced again. */
export function renderMessages(rows: Row[], mending: Mending) {
  const worded = rows.filter(({ message }) => message);
  if (!worded.length) return nothing;
  return repeat(
    worded,
    ({ message }) => message,
    ({ message, quote, place }, at) =>
      html`<p dir="auto" .style=${inRow(rowOf(at))} @click=${place && (() => mending.select(place))}
        >${withQuote(message, quote)}</p>`,
  );
}

function renderCleanup(cleanup: Cleanup, wording: Wording, mending: Mending) {
  const text = keepOnly(cleanup.numbers.length, wording.language);
  const numbers = shortened(withCountries(cleanup.numbers, wording));
  return [
    renderButton(text, `${text}: ${numbers}`, () => mending.take(cleanup.replaces, cleanup.text)),
    keyed(numbers, html`<small dir="ltr" aria-hidden="true">${withNumbers(numbers)}</small>`),
  ];
}

function buttonsOf(row: Row, wording: Wording, mending: Mending) {
  const { place, replaces, suggestions = [], cleanup } = row;
  if (cleanup) return renderCleanup(cleanup, wording, mending);
  if (!place) return [];
  return suggestions.map((suggestion) =>
    renderSuggestion(suggestion, place.text, wording, () =>
      mending.take(replaces ?? place, suggestion),
    ),
  );
}

/** The buttons stand outside the live region, so that they can follow the text in silence. */
export function renderSuggestions(rows: Row[], wording: Wording, mending: Mending) {
  const buttons = rows.map((row) => buttonsOf(row, wording, mending));
  if (!buttons.some(({ length }) => length)) return nothing;
  return buttons.map((ofRow, at) =>
    ofRow.length
      ? html`<div class="suggestions" .style=${inRow(rowOf(at) + 1)}>${ofRow}</div>`
      : nothing,
  );
}
