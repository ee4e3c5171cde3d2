import { INVISIBLE, plainCharacters, withoutInvisible } from './characters.js';
import type { ProblemCode, Span } from './types.js';
import { LETTERS, roleOf } from './words.js';

/** Digits with nothing visible between them. Its span takes in their `+` and brackets. */
export interface Group extends Span {
  digits: string;
  /** How many digits its entry has before it. */
  offset: number;
  /** Which of ` -.()/+` stand between it and the group before, each named once. */
  gap: string;
}

/** The text between two separators: one number, or several set apart by spaces or slashes. */
export interface Entry extends Span {
  groups: Group[];
  extension?: string;
  problem?: ProblemCode;
}

/** No local number is shorter, so fewer digits can only be the start of a number. */
export const SHORTEST_LOCAL = 5;
/** Ten digits are a number of their own. */
const LONGEST_EXTENSION = 9;

const DIGITS = /[\d\u200b]+/y;
const SCIENTIFIC = /(\d[.,]\d+[eе]\+?|\d+[eе]\+)\d+/iy;
/** A spreadsheet's ".0". After a short group with more to come, as in "35249.0 80 20", it is a digit. */
const DECIMAL_ZERO = /\.0(?![-.\u200b]*\d)/y;
const FINAL_DECIMAL_ZERO = /\.0(?![-. \u200b]*\d)/y;
const EXTENSION_DIGITS = /[-.:=#№( \u200b]{0,9}(\d[\d\u200b]*)([-.]\d[-.\d]*)?\)?/y;

const isDigit = (character = '') => character >= '0' && character <= '9';

export function digitCount(groups: Group[]): number {
  const last = groups.at(-1);
  return last ? last.offset + last.digits.length : 0;
}

/** Step 2: cuts text into entries, and each entry into groups of digits. */
export function splitEntries(text: string): Entry[] {
  const plain = plainCharacters(text);
  const entries: Entry[] = [];
  let at = 0;
  let entry: Entry | undefined;
  let gap = '';
  let groupStart: number | undefined;
  let afterLabel = false;

  /** Moves past `pattern`, if it stands here. */
  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const found = pattern.test(plain);
    if (found) at = pattern.lastIndex;
    return found;
  }

  /** The open entry, stretched over what was just read. */
  function include(start: number): Entry {
    entry ??= { start, end: at, groups: [] };
    entry.end = at;
    return entry;
  }

  function refuse(start: number, problem: ProblemCode = 'invalid-characters') {
    include(start).problem ??= problem;
    groupStart = undefined;
  }

  function close() {
    if (entry?.problem || entry?.groups.length) entries.push(entry);
    entry = groupStart = undefined;
    gap = '';
  }

  function readDigits(start: number) {
    if (skip(SCIENTIFIC)) return refuse(start, 'spreadsheet');
    skip(DIGITS);
    const digits = withoutInvisible(plain.slice(start, at));
    if (digits.length >= SHORTEST_LOCAL)
      skip(digits.length > 6 ? DECIMAL_ZERO : FINAL_DECIMAL_ZERO);
    const { groups } = include(start);
    groups.push({ digits, offset: digitCount(groups), gap, start: groupStart ?? start, end: at });
    gap = '';
    groupStart = undefined;
    afterLabel = false;
  }

  function readExtension(start: number) {
    // In "555-0123, ext. 145" the comma has already closed the number.
    if (!entry?.problem && !entry?.groups.length) entry = entries.pop();
    EXTENSION_DIGITS.lastIndex = at;
    const match = EXTENSION_DIGITS.exec(plain);
    if (!match) return refuse(start);
    at += match[0].length;
    const owner = include(start);
    const digits = withoutInvisible(match[1]!);
    if (!owner.groups.length) refuse(start);
    // "ext. 12-14" may be one extension or a range.
    else if (owner.extension || match[2]) refuse(start, 'ambiguous');
    else if (digits.length > LONGEST_EXTENSION) refuse(start, 'too-long');
    owner.extension = digits;
    close();
  }

  function readLabel(start: number) {
    // A lone letter against a digit is more likely a slip of the finger.
    if (at - start === 1 && isDigit(plain[start - 1])) return refuse(start);
    // A label ends the number before it, unless that is only a code: "(8 0152) т. 77 09 11".
    if (entry && digitCount(entry.groups) >= SHORTEST_LOCAL && !gap.includes(')')) close();
    include(start);
    mark(' ');
    afterLabel = true;
  }

  function readWord(start: number) {
    const role = roleOf(plain.slice(start, at));
    if (role === 'separator') close();
    else if (role === 'extension') readExtension(start);
    else if (role === 'label') readLabel(start);
    else refuse(start);
  }

  function mark(character: string) {
    if (!gap.includes(character)) gap += character;
  }

  function readPunctuation(start: number, character: string) {
    if (character === '+' && entry?.groups.length) {
      // The bracket of "… (+7 495)" goes with the new number.
      const bracket = groupStart;
      close();
      groupStart = bracket;
    }
    if (character === '+' || character === '(') groupStart ??= start;
    else if (character === ')' && !gap.includes('+')) groupStart = undefined;
    const last = entry?.groups.at(-1);
    if (character === ')' && last?.end === start) last.end = at;
    mark(character);
    if (character !== ' ') include(start);
  }

  while (at < plain.length) {
    const start = at;
    const character = plain[at]!;
    if (isDigit(character)) {
      readDigits(start);
    } else if (' -.()/+'.includes(character)) {
      at++;
      readPunctuation(start, character);
    } else if (skip(LETTERS)) {
      readWord(start);
    } else {
      at++;
      // A colon elsewhere would let "9:00-18:00" pass for a number. Spreadsheets write ="…".
      const ignored =
        character === INVISIBLE ||
        (character === ':' && afterLabel) ||
        (character === '=' && !entry);
      if (character === ',') close();
      else if (!ignored) refuse(start);
    }
  }
  close();
  return entries;
}
