/** Which digits belong to an address. A postcode looks like a local number, so the words around it decide. */
import { numberOf, readNumber } from '../../core/read/number.js';
import { hasEnoughDigits, POSTCODE, remarksIn } from '../../core/suggest/dropping.js';
import type { Phrase } from './phrases.js';

/** A house number that no comma parts from the postcode: "Via Roma 15 - 20121 Milano". */
const HOUSE_BEFORE = /^[-.: ]*\d{1,4}[-./]* [-./ ]*(?=\d{4})/;
const FOUR_DIGITS = /^\d{4} *$/;
const HOUSE = /^[^:@_]*(?<![\p{L}\d])\d[^:@_]*$/u;
/** "г. Омск", "ул. Ленина". */
const ABBREVIATED_PLACE = /(?<!\p{L})\p{Ll}{1,3}\. ?\p{Lu}\p{Ll}/u;
/** The kinds of street whose house number comes first, and may have a comma after it. */
const STREET =
  /^(rue|avenue|av|bd|boulevard|place|quai|allée|chemin|impasse|route|cours)\b|\b(street|st|road|rd|lane|avenue|marg)\.?$/i;
/** Words that say whose number it is. Any in lower case does too, since a town has a capital. */
const OF_PHONE =
  /^(раб|дом|офис|рабочий|домашний|при[её]мная|office|work|home|direct|büro|privat|bureau|oficina|casa|ufficio)$/iu;
const LOWER_CASE = /^\p{Ll}{3}/u;
const POSTCODE_NAME = /(^|\P{L})(cep|zip|postcode|pin|plz|cap|индекс|邮编|邮政编码|〒)[-.:： ]*$/iu;
/** "530-0001 大阪市". */
const JAPANESE = /^\D{0,2}\d{3}-\d{4} ?\p{Script=Han}{2,3}[都道府県市]/u;
/** In Russia, the cities that have six-digit numbers mostly have postcodes like this. */
const OF_RUSSIAN_CITY = /^[1-6]\d\d[01]\d\d$/;
const CAPITALISED = /^\p{Lu}/u;
const STATE = /^\p{Lu}{2,3}$/u;
/** Only so many words and marks on each side are looked at, so that a long phrase takes linear time. */
const NEAR = 8;

const wordsAmong = (asides: { text: string }[]) =>
  asides.map(({ text }) => text).filter((text) => /^\p{L}/u.test(text));

const isOfPhone = (word = '') => OF_PHONE.test(word) || LOWER_CASE.test(word);

export const isOnlyWords = (phrase: Phrase | undefined): phrase is Phrase =>
  !!phrase?.entry.asides && !phrase.parts.contents.includes('numbers');

export const isShort = (phrase: Phrase | undefined): boolean =>
  !!phrase && !phrase.entry.asides && !hasEnoughDigits(phrase.entry);

const hasHouse = ({ entry, parts }: Phrase) => !!entry.asides && HOUSE.test(remarksIn(parts));

/** Whether a phrase is a street whose house number must be the digits before it. */
export function lacksItsHouse(phrases: Phrase[], at: number): boolean {
  const [phrase, next] = phrases.slice(at, at + 2);
  if (!isOnlyWords(phrase) || phrase.opensLine) return false;
  return STREET.test(phrase.text) && !phrase.entry.groups.length && !isShort(next);
}

/** "12, rue de la Paix": a house number, though it may stand where an ending would. */
export function leadsStreet(phrases: Phrase[], at: number): boolean {
  const [phrase, next] = phrases.slice(at, at + 2);
  const opensLineOfWords = phrase!.opensLine && isOnlyWords(next) && !next.opensLine;
  return opensLineOfWords || lacksItsHouse(phrases, at + 1);
}

function isStreet(phrases: Phrase[], at: number): boolean {
  const phrase = phrases[at];
  if (!phrase) return false;
  if (isShort(phrase)) return isOnlyWords(phrases[at - 1]) || leadsStreet(phrases, at);
  return hasHouse(phrase) || ABBREVIATED_PLACE.test(phrase.text);
}

/** A stretch of a phrase that is written as postcodes are. */
interface Postcode {
  phrase: Phrase;
  stretch: number;
  /** Otherwise it may as well be a local number. */
  isCertain: boolean;
}

/** Whether bare digits have a street beside them, or one word that may be a town. */
function standsByPlace(phrases: Phrase[], at: number, mayBeLocal: boolean): boolean {
  const { text, context, opensLine } = phrases[at]!;
  const isTown = (phrase: Phrase | undefined) =>
    isOnlyWords(phrase) && /^\p{Lu}[-\p{L}]+$/u.test(phrase.text) && !isOfPhone(phrase.text);
  const isPlace = (other: number) => isTown(phrases[other]) || isStreet(phrases, other);
  if (context.plan.habits.callingCode === '7' && mayBeLocal) {
    const leadsTown = isTown(phrases[at + 1]) && !phrases[at + 1]!.opensLine;
    return OF_RUSSIAN_CITY.test(text) ? isPlace(at - 1) || isPlace(at + 1) : leadsTown;
  }
  return (!opensLine && isPlace(at - 1)) || (!phrases[at + 1]?.opensLine && isPlace(at + 1));
}

