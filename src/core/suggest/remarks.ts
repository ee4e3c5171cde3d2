/** Tells an entry whose only fault is words from one that would lose digits without them. */
import { digitsOf } from '../scan/characters.js';
import type { Aside } from '../scan/entries.js';
import { SHORTEST_LOCAL } from '../scan/groups.js';

/** An entry, cut at what was set aside: `between` has one more item than `asides`. */
export interface Parts {
  asides: { kind: Aside['kind']; text: string }[];
  between: string[];
}

export const hasNumber = (text: string): boolean => digitsOf(text).length >= SHORTEST_LOCAL;

/** Any letters between asides are known words, such as that for an extension. */
const hasExtension = (text: string) => /[\p{L}#][-.:=№( ]*\d/u.test(text);
const isOnlyCode = (text: string) =>
  /^[^\p{L}]*\d\)[^\d]*$/u.test(text) &&
  /\(/.test(text) &&
  digitsOf(text).length <= SHORTEST_LOCAL + 1;

/** What each stretch between asides is: numbers, the code or the extension of some, or neither. */
export function rolesOf({ between }: Parts): ('numbers' | 'code' | 'extension' | 'remark')[] {
  const holdsNumbers = between.some(hasNumber);
  return between.map((text, at) => {
    if (at === 0 && holdsNumbers && isOnlyCode(text)) return 'code';
    if (hasNumber(text)) return 'numbers';
    return at === between.length - 1 && holdsNumbers && hasExtension(text) ? 'extension' : 'remark';
  });
}

const HOUR = '(?:[01]?\\d|2[0-4])';
const TIME = `${HOUR}[.:][0-5]\\d`;
const NOON = '(?: ?[ap]\\.?m\\.?| ?[hч])?';
/** "9.00", "9-17", "9 to 5", "24/7". Two hours without minutes start in the morning. */
const HOURS = new RegExp(
  `(?<![\\d./])(?:(?:${TIME}|0?\\d|1[0-2])${NOON} ?(?:-|\\p{L}{1,5}) ?(?:${TIME}|${HOUR})|${TIME}|24/7)(?![-./]?\\d)`,
  'giu',
);
/** A house or a floor, but not the code of "800-FLOWERS". */
const ONE_SHORT_NUMBER = /^\D*\d{1,4}(?![-.]\p{L})\D*$/u;

/**
 * The entry with its remarks blanked out, so that its numbers keep their places. Nothing, if digits
 * would go that may be an ending, an extension or what is left of a number.
 */
export function withRemarksBlanked(parts: Parts, followsNumber: boolean): string | undefined {
  if (parts.asides.some(({ kind }) => kind === 'extension')) return;
  const roles = rolesOf(parts);
  let [kept, dropped] = ['', ''];
  parts.between.forEach((text, at) => {
    const aside = parts.asides[at]?.text ?? '';
    const isRemark = roles[at] === 'remark';
    kept += isRemark ? ' '.repeat(text.length) : text;
    kept += (aside && roles[at] === 'numbers' ? ';' : '').padEnd(aside.length);
    // The digits of a time, a date or an address are accounted for.
    dropped += (isRemark ? text : ' ') + (/\d/.test(aside) ? ' ' : aside);
  });
  const rest = dropped.replace(HOURS, '');
  const isFarFromNumbers = !followsNumber && !roles.includes('numbers');
  return !/\d/.test(rest) || (isFarFromNumbers && ONE_SHORT_NUMBER.test(rest)) ? kept : undefined;
}
