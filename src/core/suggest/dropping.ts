/** What `dropRemarks` may leave out of a text. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { isFound, type Found } from '../read/entry.js';
import type { Entry } from '../scan/entries.js';
import { digitCount } from '../scan/groups.js';
import { HOURS_AMONG_WORDS } from '../scan/not-numbers.js';
import { askingAbout, type Item, type Question, type Reread } from './meaning.js';
import { blanked, looksLikeExtension, partsOf, type Parts } from './remarks.js';
import { keypadLettersAsDigits } from './respellings.js';

const ABOUT_WORDS = ['remark', 'no-number', 'stray-character'];
/** A house or a floor, but not the code of "800-FLOWERS". */
const ONE_SHORT_NUMBER = /^\D*\d{1,4}(?![-.]\p{L})\D*$/u;
/** Nine digits or more, in several groups. */
const MANY_IN_GROUPS = /^(?=.*\d\D+\d)(\D*\d){9}/;
export const POSTCODE =
  /^[-.: ]*(\d{5,6}|\d{5}-\d{3,4}|\d{4}-\d{3}|\d{3} \d{2,3}|\d\d-\d{3})[-. (]*$/;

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
export const remarksIn = ({ asides, between, contents }: Parts): string =>
  between
    .map((text, at) => (contents[at] === 'remark' ? text : ' ') + unlessDigits(asides[at]?.text))
    .join('')
    .replace(HOURS_AMONG_WORDS, '');

/** Whether the words lead to digits that may be an extension. */
export const mayLeadExtension = ({ asides, between, contents }: Parts, context: Context): boolean =>
  asides.some(
    ({ kind, text }, at) =>
      kind === 'extension' ||
      (/\d/.test(between[at + 1]!) &&
        contents[at + 1] !== 'numbers' &&
        looksLikeExtension(text, context)),
  );

/** What is left of an entry once its words have gone. */
interface Left {
  numbers: Item[];
  /** Digits have gone with the words, as an identifier. */
  lostIdentifier: boolean;
}

/** Nothing, if the entry has another fault than words, or more than words would go. */
export function leftWithoutWords(
  entry: Entry,
  context: Context,
  followsNumber: boolean,
  reread: Reread,
): Left | undefined {
  const parts = partsOf(entry, context);
  const { contents, between, identities } = parts;
  const mayHidePhone = (content: string, at: number) =>
    content === 'identifier' && MANY_IN_GROUPS.test(between[at]!);
  const mayBePhone =
    identities.some((one) => one && one !== 'identifier') || contents.some(mayHidePhone);
  if (mayBePhone || mayLeadExtension(parts, context)) return;
  if (keypadLettersAsDigits(parts).some((text) => reread(text, context).every(isFound))) return;

  const dropped = remarksIn(parts);
  const isAddress = !followsNumber && ONE_SHORT_NUMBER.test(dropped);
  if (/\d/.test(dropped) && (contents.includes('numbers') || !isAddress)) return;
  const items = reread(blanked(parts), context);
  if (!items.every(isFound) || items.some((item) => mayBePostcode(item, entry))) return;
  const numbers = items.map((one) => ({
    ...one,
    start: one.start + entry.start,
    end: one.end + entry.start,
  }));
  return { numbers, lostIdentifier: contents.includes('identifier') };
}

/** Whether the words mean nothing: they are no link, letters for digits, or the name of another phone. */
export const hasOnlyRemarks = ({ reason, meanings }: Question, { lostIdentifier }: Left): boolean =>
  ABOUT_WORDS.includes(reason!) && !(lostIdentifier && meanings.length > 1);

/** "Тверь, 170100, ул. Советская, 5": digits by themselves, in the middle of an address. */
export function mayBeInAddress(entries: Entry[], at: number, text: string): boolean {
  const { start, end, extension } = entries[at]!;
  const isAmongWords = isOnlyWords(entries[at - 1]) || isOnlyWords(entries[at + 1]);
  return isAmongWords && !extension && POSTCODE.test(text.slice(start, end));
}
