/** Letters that Unicode does not take apart into a plainer one and an accent. */
const PLAINER: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
  ة: 'ه',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};

const HIRAGANA = /[ぁ-ゖ]/g;
const TO_KATAKANA = 0x60;

/** The marks that people leave out. Those of Indic scripts and Thai are vowels, and stay. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
const UNSPOKEN = /['’ʻʼ‘`.\u200c-\u200f]/g;

/** A name or a query as lower-case words with single spaces, and without accents. */
export const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(UNSPOKEN, '')
    .replace(/\p{L}/gu, (letter) => PLAINER[letter] ?? letter)
    .replace(HIRAGANA, (letter) => String.fromCharCode(letter.charCodeAt(0) + TO_KATAKANA))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