function looksLikePostcode({ parts, groups, entry, context }: Phrase, stretch: number): boolean {
  const own = groups[stretch]!;
  const text = parts.between[stretch]!;
  const rest = text.replace(HOUSE_BEFORE, '');
  const isShaped =
    POSTCODE.test(text) || POSTCODE.test(rest) || (rest !== text && FOUR_DIGITS.test(rest));
  if (parts.contents[stretch] !== 'numbers' || !isShaped || !own[0] || own[0].isLabelled)
    return false;
  const piece = readNumber(own, undefined, context);
  const isWhole = !piece.local && numberOf(piece) && (piece.plus || own.length > 1);
  return !isWhole && (!entry.extension || (!!entry.asides && stretch < entry.asides.length));
}

function asPostcode(
  phrases: Phrase[],
  at: number,
  stretch: number,
  { isSignature, isInStreet }: { isSignature: boolean; isInStreet: boolean },
): Postcode | undefined {
  const phrase = phrases[at]!;
  const postcode = (isCertain: boolean) => ({ phrase, stretch, isCertain });
  if (phrase.groups[stretch]![0] === phrase.entry.groups[0] && JAPANESE.test(phrase.text))
    return postcode(true);
  if (!looksLikePostcode(phrase, stretch)) return;
  const { parts, groups, context, entry } = phrase;
  const first = Math.max(0, stretch - NEAR);
  const from = first ? entry.asides![first]!.start : entry.start;
  if (POSTCODE_NAME.test(context.text.slice(from, groups[stretch]![0]!.start)))
    return postcode(true);
  const before = wordsAmong(parts.asides.slice(first, stretch));
  const after = wordsAmong(parts.asides.slice(stretch, stretch + NEAR));
  const hasRemark = parts.between[stretch]!.includes('(') || isOfPhone(after[0]);
  if (isOfPhone(before.at(-1)) || hasRemark) return;
  const hasHouseBefore =
    HOUSE_BEFORE.test(parts.between[stretch]!) && before.length > 0 && after.length > 0;
  if (hasHouseBefore || isInStreet) return postcode(true);

  // A country's letter may come first: "D-80331 München".
  const leadsTown = before.join('').length <= 1 && CAPITALISED.test(after[0] ?? '');
  const mayBeLocal = !!numberOf(readNumber(groups[stretch]!, context.area, context));
  const isByPlace = !entry.asides && standsByPlace(phrases, at, mayBeLocal);
  if (mayBeLocal) return (leadsTown || isByPlace) && isSignature ? postcode(false) : undefined;
  // These digits complete to no number. Without `phone-code` that says little.
  const isAmongWords = entry.asides || isOnlyWords(phrases[at - 1]) || isOnlyWords(phrases[at + 1]);
  const isTelling =
    context.plan.phoneCodes.length ||
    isSignature ||
    leadsTown ||
    isByPlace ||
    // "New Delhi-110001".
    /^ ?-/.test(parts.between[stretch]!) ||
    STATE.test(before.at(-1) ?? '');
  return isAmongWords && isTelling ? postcode(true) : undefined;
}

/** The stretches of each phrase that are postcodes. One that may be a local number counts only if no other could be the address's. */
export function postcodesIn(phrases: Phrase[]): Map<Phrase, Set<number>> {
  // A list of names and numbers has neither links nor words with other digits.
  const isOfSignature = (phrase: Phrase) =>
    phrase.parts.asides.some(({ kind }) => kind === 'link') ||
    (isOnlyWords(phrase) && phrase.entry.groups.length > 0);
  const streets = phrases.map((_, at) => isStreet(phrases, at));
  const isSignature = streets.includes(true) || phrases.some(isOfSignature);
  const all = phrases.flatMap((phrase, at) => {
    const around = { isSignature, isInStreet: streets[at]! };
    return phrase.groups.flatMap((_, stretch) => asPostcode(phrases, at, stretch, around) ?? []);
  });
  const hasPhone = phrases.some(
    (phrase) => phrase !== all[0]?.phrase && phrase.parts.contents.includes('numbers'),
  );
  const isOnlyOne = all.length === 1 && hasPhone;
  const postcodes = new Map<Phrase, Set<number>>();
  for (const { phrase, stretch, isCertain } of all)
    if (isCertain || isOnlyOne)
      postcodes.set(phrase, (postcodes.get(phrase) ?? new Set<number>()).add(stretch));
  return postcodes;
}
