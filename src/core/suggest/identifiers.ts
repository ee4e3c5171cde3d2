/** Digits that follow the name of an identifier, such as an account's or a tax number. */
import { SHORTEST_LOCAL } from '../lengths.js';
import type { Context } from '../read/context.js';
import { cutIntoNumbers } from '../read/cuts.js';
import { numberOf, readNumber, type Piece } from '../read/number.js';
import type { Entry } from '../scan/entries.js';
import { digitCount, holds, type Group } from '../scan/groups.js';
import { damageOf, isGroupedAsUsual } from './damage.js';

/** A `noun` is a word such as "account", and `code` the DE89 of an IBAN. A `number` or some `initials` may as well lead a phone. */
type Name = 'noun' | 'code' | 'number' | 'initials';

/** `doubtful` digits are offered as a phone number, but never stored or dropped unasked. */
export type Identity = 'identifier' | 'doubtful' | undefined;

const NOUNS = new Set(
  `id account acct order invoice reference ref licence license passport passcode pin
  tracking zip postcode iban vat tax ein ssn abn kvk btw cvr siret siren nif cif cpf cnpj cep nip
  idnr hrb blz konto kontonummer kundennummer steuernummer заказ счёт счет паспорт индекс инн кпп огрн
  огрнип окпо бик снилс р/с к/с 〒`.split(/\s+/),
);
const MOST_GROUPS = 7;
const NUMBER = /^(no|nr|number|номер|[№#])$/iu;
const PHONE_BEFORE_NUMBER = /^(contact|office|home|work|direct|helpline|whatsapp)$/i;
const INITIALS = /^\p{Lu}{2,5}$/u;
/** Capitals that run into digits, as in DE89, open a code. */
const CODE = /^[A-Z]{2}\d\d/;

const isStrong = (name: Name | undefined) => name === 'noun' || name === 'code';

function nameAfter(name: Name | undefined, word: string, before: string, onwards: string) {
  if (CODE.test(onwards)) return 'code';
  if ([word, `${before}/${word}`].some((one) => NOUNS.has(one.toLowerCase()))) return 'noun';
  const isNumber = NUMBER.test(word) && !PHONE_BEFORE_NUMBER.test(before);
  const own = isNumber ? 'number' : INITIALS.test(word) ? 'initials' : undefined;
  // "Account no." and "VAT GB" are as strong as their first word, and a colon changes nothing.
  return (own && isStrong(name)) || (!own && !/\p{L}/u.test(word)) ? name : own;
}

const wholeNumberOf = (piece: Piece) => (piece.local ? undefined : numberOf(piece));

/** After initials any groups or a prefix will do. After a name it takes usual groups, with a prefix or dashes. */
function isWrittenAsPhone(piece: Piece, name: Name, { plan }: Context): boolean {
  const number = wholeNumberOf(piece);
  const isGrouped = piece.groups.length > 1;
  const hasPrefix = !!number && piece.digits.length > number.nationalLength;
  if (name === 'initials') return isGrouped || hasPrefix;
  const isMarked = hasPrefix || holds(piece, 'dash');
  return !!number && isGrouped && isMarked && isGroupedAsUsual(piece, number, plan);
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
  return isWeak || mayBePhone ? 'doubtful' : 'identifier';
}

/** What the digits before an entry's first aside are, and those after each. */
export function identitiesIn({ asides = [], groups }: Entry, context: Context): Identity[] {
  const words = asides.map(({ start, end }) => context.text.slice(start, end));
  const opensWithWords = !groups[0] || groups[0].start >= asides[0]!.end;
  let name: Name | undefined;
  let next = 0;
  const after = asides.map(({ start, end }, at): Identity => {
    name = nameAfter(name, words[at]!, words[at - 1] ?? '', context.text.slice(start, end + 2));
    while (groups[next] && groups[next]!.end <= end) next++;
    const first = next;
    while (groups[next] && groups[next]!.end <= (asides[at + 1]?.start ?? Infinity)) next++;
    if (!name || next === first) return;
    if (digitCount(groups, first, next) >= SHORTEST_LOCAL)
      return identityOf(name, groups.slice(first, next), context);
    // After a phone number, a few digits may be its extension: "… PIN 1234".
    return isStrong(name) && opensWithWords ? 'identifier' : undefined;
  });
  return [undefined, ...after];
}
