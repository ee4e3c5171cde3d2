import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { fillIn } from '../core/messages.js';
import { ignoreTypedSpace, keepFocus, onFirstClick } from './button-presses.js';
import { withCountry } from './countries.js';
import { withNumbers } from './direction.js';
import { wordsOf, type Wording } from './words.js';

/** A longer list is shortened on the page, and whole in a button's accessible name. */
const MOST_NUMBERS_SHOWN = 10;

export const shortened = (numbers: string[]): string =>
  numbers.length > MOST_NUMBERS_SHOWN
    ? `${numbers[0]} … ${numbers.at(-1)} (${numbers.length})`
    : numbers.join(', ');

export const withCountries = (numbers: string[], wording: Wording): string[] =>
  numbers.map((number) => withCountry(number, wording));

export const offerToUse = (numbers: string, language: string): string =>
  wordsOf('use', language).replace('{text}', () => numbers);

/**
 * A browser that translates the page replaces text nodes, so new words get a new button. Safari
 * stops at a button only if it has a `tabindex`.
 */
export const renderButton = (
  text: string,
  name: string,
  action: () => void,
  isTabStop = true,
): unknown =>
  keyed(
    name,
    html`<button part="suggestion" type="button" tabindex=${isTabStop ? 0 : -1} dir="auto" aria-label=${name}
      @keydown=${ignoreTypedSpace} @keyup=${ignoreTypedSpace} @blur=${ignoreTypedSpace}
      @mousedown=${keepFocus} @click=${onFirstClick(action)}>${withNumbers(text)}</button>`,
  );

/** The button that puts `suggestion` in place of `entry`. */
export function renderSuggestion(
  suggestion: string,
  entry: string,
  wording: Wording,
  action: () => void,
  isTabStop = true,
): unknown {
  const remove = wordsOf('remove', wording.language);
  // The mark after a right-to-left word for "extension" is for the box, which is left to right.
  const bare = suggestion.replaceAll('\u200e', '').split(/, ?/).filter(Boolean);
  if (!bare.length)
    return renderButton(remove, `${remove}: ${fillIn('{text}', { text: entry })}`, action);
  const numbers = withCountries(bare, wording);
  const using = (list: string) => offerToUse(list, wording.language);
  return renderButton(using(shortened(numbers)), using(numbers.join(', ')), action, isTabStop);
}
