/** Stands for a character that takes no room, and pads one that took two code units. */
export const INVISIBLE = '\u200b';

const NOT_PLAIN = /[^ -~]|[[\]{}|;"'`\\]/gu;
const DIGIT = /\p{Nd}/u;

/** The first pattern that fits a character says which plain one it stands for. */
const STAND_INS: [RegExp, string][] = [
  [/[\t-\r\x85\u2028\u2029|;،؛、]/, ','],
  [/[\p{Cf}\p{DI}]/u, INVISIBLE],
  [/\s/, ' '],
  [/〜/, '~'],
  [/[\\⁄∕]/, '/'],
  [/[\p{Pd}\p{QMark}`´′ʼ−ー⁃•]/u, '-'],
  [/[·‧∙・。]/, '.'],
  [/\p{Ps}/u, '('],
  [/\p{Pe}/u, ')'],
];

/** Unicode keeps each script's digits in order from zero, in unbroken runs of ten. */
function digitValue(digit: string): number {
  const point = digit.codePointAt(0)!;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(point - before - 1))) before++;
  return before % 10;
}

function standIn(character: string): string {
  if (DIGIT.test(character)) return `${digitValue(character)}`;
  // Only the small and full-width forms are narrowed: elsewhere NFKC would make "²" a digit.
  const narrow = /[\ufe50-\ufe6b\uff01-\uff70]/.test(character)
    ? character.normalize('NFKC')
    : character;
  return STAND_INS.find(([pattern]) => pattern.test(narrow))?.[1] ?? narrow;
}

/**
 * Gives each digit, separator, space, dash, dot and bracket one plain spelling.
 * The result is as long as the text, so its offsets are the text's own.
 */
export const plainCharacters = (text: string): string =>
  text.replace(NOT_PLAIN, (character) => standIn(character).padEnd(character.length, INVISIBLE));

export const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** The digits of a text as it was typed, in whatever script. */
export const typedDigitsOf = (text: string): string => digitsOf(plainCharacters(text));

export const isDigitAt = (text: string, at: number): boolean =>
  text[at]! >= '0' && text[at]! <= '9';

/** What the sticky `pattern` finds exactly at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
