/** Ways to rewrite an entry that holds more than digits. Each gives texts to read in its place. */
import { digitsOf } from '../scan/characters.js';
import { roleOf, type Vocabulary } from '../scan/vocabulary.js';
import { blanked, hasNumber, type Parts } from './remarks.js';

/** The texts to try, the most faithful first. */
export type Respelling = (parts: Parts) => string[];

/** The entry with each aside replaced, if `replace` changes any. */
function replaced(
  { asides, between }: Parts,
  replace: (aside: Parts['asides'][number], before: string, after: string) => string | undefined,
): string[] {
  const texts = asides.map((aside, at) => replace(aside, between[at]!, between[at + 1]!));
  if (texts.every((text) => text === undefined)) return [];
  return [between.map((text, at) => text + (texts[at] ?? asides[at]?.text ?? '')).join('')];
}

const LOOKALIKES: [RegExp, string][] = [
  [/[oоο]/gi, '0'],
  [/[lIІ]/g, '1'],
  [/з/gi, '3'],
  [/б/g, '6'],
];

/** "8 9О8 127 16 69". */
export const lookalikesAsDigits: Respelling = (parts) =>
  replaced(parts, ({ text }, before, after) => {
    const digits = LOOKALIKES.reduce((word, [letter, digit]) => word.replace(letter, digit), text);
    const isInNumber = /\d[-.]?$/.test(before) || /^[-.]?\d/.test(after);
    return isInNumber && /^\d{1,3}$/.test(digits) ? digits : undefined;
  });

/** "(4852) 73_99_92", "722*16*25", "995?46?81". */
export const oddMarksAsDashes: Respelling = (parts) => {
  // One star after what may be a number leads an extension.
  const mayLeadExtension = parts.asides.length === 1 && hasNumber(parts.between[0]!);
  const mark = mayLeadExtension ? /^[^*:,\p{L}\p{N}]$/u : /^[^:,\p{L}\p{N}]$/u;
  return replaced(parts, ({ text }, before, after) => {
    const isInNumber = mark.test(text) && /[\d)]$/.test(before) && /^\d/.test(after);
    return isInNumber ? '-' : undefined;
  });
};

const KEYPAD = '22233344455566677778889999';

/** "1-800-FLOWERS": letters that finish a number whose code is written in digits. */
export const keypadLettersAsDigits: Respelling = ({ asides, between }) => {
  const text = between.map((part, at) => part + (asides[at]?.text ?? '')).join('');
  const [, digits, letters] =
    /^([^a-z]{3,16}?)([a-z][-. a-z\d]{1,12})(?:\([-\d]+\))?$/i.exec(text.trim()) ?? [];
  if (!digits || !letters || digitsOf(digits).length < 3) return [];
  if (letters !== letters.toUpperCase() && !/[-.]$/.test(digits)) return [];
  const pressed = letters.toUpperCase().replace(/[A-Z]/g, (key) => KEYPAD[key.charCodeAt(0) - 65]!);
  return [digits + digitsOf(pressed)];
};

const MESSENGER = /(?:\b(?:wa|t)\.me\/|[?&](?:phone|number)=)[+ ]?(\d{6,15})\b/i;

function numberInLink(link: string): string | undefined {
  const text = link.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const international = MESSENGER.exec(text)?.[1];
  if (international) return `+${international}`;
  const number = /^[a-z]+:\/*([-+\d(). ]+)/i.exec(text)?.[1];
  if (!number) return;
  const context = number.includes('+') ? '' : /;phone-context=(\+[-\d]+)/i.exec(text)?.[1];
  return `${context ?? ''} ${number}${/;ext=\d+/i.exec(text)?.[0] ?? ''}`;
}

/** "tel:%2B1201…", "wa.me/7908…". */
export const linksAsNumbers: Respelling = (parts) =>
  replaced(parts, ({ kind, text }) => {
    const number = kind === 'link' && numberInLink(text);
    return number ? `, ${number}, ` : undefined;
  });

/** "… daxili 12 (kassa)": after a number, a suffix word may lead an extension whatever follows. */
export const suffixesAsExtensions = (parts: Parts, words: Vocabulary): string[] =>
  replaced(parts, ({ text }, before) =>
    hasNumber(before) && roleOf(text, words) === 'suffix' ? ' ext' : undefined,
  );

const SHORT_TAIL = /^[-.:=№( ]*(\d{1,6})[-) ]*$/;
const TAIL_BEFORE_HASH = /^\d{1,9}$/;

/** "… (Exte. 433)", "…*12", and the "123#" of a dialler. Gives the tail, and the text before. */
export function splitAtShortTail({ asides, between }: Parts): [string, string] | undefined {
  const { text, kind } = asides.at(-1)!;
  const [before = '', after = ''] = between.slice(-2);
  if (asides.length === 1 && text === '#' && !after && TAIL_BEFORE_HASH.test(before)) {
    return ['', before];
  }
  const tail = kind === 'remark' && !/[\d:]/.test(asides[0]!.text) && SHORT_TAIL.exec(after)?.[1];
  const isOneAside = between.slice(1, -1).every((part) => !/\d/.test(part));
  return tail && isOneAside ? [between[0]!, tail] : undefined;
}

const withoutEnd = (text: string) => text.replace(/[ (]\d[-.\d]{0,4}[-. ]{0,3}$/, '');
/** No room or house has a number that starts with 0. An area code has. */
const withoutStart = (text: string) => text.replace(/^[-.:№ ]{0,3}[1-9][-.\d]{0,4}[ )]/, '');

/** The numbers alone. A short number beside a word may be its own: "каб. 12", "24 часа". */
export const withoutRemarks: Respelling = (parts) => {
  const { asides, between, contents } = parts;
  // One stray character inside a number has taken the place of a digit: "722-1?-25".
  const isSlip = asides.some(
    ({ text }, at) =>
      /^[^*:,]$/u.test(text) && /\d$/.test(between[at]!) && /^[-.]?\d/.test(between[at + 1]!),
  );
  if (isSlip && !between.some(hasNumber)) return [];

  const trimmed = (trimStart: boolean, trimEnd: boolean) =>
    between.map((text, at) => {
      if (contents[at] !== 'numbers') return text;
      const rest = trimStart && at > 0 ? withoutStart(text) : text;
      return trimEnd && at < asides.length ? withoutEnd(rest) : rest;
    });
  const variants = [between, trimmed(false, true), trimmed(true, false), trimmed(true, true)];
  return [...new Set(variants.map((variant) => blanked({ ...parts, between: variant })))];
};
