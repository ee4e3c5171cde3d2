/** Digits that follow the name of an identifier, such as an account's or a tax number. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { cutIntoNumbers } from '../read/cuts.js';
import { numberOf, readNumber, type Piece } from '../read/number.js';
import type { Entry } from '../scan/entries.js';
import { digitCount, holds, type Group } from '../scan/groups.js';
import { damageOf, isGroupedAsUsual } from './damage.js';

/**
 * A `noun` such as "account" says what its digits are, and so does a `code`, the DE89 of an IBAN.
 * The others may as well lead a phone number: a `desk` such as "order", `number` and `initials`.
 */
type Name = 'noun' | 'code' | 'desk' | 'number' | 'initials';

/**
 * A `lookalike` is an identifier whose digits make a whole phone number. `doubtful` digits are more
 * likely a phone number. `unlikely` ones may be a damaged one. None of these is stored or dropped unasked.
 */
export type Identity = 'identifier' | 'lookalike' | 'doubtful' | 'unlikely' | undefined;

const NOUNS = new Set(
  `id icq qq account acct invoice reference ref licence license passport passcode pin
  tracking zip postcode iban vat tax ein ssn abn kvk btw cvr siret siren nif cif cpf cnpj cep nip
  isbn nhs npi pnr idnr hrb blz konto kontonummer kundennummer steuernummer счёт счет паспорт индекс инн кпп огрн
  postfach dni krs regon rcs vergi p.iva єдрпоу 邮编 邮政编码 огрнип окпо бик снилс р/с к/с 〒`.split(
    /\s+/,
  ),
);
const DESK = /^(order|заказ)$/i;
const MOST_GROUPS = 7;
const LONGEST_NAME = 40;
const NUMBER = /^(no|nr|number|номер|[№#])$/iu;
const PHONE_BEFORE_NUMBER = /^(contact|office|home|work|direct|helpline|whatsapp)$/i;
/** These say what the digits are only before a word for "number". */
const NOUNS_BEFORE_NUMBER = new Set(
  `booking card case claim company confirmation contract employee membership org policy reg routing
  serial student ticket auftrag bestell kunden rechnung rechnungs договор`.split(/\s+/),
);
const INITIALS = /^\p{Lu}{2,5}$/u;
/** Capitals that run into digits, as in DE89, open a code. */
const CODE = /^[A-Z]{2}\d\d/;

/** "ivan1234567". Other scripts than the Latin one may put no space before a phone number. */
const JOINED_TO_LETTERS = /[a-z]_*\d+$/i;
/** "Skype: ivan.1234567", "@ivan_1234567". */
const HANDLE = /(?:: ?|@)[a-z][-\w.]*$/;

/** Unbroken digits that are part of a name. Only in a handle may they be a whole number. */
function identityAsName({ start }: Entry, [group, second]: Group[], context: Context): Identity {
  if (second || group!.isLabelled) return;
  const upToEnd = context.text.slice(Math.max(start, group!.start - LONGEST_NAME), group!.end);
  const isHandle = HANDLE.test(upToEnd);
  if (!isHandle && !JOINED_TO_LETTERS.test(upToEnd)) return;
  if (!wholeNumberOf(readNumber([group!], undefined, context))) return 'identifier';
  return isHandle ? 'lookalike' : undefined;
}

const isStrong = (name: Name | undefined) => name === 'noun' || name === 'code' || name === 'desk';

function nameAfter(name: Name | undefined, word: string, before: string, around: string) {
  // "ИНН/КПП" has two identifiers after it, and no phone number.
  if (
    CODE.test(around.slice(1)) ||
    (name === 'noun' && around[0] === '/' && NOUNS.has(word.toLowerCase()))
  )
    return 'code';
  if ([word, `${before}/${word}`, `${before}.${word}`].some((one) => NOUNS.has(one.toLowerCase())))
    return 'noun';
  if (DESK.test(word)) return 'desk';
  const isNumber = NUMBER.test(word) && !PHONE_BEFORE_NUMBER.test(before);
  if (isNumber && (name === 'desk' || NOUNS_BEFORE_NUMBER.has(before.toLowerCase()))) return 'noun';
  const own = isNumber ? 'number' : INITIALS.test(word) ? 'initials' : undefined;
  // "Account no." and "VAT GB" are as strong as their first word, and a colon changes nothing.
  return (own && isStrong(name)) || (!own && !/\p{L}/u.test(word)) ? name : own;
}

const wholeNumberOf = (piece: Piece) => (piece.local ? undefined : numberOf(piece));

/** The more a name says about its digits, the more they must look like a phone number to be one. */
function isWrittenAsPhone(piece: Piece, name: Name, { plan }: Context): boolean {
  const number = wholeNumberOf(piece);
  const isGrouped = piece.groups.length > 1;
  const hasPrefix = !!number && piece.digits.length > number.nationalLength;
  if (name === 'initials' && isGrouped) return true;
  if (!number) return false;
  const hasUsualGroups = isGrouped && isGroupedAsUsual(piece, number, plan);
  if (name === 'number' || name === 'initials') return hasPrefix || hasUsualGroups || number.mobile;
  if (name === 'desk') return hasPrefix || hasUsualGroups;
  return hasUsualGroups && (hasPrefix || holds(piece, 'dash'));
}

/** "PIN 411001 98765 43210": a phone number in its usual groups, with other digits before or after it. */
function holdsPhoneAtAnEnd(groups: Group[], context: Context): boolean {
  const counts = groups.slice(1, MOST_GROUPS).map((_, at) => at + 1);
  const runs = counts.flatMap((count) => [groups.slice(0, count), groups.slice(-count)]);
  return runs.some((run) => {
    const piece = readNumber(run, undefined, context);
    const number = wholeNumberOf(piece);
    return number && isGroupedAsUsual(piece, number, context.plan);
  });
}

/** "ИНН 7707083893 8 908 127-16-6": an unbroken identifier, and then a number with a slip in it. */
const endsInDamagedPhone = ([first, ...rest]: Group[], context: Context) =>
  first!.digits.length >= SHORTEST_LOCAL &&
  rest[0] &&
  damageOf(readNumber(rest, undefined, context), context);

function identityOf(name: Name, groups: Group[], context: Context): Identity {
  if (groups.some(({ gap, isLabelled }) => gap.plus || gap.close || isLabelled)) return;
  const pieces = cutIntoNumbers(groups, context);
  if (pieces.every((piece) => isWrittenAsPhone(piece, name, context))) return;
  const [piece] = pieces as [Piece];
  const holdsPhone =
    name !== 'code' && (holdsPhoneAtAnEnd(groups, context) || endsInDamagedPhone(groups, context));
  const isPair = (group?: Group) => group?.digits.length === 2;
  const hasPairs = groups.some((one, at) => one.gap.dash && isPair(one) && isPair(groups[at + 1]));
  const mayBePhone =
    holdsPhone || hasPairs || (piece.local && holds(piece, 'dash')) || damageOf(piece, context);
  const isWeak = name === 'initials' || (name === 'number' && wholeNumberOf(piece));
  if (isWeak || mayBePhone) return name === 'noun' && !holdsPhone ? 'unlikely' : 'doubtful';
  return name !== 'code' && pieces.length === 1 && wholeNumberOf(piece)
    ? 'lookalike'
    : 'identifier';
}

/** What the digits before an entry's first aside are, and those after each. */
export function identitiesIn(entry: Entry, context: Context): Identity[] {
  const { asides = [], groups } = entry;
  const words = asides.map(({ start, end }) => context.text.slice(start, end));
  const opensWithWords = !groups[0] || !asides[0] || groups[0].start >= asides[0].end;
  let name: Name | undefined;
  let next = 0;
  const after = asides.map(({ start, end }, at): Identity => {
    name = nameAfter(
      name,
      words[at]!,
      words[at - 1] ?? '',
      (context.text[start - 1] ?? ' ') + context.text.slice(start, end + 2),
    );
    while (groups[next] && groups[next]!.end <= end) next++;
    const first = next;
    while (groups[next] && groups[next]!.end <= (asides[at + 1]?.start ?? Infinity)) next++;
    const own = groups.slice(first, next);
    if (digitCount(own) >= SHORTEST_LOCAL)
      return name ? identityOf(name, own, context) : identityAsName(entry, own, context);
    // After a phone number, a few digits may be its extension: "… PIN 1234".
    return own.length && isStrong(name) && opensWithWords ? 'identifier' : undefined;
  });
  return [undefined, ...after];
}
