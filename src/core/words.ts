import { locales } from '../locales/index.js';

const SEPARATOR = /^(и|или|and|or)$/;
const LABEL =
  /^([тфtf]|тлф|тел(ефоны?)?|моб(ильный)?|сот(овый)?|факс|tel|ph|(tele)?(phones?|fax)|mob(ile)?|cell|callto)$/;
const EXTENSION = /^([#xх]|доб(авочный)?|вн(утр(енний)?)?|ext(n|ension)?)$/;

export const LETTERS = /[\p{L}\p{M}]+|#/uy;

function isLoadedExtensionWord(word: string): boolean {
  return [...locales.values()].some(({ extension }) => {
    LETTERS.lastIndex = 0;
    return LETTERS.exec(extension.toLowerCase())?.[0] === word;
  });
}

/** What a word does in a list of numbers. Nothing, if it is one that the reader does not know. */
export function roleOf(written: string): 'separator' | 'label' | 'extension' | undefined {
  const word = written.toLowerCase();
  if (SEPARATOR.test(word)) return 'separator';
  if (LABEL.test(word)) return 'label';
  if (EXTENSION.test(word) || isLoadedExtensionWord(word)) return 'extension';
}
