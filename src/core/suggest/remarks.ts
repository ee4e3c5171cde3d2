/** An entry with words in it, cut up so that they can be left out or respelled. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { digitsOf, plainCharacters } from '../scan/characters.js';
import type { Aside, Entry } from '../scan/entries.js';
import { identitiesIn, type Identity } from './identifiers.js';

/** What a stretch between asides holds: numbers, the code or the extension of some, or neither. */
type Content = 'numbers' | 'code' | 'extension' | 'identifier' | 'remark';

/** An entry, cut at what was set aside: `between` and `contents` have one more item than `asides`. */
export interface Parts {
  asides: { kind: Aside['kind']; text: string }[];
  between: string[];
  contents: Content[];
  identities: Identity[];
}

export const hasNumber = (text: string): boolean => digitsOf(text).length >= SHORTEST_LOCAL;

/** Any letters between asides are known words, such as that for an extension. */
const hasExtension = (text: string) => /[\p{L}#][-.:=№( ]*\d/u.test(text);
const isOnlyCode = (text: string) =>
  /^[^\p{L}]*\d\)[^\d]*$/u.test(text) &&
  /\(/.test(text) &&
  digitsOf(text).length <= SHORTEST_LOCAL + 1;

export function partsOf(entry: Entry, context: Context): Parts {
  const { start, end, asides = [] } = entry;
  const { text } = context;
  const starts = [start, ...asides.map((aside) => aside.end)];
  const between = starts.map((from, at) =>
    plainCharacters(text.slice(from, asides[at]?.start ?? end)),
  );
  const holdsNumbers = between.some(hasNumber);
  const identities = identitiesIn(entry, context);
  const contents = between.map((stretch, at): Content => {
    if (identities[at] === 'identifier' || identities[at] === 'lookalike') return 'identifier';
    if (at === 0 && holdsNumbers && isOnlyCode(stretch)) return 'code';
    if (hasNumber(stretch)) return 'numbers';
    return at === asides.length && holdsNumbers && hasExtension(stretch) ? 'extension' : 'remark';
  });
  return {
    asides: asides.map(({ kind, start, end }) => ({ kind, text: text.slice(start, end) })),
    between,
    contents,
    identities,
  };
}

/** The entry with only its numbers, and their codes and extensions, each in the place that it had. */
export const blanked = ({ asides, between, contents }: Parts): string =>
  between
    .map((text, at) => {
      const length = text.length + (asides[at]?.text.length ?? 0);
      if (contents[at] === 'remark' || contents[at] === 'identifier') return ' '.repeat(length);
      return (contents[at] === 'numbers' ? `${text}|` : text).padEnd(length);
    })
    .join('');

/** Fewer letters are too often a name, such as Sam or Mel. */
const TELLING_LETTERS = 4;

/** "Exte.", "добав.": an unknown word is a word for "extension", cut short. */
export function looksLikeExtension(word: string, { plan }: Context): boolean {
  const start = word.toLowerCase();
  if (start.length < TELLING_LETTERS) return false;
  return [...plan.vocabulary].some(
    ([known, role]) => role === 'extension' && known.startsWith(start),
  );
}
