/** Text with digits in it that is no phone number. Each pattern is tried where a token starts. */
import { matchAt } from './characters.js';

const HOUR = '(?:[01]?\\d|2[0-4])';
const MINUTES = '[0-5][05]';
const DAY_OR_MONTH = '(?:0?[1-9]|[12]\\d|3[01])';
const YEAR = '(?:19|20)\\d\\d';

const TIME_OR_DATE = new RegExp(
  `(?:${[
    // 9.00-18.00. One mark throughout, as in 20.30.10.00, is how some countries write numbers.
    `${HOUR}[.:]${MINUTES} ?[-~/ ] ?${HOUR}[.:]${MINUTES}`,
    `${HOUR}-[03]0(?: ?- | -)${HOUR}-[03]0`,
    `(?:0?[6-9]|1[0-2])-[03]0[- ](?:1\\d|2[0-4])-[03]0`,
    `${DAY_OR_MONTH}([-./])${DAY_OR_MONTH}\\1${YEAR}`,
    `${YEAR}([-./])(?:0?[1-9]|1[0-2])\\2${DAY_OR_MONTH}`,
  ].join('|')})(?![-./]?\\d)`,
  'y',
);

const LINK =
  /(?:https?:\/\/|www\.|(?:wa|t)\.me\/|(?:viber|whatsapp|sms|skype|mailto):|tel:(?=[^\s,]{0,40}(?:%|;(?!ext=)[-a-z]+=))|[-\w.]{1,64}@\w)[^\s,]*/iy;

/** "29 lines". */
const COUNT = /\d{1,3} ?(?:lines?|l[ií]neas|linhas|lignes|linee|leitungen|лини[ийя])(?!\p{L})/iuy;

/** What a spreadsheet makes of a number that is too long for it. */
const ROUNDED = /\d{1,3}(?:,\d{3}){1,8},000,000(?!,?\d)/y;

const LIST_MARK = /(\d\d?)(?:\)|\.(?= ))/y;

export const timeOrDateAt = (plain: string, at: number): string | undefined =>
  matchAt(TIME_OR_DATE, plain, at)?.[0];

export const countAt = (plain: string, at: number): string | undefined =>
  matchAt(COUNT, plain, at)?.[0];

export const roundedAt = (text: string, at: number): string | undefined =>
  matchAt(ROUNDED, text, at)?.[0];

/** A web, mail or messenger address, or a `tel:` address with escapes or parameters. */
export const linkAt = (text: string, at: number): string | undefined =>
  matchAt(LINK, text, at)?.[0];

/** "2)" or "2." counts only in its turn, since "8) 495…" is a number with a bracket lost. */
export function listMarkAt(plain: string, at: number, turn: number): string | undefined {
  const match = matchAt(LIST_MARK, plain, at);
  return match && Number(match[1]) === turn ? match[0] : undefined;
}
