/** Browsers reorder groups of digits that stand among right-to-left text. */
import { html } from 'lit';

const NUMBER = /(\(?\+?\p{Nd}[-\p{Nd} ().]{3,20}\p{Nd})/u;
const LETTERS = '\u05d0-\u05ea\u0620-\u064a\u066e-\u06d3';
const RIGHT_TO_LEFT_LETTER = new RegExp(`[${LETTERS}]`);
const RIGHT_TO_LEFT_WORDS = new RegExp(
  `([${LETTERS}](?:[${LETTERS}\\p{M} ]*[${LETTERS}])?\\p{M}*)`,
  'u',
);
const ARABIC_INDIC_DIGIT = /[\u0660-\u0669]/;
const TWO_GROUPS = /\p{Nd}[^\p{Nd}\p{L}]+\p{Nd}/u;

/** Wraps what `pattern` captures, and passes the text between to `otherwise`. */
const wrapping = (
  text: string,
  pattern: RegExp,
  wrap: (part: string) => unknown,
  otherwise: (part: string) => unknown = String,
) => text.split(pattern).map((part, at) => (at % 2 ? wrap(part) : otherwise(part)));

/** A number inside a sentence stays on one line, left to right, and untranslated. */
export const withNumbers = (text: string): unknown =>
  wrapping(text, NUMBER, (number) => html`<bdi translate="no">${number}</bdi>`);

/** The person's text keeps its order inside a message, and has no say in the message's direction. */
export function withQuote(message: string, quote = ''): unknown {
  const at = quote ? message.indexOf(quote) : -1;
  if (at < 0) return withNumbers(message);
  const isolated = (words: string) => html`<span dir="rtl">${words}</span>`;
  return [
    withNumbers(message.slice(0, at)),
    html`<span dir="ltr" translate="no"
      >${wrapping(quote, RIGHT_TO_LEFT_WORDS, isolated, withNumbers)}</span>`,
    withNumbers(message.slice(at + quote.length)),
  ];
}

/**
 * Whether the box must lay its text out strictly from left to right. That reverses the letters of
 * a right-to-left word, so it is done only where the groups of a number are at stake.
 */
export function needsLeftToRight(text: string): boolean {
  return text.split('\n').some((line) => {
    const word = line.search(RIGHT_TO_LEFT_LETTER);
    if (word < 0) return ARABIC_INDIC_DIGIT.test(line);
    // A line that is all Arabic, digits too, reads well enough from the right.
    return /\d/.test(line) && TWO_GROUPS.test(line.slice(word));
  });
}
