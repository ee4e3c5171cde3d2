/** What `dropRemarks` and "Keep only these numbers" may leave out of a text. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { isFound, type Found } from '../read/entry.js';
import type { Entry } from '../scan/entries.js';
import { digitCount } from '../scan/groups.js';
import { HOURS_AMONG_WORDS } from '../scan/not-numbers.js';
import { askingAbout, type Item, type Question, type Reread } from './meaning.js';
import { blanked, looksLikeExtension, partsOf, type Parts } from './remarks.js';
import { keypadLettersAsDigits } from './respellings.js';

/** `unattended` asks about all that may be a phone number. `confirmed` is for a person who sees the result. */
export type Dropping = 'unattended' | 'confirmed';

const ABOUT_WORDS = ['remark', 'no-number', 'stray-character'];
/** A house or a floor, but not the code of "800-FLOWERS". */
const ONE_SHORT_NUMBER = /^\D*\d{1,4}(?![-.]\p{L})\D*$/u;
/** "26 касса" after a number may be an ending with a remark. "26 High Street" is not. */
const ENDING_AND_WORD = /^\W*\d[-\d]*\P{L}*\p{L}*\P{L}*$/u;
/** Nine digits or more, in several groups. */
const MANY_IN_GROUPS = /^(?=.*\d\D+\d)(\D*\d){9}/;
const POSTCODE = /^[-.: ]*(\d{5,6}|\d{5}-\d{3,4}|\d{3} \d{2,3}|\d\d-\d{3})[-. (]*$/;

export const hasEnoughDigits = (entry: Entry | undefined) =>
  digitCount(entry?.groups ?? []) >= SHORTEST_LOCAL;
const isOnlyWords = (entry: Entry | undefined) => !!entry?.asides && !hasEnoughDigits(entry);
const hasLabel = ({ groups }: Entry) => groups.some(({ isLabelled }) => isLabelled);

/** Unbroken digits with no label may as well be a postcode, if they only complete to a number. */
const mayBePostcode = ({ piece }: Item, entry: Entry) =>
  piece?.local && piece.groups.length === 1 && !hasLabel(entry);

export const unlessPostcode = (found: Found, context: Context): Item =>
  mayBePostcode(found, found.entry) ? askingAbout(found, [found.number], context) : found;

const unlessDigits = (aside = '') => (/\d/.test(aside) ? ' ' : aside);

/** The words that go, less the digits that are accounted for: a time, a date, an address, an identifier. */
const remarksIn = ({ asides, between, contents }: Parts): string =>
  between
    .map((text, at) => (contents[at] === 'remark' ? text : ' ') + unlessDigits(asides[at]?.text))
    .join('')
    .replace(HOURS_AMONG_WORDS, '');

/** Whether the words lead to digits that may be an extension, or may spell a number themselves. */
function mayBelongToNumber(parts: Parts, context: Context, reread: Reread): boolean {
  const leadsExtension = ({ kind, text }: Parts['asides'][number], at: number) =>
    kind === 'extension' ||
    (/\d/.test(parts.between[at + 1]!) &&
      parts.contents[at + 1] !== 'numbers' &&
      looksLikeExtension(text, context));
  const isNumber = (text: string) => reread(text, context).every(isFound);
  return parts.asides.some(leadsExtension) || keypadLettersAsDigits(parts).some(isNumber);
}

/** The numbers of an entry whose only fault is words. Nothing, if it has any other. */
export function numbersAmongWords(
  { entry, reason, context, meanings }: Question,
  followsNumber: boolean,
  dropping: Dropping,
  reread: Reread,
): Item[] | undefined {
  const isConfirmed = dropping === 'confirmed';
  const found = partsOf(entry, context);
  // After a word in lower case, such as "склад", the digits are that place's number.
  const isPostcode = (at: number) =>
    isConfirmed &&
    !hasLabel(entry) &&
    POSTCODE.test(found.between[at]!) &&
    !/^\p{Ll}{3}/u.test(found.asides[at - 1]?.text ?? '');
  const contents = found.contents.map((content, at) => (isPostcode(at) ? 'identifier' : content));
  const parts = { ...found, contents };
  const isAboutWords =
    ABOUT_WORDS.includes(reason!) ||
    (isConfirmed && reason !== 'link' && reason !== 'letters' && !contents.includes('numbers'));
  const mayHidePhone = (content: string, at: number) =>
    content === 'identifier' && (meanings.length > 1 || MANY_IN_GROUPS.test(found.between[at]!));
  const mayBePhone =
    !isConfirmed && (found.isDoubtful || found.hasLookalike || contents.some(mayHidePhone));
  if (!isAboutWords || mayBePhone || mayBelongToNumber(parts, context, reread)) return;

  const dropped = remarksIn(parts);
  const isAddress = isConfirmed
    ? !(followsNumber && ENDING_AND_WORD.test(dropped))
    : !followsNumber && ONE_SHORT_NUMBER.test(dropped);
  if (/\d/.test(dropped) && (contents.includes('numbers') || !isAddress)) return;
  const items = reread(blanked(parts), context);
  if (!items.every(isFound) || (!isConfirmed && items.some((item) => mayBePostcode(item, entry))))
    return;
  return items.map((one) => ({
    ...one,
    start: one.start + entry.start,
    end: one.end + entry.start,
  }));
}

/** "Тверь, 170100, ул. Советская, 5": digits by themselves, in the middle of an address. */
export function isPartOfAddress(entries: Entry[], at: number, text: string): boolean {
  const entry = entries[at]!;
  if (entry.extension || hasLabel(entry)) return false;
  // Before more digits, a short entry may be their area code.
  const endsAddress = !entries[at + 1] || !!entries[at + 1]!.asides;
  if (!hasEnoughDigits(entry)) return isOnlyWords(entries[at - 1]) && endsAddress;
  const isAmongWords = isOnlyWords(entries[at - 1]) || isOnlyWords(entries[at + 1]);
  return isAmongWords && POSTCODE.test(text.slice(entry.start, entry.end));
}
