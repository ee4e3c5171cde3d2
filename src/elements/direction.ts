/** Browsers reorder groups of digits that stand among right-to-left text. */
import { html } from 'lit';

const NUMBER = /(\(?\+?\p{Nd}[-\p{Nd} ().]{3,20}\p{Nd})/u;
/** The blocks of Unicode that are set aside for Hebrew, Arabic and the other right-to-left scripts. */
const BLOCKS = String.raw`\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}`;
const LETTER = String.raw`(?:(?=\p{L})[${BLOCKS}])`;
const RIGHT_TO_LEFT_LETTER = new RegExp(LETTER, 'u');
const RIGHT_TO_LEFT_WORDS = new RegExp(String.raw`(${LETTER}(?:[\p{M} ]*${LETTER})*\p{M}*)`, 'u');
const ARABIC_INDIC_DIGIT = /[\u0660-\u0669]/;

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
 * Whether the box lays its text out strictly from left to right, because a browser would reverse
 * the groups of Arabic-Indic digits. Never beside a right-to-left word, whose letters it would reverse.
 */
export const needsLeftToRight = (text: string): boolean =>
  ARABIC_INDIC_DIGIT.test(text) && !RIGHT_TO_LEFT_LETTER.test(text);
