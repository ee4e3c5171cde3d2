import { LONGEST_AREA_CODE, LONGEST_LOCAL, SHORTEST_LOCAL } from '../lengths.js';
import type { Span } from '../types.js';
import { digitsOf, INVISIBLE, isDigitAt, matchAt, plainCharacters } from './characters.js';
import { scanExtension, type Extension } from './extensions.js';
import { digitCount, emptyGap, type Group, type Mark } from './groups.js';
import {
  COUNT,
  DOMAIN,
  LINK,
  listMarkAt,
  MAY_HOLD_LINK,
  SPREADSHEET,
  TIME_OR_DATE,
} from './not-numbers.js';
import { roleOf, WORD, type Vocabulary } from './vocabulary.js';

/** Text in an entry that belongs to no number. */
export interface Aside extends Span {
  kind: 'remark' | 'extension' | 'link' | 'spreadsheet';
}

/** The text between two separators: one number, or several set apart by spaces or slashes. */
export interface Entry extends Span {
  groups: Group[];
  extension: Extension | undefined;
  asides: Aside[] | undefined;
}

/** Invisible characters do not part digits. */
const DIGITS_AND_INVISIBLES = /[\d\u200b]+/y;
/** A spreadsheet's ".0" or ".00". After a short run with more to come ("35249.0 80 20") it is a digit. */
const DECIMAL_ZEROS = /\.00?(?![-.\u200b]*\d)|(?<=\d{10}),00(?![-. ]*\d)/y;
const FINAL_DECIMAL_ZEROS = /\.00?(?![-. \u200b]*\d)/y;
/** "Tel. No.", "Phone #". Alone, "no" is a remark. */
const AFTER_LABEL = /[. ]{0,2}(?:(?:nos?|nr|numbers?|номер|n[°º])(?!\p{L})|[#№])/iuy;
const REST_OF_BRACKET = /[^()]{0,80}\)/y;
const DIGIT_FOLLOWS = / {0,3}\(?[-+]?\d/y;
/** Fewer digits than any number has, and then the end of the entry. */
const FEW_LAST_DIGITS = /[.: \u200b]{0,4}\d{1,4}[.) \u200b]{0,4}(?:,|$)/y;
const MOST_EXTENSIONS = 50;
/** After one of these, digits go on with a number, and start no time or date. */
const JOINS_DIGITS = `-./+)${INVISIBLE}`;

class Scanner {
  readonly entries: Entry[] = [];
  #text: string;
  #plain: string;
  #vocabulary: Vocabulary;
  #at = 0;
  #entry: Entry | undefined;
  #gap = emptyGap();
  /** Where the `+` or `(` before the coming group stands. */
  #groupStart: number | undefined;
  #afterLabel = false;
  /** A label has come, and no digits since. Other words may have. */
  #isLabelled = false;
  #mayHoldLink: boolean;
  #afterCodeWord = false;
  #inBracket = false;
  /** A remark in brackets runs up to here, whatever commas it holds. */
  #remarkEnd = 0;
  #nextListMark = 1;

  constructor(text: string, vocabulary: Vocabulary) {
    this.#text = text;
    this.#plain = plainCharacters(text);
    this.#vocabulary = vocabulary;
    this.#mayHoldLink = MAY_HOLD_LINK.test(text);
    while (this.#at < text.length) {
      const start = this.#at;
      if (isDigitAt(this.#plain, start)) this.#readDigits(start);
      else this.#readOther(start);
    }
    this.#close();
  }

  #readOther(start: number) {
    const character = this.#plain[this.#at++];
    switch (character) {
      case ' ':
        this.#gap.space = true;
        return;
      case '.':
        return this.#readMark(start);
      case '-':
        return this.#readMark(start, 'dash');
      case '/':
        return this.#readMark(start, 'slash');
      case '(':
        this.#inBracket = true;
        return this.#readOpening(start, 'open');
      case ')':
        return this.#readClosing(start);
      case '+':
        return this.#readOpening(start, 'plus');
      case ',':
        // A line break ends even a remark.
        if (start < this.#remarkEnd && this.#text[start]! > ' ') return this.#setAside(start);
        return this.#close();
      case INVISIBLE:
        return;
    }
    // A colon elsewhere would let "9:00" pass for digits. Spreadsheets write ="…".
    if (character === ':' ? this.#afterLabel : character === '=' && !this.#entry) return;
    if (this.#readLink(start) || (!this.#entry?.groups.length && this.#readListMark(start))) return;
    if (this.#skip(WORD, start)) this.#readWord(start);
    else this.#setAside(start);
  }

  #readMark(start: number, mark?: Mark) {
    if (mark) this.#gap[mark] = true;
    this.#include(start);
  }

  #readOpening(start: number, mark: 'open' | 'plus') {
    const goesOn = start < this.#remarkEnd || this.#gap.range;
    if (mark === 'plus' && this.#entry?.groups.length && !goesOn) {
      // The bracket of "… (+7 495)" goes with the new number.
      const bracket = this.#groupStart;
      if (bracket)
        this.#entry.end =
          this.#entry.start + this.#plain.slice(this.#entry.start, bracket).trimEnd().length;
      this.#close();
      this.#groupStart = bracket;
    }
    this.#groupStart ??= start;
    this.#readMark(start, mark);
  }

  #readClosing(start: number) {
    this.#inBracket = false;
    if (!this.#gap.plus) this.#groupStart = undefined;
    const last = this.#entry?.groups.at(-1);
    if (last?.end === start) last.end = this.#at;
    this.#readMark(start, 'close');
  }

  #readDigits(start: number) {
    if (this.#readNotNumber(start)) return;
    this.#skip(DIGITS_AND_INVISIBLES);
    const run = this.#plain.slice(start, this.#at);
    const digits = run.includes(INVISIBLE) ? digitsOf(run) : run;
    const isOnlyRun = !this.#entry?.groups.length || digits.length > LONGEST_LOCAL;
    if (isOnlyRun && digits.length >= SHORTEST_LOCAL)
      this.#skip(digits.length > SHORTEST_LOCAL + 1 ? DECIMAL_ZEROS : FINAL_DECIMAL_ZEROS);
    const { groups, end } = this.#include(start);
    const [offset, gap, isLabelled] = [digitCount(groups), this.#gap, this.#isLabelled];
    groups.push({ digits, offset, gap, isLabelled, start: this.#groupStart ?? start, end });
    this.#gap = emptyGap();
    this.#groupStart = undefined;
    this.#afterLabel = this.#isLabelled = false;
  }

  /** Sets aside whatever starts with these digits and is no phone number, if anything does. */
  #readNotNumber(start: number): boolean {
    if (this.#readLink(start) || this.#readAside(SPREADSHEET, this.#text, start, 'spreadsheet'))
      return true;
    if (start > 0 && JOINS_DIGITS.includes(this.#plain[start - 1]!)) return false;
    return (
      this.#readAside(COUNT, this.#plain, start) ||
      this.#readListMark(start) ||
      this.#readAside(TIME_OR_DATE, this.#plain, start)
    );
  }

  #readLink(start: number): boolean {
    return (
      this.#mayHoldLink &&
      [LINK, DOMAIN].some((link) => this.#readAside(link, this.#text, start, 'link'))
    );
  }

  #readListMark(start: number): boolean {
    const mark = !this.#inBracket && listMarkAt(this.#plain, this.#text, start, this.#nextListMark);
    if (!mark) return false;
    this.#nextListMark = Number(digitsOf(mark)) + 1;
    this.#setAside(start, start + mark.length);
    return true;
  }

  #readAside(pattern: RegExp, text: string, start: number, kind?: Aside['kind']): boolean {
    const found = matchAt(pattern, text, start);
    if (found) this.#setAside(start, start + found[0].length, kind);
    return !!found;
  }

  #readWord(start: number) {
    const plain = this.#plain;
    const word = plain.slice(start, this.#at);
    const afterDigit = isDigitAt(plain, start - 1);
    const beforeDigit = isDigitAt(plain, this.#at);
    const digitsSoFar = digitCount(this.#entry?.groups ?? []);
    const isBracketed = plain[start - 1] === '(' && plain[this.#at] === ')';
    if (afterDigit && beforeDigit && /^[pw]+$/i.test(word)) return this.#readExtension(start, true);

    switch (roleOf(word, this.#vocabulary)) {
      case 'extension':
        return this.#readExtension(start);
      case 'suffix':
        if (digitsSoFar < SHORTEST_LOCAL || !matchAt(FEW_LAST_DIGITS, plain, this.#at)) break;
        return this.#readExtension(start);
      case 'join':
        // An "O" against a digit is a zero, and "(O)" is an office.
        if (isBracketed || (/^o$/i.test(word) && (afterDigit || beforeDigit))) break;
        if (start < this.#remarkEnd) break;
        return this.#close();
      case 'range':
        if (this.#entry?.asides || digitsSoFar < SHORTEST_LOCAL) break;
        if (!matchAt(DIGIT_FOLLOWS, plain, this.#at)) break;
        return this.#readMark(start, 'range');
      case 'code':
        // Digits before it are the code only in "39563 (код) 2-46-95".
        if (digitsSoFar && !isBracketed) break;
        this.#afterCodeWord = this.#afterLabel = true;
        return this.#readMark(start, isBracketed ? 'space' : 'open');
      case 'label':
        // A lone letter against a digit is more likely a slip of the finger.
        if (word.length === 1 && (afterDigit || this.#continuesRemark(start))) break;
        return this.#readLabel(start, digitsSoFar);
    }
    this.#setAside(start);
  }

  /** The F of "M-F" is no fax. */
  #continuesRemark(start: number): boolean {
    return this.#plain[start - 1] === '-' && this.#entry?.asides?.at(-1)!.end === start - 1;
  }

  #readLabel(start: number, digitsSoFar: number) {
    // A label ends the number before it, unless that is only a code: "(8 0152) т. 77 09 11".
    const longestCode = this.#afterCodeWord ? LONGEST_AREA_CODE + 1 : SHORTEST_LOCAL - 1;
    const isPrefixAndCode =
      digitsSoFar === LONGEST_AREA_CODE + 1 && this.#entry!.groups[0]!.digits.length === 1;
    const endsNumber = digitsSoFar > longestCode && !isPrefixAndCode && !this.#gap.close;
    if (endsNumber && start >= this.#remarkEnd) this.#close();
    this.#skip(AFTER_LABEL);
    this.#readMark(start, 'space');
    this.#afterLabel = this.#isLabelled = true;
  }

  #readExtension(start: number, afterPause = false) {
    const found = scanExtension(this.#plain, this.#text, this.#at, this.#vocabulary);
    if (!found) return this.#setAside(start);
    // In "555-0123, ext. 145" the comma has already closed the number.
    if (!this.#entry?.asides && !this.#entry?.groups.length) {
      this.#entry = this.entries.pop() ?? this.#entry;
    }
    const [extension, end] = found;
    if (!this.#entry?.groups.length) {
      // With no number to go with, the rest of its list goes too: "local 5241 5243; 5246".
      const alike = `(?:[,/ ]{1,3}\\d{${extension.parts[0]!.length}}){1,${MOST_EXTENSIONS}}`;
      // Pairs in a row are likelier a local number.
      const more =
        extension.parts[0]!.length > 2 &&
        matchAt(new RegExp(`${alike}(?![-. (]{0,3}\\d)`, 'y'), this.#plain, end);
      return this.#setAside(start, end + (more ? more[0].length : 0), 'extension');
    }
    this.#at = end;
    const entry = this.#include(start);
    if (entry.extension) {
      for (const part of extension.parts) entry.extension.parts.push(part);
      entry.extension.mayBeOne = false;
    } else {
      entry.extension = { ...extension, afterPause };
    }
    this.#inBracket &&= this.#plain[end - 1] !== ')';
    this.#close();
  }

  /** Moves past `pattern`, if it stands at `from`. */
  #skip(pattern: RegExp, from = this.#at): boolean {
    pattern.lastIndex = from;
    const found = pattern.test(this.#plain);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  /** The open entry, stretched over what was just read. */
  #include(start: number): Entry {
    this.#entry ??= { start, end: 0, groups: [], extension: undefined, asides: undefined };
    this.#entry.end = this.#at;
    return this.#entry;
  }

  #setAside(start: number, end = this.#at, kind: Aside['kind'] = 'remark') {
    this.#at = end;
    (this.#include(start).asides ??= []).push({ start, end, kind });
    this.#groupStart = undefined;
    this.#afterLabel = false;
    if (this.#inBracket && end > this.#remarkEnd) {
      this.#remarkEnd = end + (matchAt(REST_OF_BRACKET, this.#plain, end)?.[0].length ?? 0);
    }
  }

  #close() {
    const entry = this.#entry;
    if (entry?.asides || entry?.groups.length) this.entries.push(entry);
    this.#entry = this.#groupStart = undefined;
    this.#gap = emptyGap();
    this.#afterCodeWord = false;
    this.#isLabelled &&= !entry?.asides;
  }
}

/** Cuts text into entries, and each entry into groups of digits and what is set aside. */
export const splitEntries = (text: string, vocabulary: Vocabulary): Entry[] =>
  new Scanner(text, vocabulary).entries;

/** Whether an entry has words after its last number, or has only words. */
export function endsInWords(entry: Entry | undefined): boolean {
  const last = entry?.asides?.at(-1);
  const after = entry?.groups.filter(({ start }) => last && start >= last.end) ?? [];
  return !!last && digitCount(after) < SHORTEST_LOCAL;
}
