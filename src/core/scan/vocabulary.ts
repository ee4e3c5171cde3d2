import { locales } from '../../locales/index.js';
import { matchAt } from './characters.js';

/**
 * What a word does in a list of numbers: a `label` says what kind of line follows, `code` names
 * an area code, `join` stands between two numbers, and `range` between the ends of a run. A `suffix`
 * leads an extension only between a number and a few last digits, and is a remark anywhere else.
 */
export type Role = 'label' | 'code' | 'join' | 'range' | 'extension' | 'suffix';

/** Lower-case words by role, with spaces between. */
export type Words = Partial<Record<Role, string>>;
export type Vocabulary = ReadonlyMap<string, Role>;

export const WORD = /[\p{L}\p{M}]+|[#&~]/uy;

export const RUSSIAN_AND_ENGLISH: Words = {
  label: `т ф тф тлф тел телефон телефоны телефакс моб мобильный сот сотовый факс
    t f tf tel ph phone phones telephone telephones landline fax telefax mob mobile cell
    cellphone callto hotline`,
  code: 'код',
  join: 'и или либо and or &',
  range: 'до по to thru through ~',
  extension: `доб добавочный добавочные доп вн внутр внутренний внутренние х
    ext exts extn extns extension extensions x #`,
};

/**
 * The words that our other languages show before an extension, less those marked
 * `isExtensionSuffix`. With these, a server reads shown text though it has loaded no language.
 */
export const SHOWN_BEFORE_EXTENSIONS: Words = {
  suffix: `تحويلة дад вътр klapka lokalnr durchwahl εσωτ داخلی alanumero poste שלוחה
    एक्सटेंशन mellék ekst int 内線 ішкі 내선 internnr toestel wew ramal ankn ต่อ dahili
    дод ichki nhánh 分機 分机`,
};

export function vocabularyOf(...lists: Words[]): Vocabulary {
  const vocabulary = new Map<string, Role>();
  for (const [role, words] of lists.flatMap((list) => Object.entries(list))) {
    for (const word of words?.split(/\s+/) ?? []) vocabulary.set(word, role as Role);
  }
  return vocabulary;
}

/** The field shows a loaded language's word before an extension, and must read it back. */
function roleInLoadedLanguages(word: string): Role | undefined {
  const having = [...locales.values()].filter(
    ({ extension }) => matchAt(WORD, extension.toLowerCase(), 0)?.[0] === word,
  );
  if (having.length)
    return having.every((locale) => locale.isExtensionSuffix) ? 'suffix' : 'extension';
}

/** Nothing, for a word that the reader does not know. */
export function roleOf(written: string, vocabulary: Vocabulary): Role | undefined {
  const word = written.toLowerCase().normalize();
  const role = vocabulary.get(word);
  // A page's own language may have one of our suffixes as its word.
  return role && role !== 'suffix' ? role : (roleInLoadedLanguages(word) ?? role);
}
