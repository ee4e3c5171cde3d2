import { SHORTEST_LOCAL } from '../lengths.js';
import { digitsOf, matchAt } from './characters.js';
import { roleOf, type Vocabulary } from './vocabulary.js';

/** Ten digits are a number of their own. */
export const LONGEST_EXTENSION = 9;

/** The digits after a word for "extension". */
export interface Extension {
  /** More than one in "ext. 12, 14" and in "ext. 12-14". */
  parts: string[];
  /** Only dashes, dots or spaces stand between the parts, so they may be one extension. */
  mayBeOne: boolean;
  /** It follows a dialler's "p" or "w", which may as well be something else. */
  afterPause?: boolean;
}

const FIRST = /[-.:=#№( \u200b]{0,9}(?:(?:no|nos|nr|n[°º])[.: ]{0,3})?(\d[\d\u200b]*)/iy;
const JOINED = /[-.](\d[\d\u200b]*)/y;
const LISTED =
  /( ?[-,/ ]? {0,2}([\p{L}\p{M}]{1,9}|&)? {0,2})(\d[\d\u200b]*)(?!\u200b|[-. (]{0,3}\d)/uy;
const NEXT_WORD = / ?([\p{L}\p{M}]+)/uy;
const END = /#?\)?/y;

/** Reads on from the word, which ends at `at`. Nothing, if no digits follow it. */
export function scanExtension(
  plain: string,
  text: string,
  at: number,
  vocabulary: Vocabulary,
): [Extension, end: number] | undefined {
  const first = matchAt(FIRST, plain, at);
  if (!first) return;
  const extension = { parts: [digitsOf(first[1]!)], mayBeOne: true };
  at += first[0].length;

  for (;;) {
    const joined = matchAt(JOINED, plain, at);
    const listed = joined ? null : matchAt(LISTED, plain, at);
    if (joined) {
      extension.parts.push(digitsOf(joined[1]!));
    } else if (listed) {
      const [, between = '', word] = listed;
      const digits = digitsOf(listed[3]!);
      const role = word && roleOf(word, vocabulary);
      // A semicolon or a line break starts a new entry; a comma may go on with the list.
      const startsEntry = /[;|\t-\r]/.test(text.slice(at, at + between.length));
      const isBracketed = plain[at + listed[0].length] === ')';
      if (startsEntry || (word && role !== 'join' && role !== 'range')) break;
      if (digits.length >= SHORTEST_LOCAL && !isBracketed) break;
      // In "ext. 123, 12 Baker Street" the 12 belongs to the words after it.
      const next = between.includes(',') && matchAt(NEXT_WORD, plain, at + listed[0].length)?.[1];
      if (next && !roleOf(next, vocabulary)) break;
      extension.parts.push(digits);
      extension.mayBeOne &&= /^[- ]+$/.test(between) || role === 'range';
    } else {
      break;
    }
    at += (joined ?? listed)![0].length;
  }
  return [extension, at + matchAt(END, plain, at)![0].length];
}
