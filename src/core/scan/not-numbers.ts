/** Text with digits in it that is no phone number. */
import { matchAt } from './characters.js';

const HOUR = '(?:[01]?\\d|2[0-4])';
const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const MONTH = '(?:0?[1-9]|1[0-2])';
const YEAR = '(?:19|20)\\d\\d';
const TIME = `${HOUR}[.:][0-5]\\d`;
const ROUND_TIME = `${HOUR}[.:][0-5][05]`;
const NOON = '(?: ?[ap]\\.?m\\.?| ?[hч])?';
const NO_MORE_DIGITS = '(?![-./]?\\d)';

/** These can be nothing else, even in the middle of a list of numbers. */
const PLAIN_TIMES_AND_DATES = [
  // 9.00-18.00. One mark throughout, as in 20.30.10.00, is how some countries write numbers.
  `${ROUND_TIME} ?[-~/ ] ?${ROUND_TIME}`,
  `${HOUR}-[03]0(?: ?- | -)${HOUR}-[03]0`,
  `(?:0?[6-9]|1[0-2])-[03]0[- ](?:1\\d|2[0-4])-[03]0`,
  `${DAY}([-./])${DAY}\\1${YEAR}`,
  `${YEAR}([-./])${MONTH}\\2${DAY}`,
];
export const TIME_OR_DATE = new RegExp(
  `(?:${PLAIN_TIMES_AND_DATES.join('|')})${NO_MORE_DIGITS}`,
  'y',
);

/** "9.00", "9-17", "9 to 5", "24/7": hours only among words. Without minutes they start in the morning. */
export const HOURS_AMONG_WORDS = new RegExp(
  `(?<![\\d./])(?:(?:${TIME}|0?\\d|1[0-2])${NOON} ?(?:-|\\p{L}{1,5}) ?(?:${TIME}|${HOUR})|${TIME}|24/7)${NO_MORE_DIGITS}`,
  'giu',
);

/** "22.11.25", which may as well be a local number. Those who put the month first write slashes. */
export const SHORT_DATE = new RegExp(
  `^(${DAY}\\.${MONTH}\\.|${DAY}/${MONTH}/|${MONTH}/${DAY}/)\\d\\d$`,
);

export const NEGATIVE_DECIMAL = /^[\s,;]?[-−][1-9]\d{5,}\.\d+$/;

const UP_TO_SEPARATOR = '[^\\s,;|，；、،؛)>]*';
const MAIL = '\\w[-+\\w.]{0,63}@[-\\p{L}\\d]+\\.[-.\\p{L}\\d]+';
const WEB = '(?:https?://|www\\.|(?:wa|t)\\.me/|(?:viber|whatsapp|sms|skype|mailto):)';
/** A plain `tel:` is a label. One with escapes or parameters has semicolons of its own. */
const TEL = 'tel:(?=[^\\s,]{0,40}(?:%|;(?!ext=)[-a-z]+=))[^\\s,]*';

/** An address of mail, web or a messenger. */
export const LINK = new RegExp(`${MAIL}|${WEB}${UP_TO_SEPARATOR}|${TEL}`, 'iuy');
/** "example.de/shop", in lower case unlike "Mr.Li". The endings left out are words too: "Tel.nr". */
export const DOMAIN = new RegExp(
  `\\w[-\\w.]{1,63}\\.(?:com|net|org|info|biz|рф|(?!n[or]|or|to|ph|ex)[a-z]{2})(?![\\p{L}\\d])(?:/${UP_TO_SEPARATOR})?`,
  'uy',
);
export const MAY_HOLD_LINK = /[@:]|\.[a-zр]/i;

/** "29 lines". */
export const COUNT =
  /\d{1,3} ?(?:lines?|l[ií]neas|linhas|lignes|linee|leitungen|лини[ийя])(?!\p{L})/iuy;

/** What a spreadsheet makes of a number that is too long for it: "7.9E+10", "79,081,000,000". */
export const SPREADSHEET =
  /\d[.,]\d+[eе]\+?\d+|\d+[eе]\+\d+|\d{1,3}(?:,\d{3}){1,8},000,000(?!,?\d)/iy;

const LIST_MARK = /(\d\d?)(?:\)|\.(?=[ ,]))|#\d\d?[.:)]?(?= +\(?\+?(?:\d[-. ()]{0,2}){5})/y;
/** At the start of a line, unless it may be a prefix. */
const OPENS_LINE = /(?<=^|\n)[1-69]\.\s/y;

/** "#2", or "2)" and "2." in their turn, since "8) 495…" is a number with a bracket lost. */
export function listMarkAt(plain: string, text: string, at: number, turn: number) {
  const [mark, count] = matchAt(LIST_MARK, plain, at) ?? [];
  return !count || Number(count) === turn || matchAt(OPENS_LINE, text, at) ? mark : undefined;
}
