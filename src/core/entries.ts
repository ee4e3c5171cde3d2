import { INVISIBLE, plainCharacters } from './characters.js';
import {
  CLOSE,
  digitCount,
  OPEN,
  PLUS,
  SHORTEST_LOCAL,
  SLASH,
  SPACE,
  type Group,
} from './groups.js';
import type { ProblemCode, Span } from './types.js';
import { LETTERS, roleOf } from './words.js';

/** The text between two separators: one number, or several set apart by spaces or slashes. */
export interface Entry extends Span {
  groups: Group[];
  extension: string | undefined;
  problem: ProblemCode | undefined;
}

/** Ten digits are a number of their own. */
const LONGEST_EXTENSION = 9;

const EXPONENT = /([.,]\d+[eе]\+?|[eе]\+)\d+/iy;
/** A spreadsheet's ".0". After a short group with more to come ("35249.0 80 20") it is a digit. */
const DECIMAL_ZERO = /\.0(?![-.\u200b]*\d)/y;
const FINAL_DECIMAL_ZERO = /\.0(?![-. \u200b]*\d)/y;
const BEFORE_EXTENSION = /[-.:=#№( \u200b]{0,9}(?=\d)/y;
const MORE_GROUPS = /([-.]\d+)+/y;
const BRACKET = /\)/y;

const isDigit = (code: number) => code >= 48 && code <= 57;

class Scanner {
  readonly entries: Entry[] = [];
  #text: string;
  #at = 0;
  #entry: Entry | undefined;
  #gap = 0;
  /** Where the `+` or `(` before the coming group stands. */
  #groupStart: number | undefined;
  #afterLabel = false;

  constructor(plain: string) {
    this.#text = plain;
    while (this.#at < plain.length) {
      const start = this.#at;
      if (isDigit(plain.charCodeAt(start))) this.#readGroup(start);
      else this.#readOther(start);
    }
    this.#close();
  }

  #readOther(start: number) {
    const character = this.#text[this.#at++];
    switch (character) {
      case ' ':
        this.#gap |= SPACE;
        return;
      case '-':
      case '.':
        return this.#readMark(start, 0);
      case '/':
        return this.#readMark(start, SLASH);
      case '(':
        return this.#readMark(start, OPEN);
      case ')':
        return this.#readMark(start, CLOSE);
      case '+':
        return this.#readMark(start, PLUS);
      case ',':
        return this.#close();
      case INVISIBLE:
        return;
    }
    // A colon elsewhere would let "9:00-18:00" pass for a number. Spreadsheets write ="…".
    if (character === ':' ? this.#afterLabel : character === '=' && !this.#entry) return;
    const role = this.#skip(LETTERS, start) && roleOf(this.#text.slice(start, this.#at));
    if (role === 'separator') this.#close();
    else if (role === 'extension') this.#readExtension(start);
    else if (role === 'label') this.#readLabel(start);
    else this.#refuse(start);
  }

  #readMark(start: number, flag: number) {
    const last = flag ? this.#entry?.groups.at(-1) : undefined;
    if (flag === PLUS && last) {
      // The bracket of "… (+7 495)" goes with the new number.
      const bracket = this.#groupStart;
      this.#close();
      this.#groupStart = bracket;
    }
    if (flag & (PLUS | OPEN)) this.#groupStart ??= start;
    if (flag === CLOSE && !(this.#gap & PLUS)) this.#groupStart = undefined;
    if (flag === CLOSE && last?.end === start) last.end = this.#at;
    this.#gap |= flag;
    this.#include(start);
  }

  #readGroup(start: number) {
    const digits = this.#takeDigits();
    const next = this.#text[this.#at] ?? ' ';
    if (next !== ' ' && next !== '-') {
      const isMantissa = digits.length === 1 || (next !== '.' && next !== ',');
      if (isMantissa && this.#skip(EXPONENT)) return this.#refuse(start, 'spreadsheet');
      if (next === '.' && digits.length >= SHORTEST_LOCAL) {
        this.#skip(digits.length > 6 ? DECIMAL_ZERO : FINAL_DECIMAL_ZERO);
      }
    }
    const { groups, end } = this.#include(start);
    const offset = digitCount(groups);
    groups.push({ digits, offset, gap: this.#gap, start: this.#groupStart ?? start, end });
    this.#gap = 0;
    this.#groupStart = undefined;
    this.#afterLabel = false;
  }

  #readExtension(start: number) {
    // In "555-0123, ext. 145" the comma has already closed the number.
    if (!this.#entry?.problem && !this.#entry?.groups.length) this.#entry = this.entries.pop();
    if (!this.#skip(BEFORE_EXTENSION)) return this.#refuse(start);
    const digits = this.#takeDigits();
    // "ext. 12-14" may be one extension or a range.
    const goesOn = this.#skip(MORE_GROUPS);
    this.#skip(BRACKET);
    const entry = this.#include(start);
    if (!entry.groups.length) this.#refuse(start);
    else if (entry.extension || goesOn) this.#refuse(start, 'ambiguous');
    else if (digits.length > LONGEST_EXTENSION) this.#refuse(start, 'too-long');
    entry.extension = digits;
    this.#close();
  }

  #readLabel(start: number) {
    // A lone letter against a digit is more likely a slip of the finger.
    if (this.#at - start === 1 && isDigit(this.#text.charCodeAt(start - 1)))
      return this.#refuse(start);
    // A label ends the number before it, unless that is only a code: "(8 0152) т. 77 09 11".
    const count = digitCount(this.#entry?.groups ?? []);
    if (count >= SHORTEST_LOCAL && !(this.#gap & CLOSE)) this.#close();
    this.#readMark(start, SPACE);
    this.#afterLabel = true;
  }

  #takeDigits(): string {
    const text = this.#text;
    let digits = '';
    let at = this.#at;
    for (let from = at; ; from = ++at) {
      while (at < text.length && isDigit(text.charCodeAt(at))) at++;
      digits += text.slice(from, at);
      if (at === text.length || text[at] !== INVISIBLE) break;
    }
    this.#at = at;
    return digits;
  }

  /** Moves past `pattern`, if it stands at `from`. */
  #skip(pattern: RegExp, from = this.#at): boolean {
    pattern.lastIndex = from;
    const found = pattern.test(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  /** The open entry, stretched over what was just read. */
  #include(start: number): Entry {
    this.#entry ??= { start, end: 0, groups: [], extension: undefined, problem: undefined };
    this.#entry.end = this.#at;
    return this.#entry;
  }

  #refuse(start: number, problem: ProblemCode = 'invalid-characters') {
    this.#include(start).problem ??= problem;
    this.#groupStart = undefined;
  }

  #close() {
    const entry = this.#entry;
    if (entry?.problem || entry?.groups.length) this.entries.push(entry);
    this.#entry = this.#groupStart = undefined;
    this.#gap = 0;
  }
}

/** Step 2: cuts text into entries, and each entry into groups of digits. */
export const splitEntries = (text: string): Entry[] => new Scanner(plainCharacters(text)).entries;
