import { LONGEST_TEXT, showCall } from '../phone.js';
import { isFound, MOST_MEANINGS, type Item, type Meaning, type Refused } from '../read/meaning.js';
import { plainCharacters } from '../scan/characters.js';
import { LONGEST_AREA_CODE } from '../scan/groups.js';

const STARTS_WITH_PLUS = /^\(?\+/;

export const spell = (meaning: Meaning, locale?: string): string =>
  meaning.map((call) => showCall(call, locale)).join(', ');

/** Whether a suggestion needs a comma, lest it be read as one with its `neighbour`. */
function needsComma(neighbour: Item, first: string, between: string, second: string): boolean {
  const plain = plainCharacters(between);
  if (plain.includes(',')) return false;
  if (STARTS_WITH_PLUS.test(second) && plain.endsWith(' ') && !/\p{L}$/u.test(first)) return false;
  // A slash or a known word parts whole numbers, if it stands apart or a plus follows.
  const isParted =
    / (\/|[&\p{L}]+[.:]*) /u.test(plain) || (plain === '/' && STARTS_WITH_PLUS.test(second));
  return !(isFound(neighbour) && neighbour.number.nationalLength > LONGEST_AREA_CODE && isParted);
}

/** A refusal's meanings as texts that can stand in its place, between the items beside it. */
export function suggestionsFor(
  { start, end, meanings }: Refused,
  [before, after]: [Item | undefined, Item | undefined],
  text: string,
  locale: string | undefined,
): string[] {
  const touchesAfter =
    after &&
    needsComma(after, '', text.slice(end, after.start), text.slice(after.start, after.start + 2));
  const room = LONGEST_TEXT - text.length + end - start;

  const suggestions = new Set<string>();
  for (const meaning of meanings) {
    if (suggestions.size === MOST_MEANINGS) break;
    if (meaning.some(({ number }) => number.barred)) continue;
    let spelled = spell(meaning, locale);
    const between = before ? text.slice(before.end, start) : '';
    // A plus that the suggestion drops may be all that kept the two apart.
    const dropsPlus =
      text[start] === '+' && !STARTS_WITH_PLUS.test(spelled) && /^[ /]+$/.test(between);
    const touchesBefore =
      before && (dropsPlus || needsComma(before, text[before.end - 1]!, between, spelled));
    if (spelled && touchesBefore) spelled = `, ${spelled}`;
    if (touchesAfter && (spelled || touchesBefore)) spelled += ',';
    if (spelled.length <= room) suggestions.add(spelled);
  }
  return [...suggestions];
}
