/** Digits that follow the name of an identifier, such as an account's or a tax number. */
import type { Context } from '../read/context.js';
import { numberOf, readNumber } from '../read/number.js';
import type { Entry } from '../scan/entries.js';
import { digitCount, holds, LONGEST_LOCAL, SHORTEST_LOCAL, type Group } from '../scan/groups.js';
import { damageOf, isGroupedAsUsual } from './damage.js';

/** `certain` is a word such as "account". A `number` or some `initials` may as well lead a phone. */
type Name = 'certain' | 'number' | 'initials';

const CERTAIN = new Set(
  `id account acct order invoice reference ref reg registration licence license passport passcode pin
  zip postcode iban vat tax ein ssn abn kvk btw cvr siret siren nif cif cpf cnpj cep nip idnr hrb blz
  konto kontonummer kundennummer steuernummer заказ счёт счет паспорт индекс инн кпп огрн огрнип окпо
  бик снилс 〒`.split(/\s+/),
);
const NUMBER = /^(no|nr|number|номер|[№#]|\p{L}+nummer)$/iu;
const INITIALS = /^\p{Lu}{2,5}$/u;
/** Capitals that run into digits, as in DE89, open a code. */
const CODE = /^[A-Z]{2}\d/;

function nameAfter(name: Name | undefined, word: string, onwards: string): Name | undefined {
  if (CERTAIN.has(word.toLowerCase()) || CODE.test(onwards)) return 'certain';
  const own = NUMBER.test(word) ? 'number' : INITIALS.test(word) ? 'initials' : undefined;
  // "Account no." and "VAT GB" are as certain as their first word, and a colon changes nothing.
  return (own && name === 'certain') || (!own && !/\p{L}/u.test(word)) ? name : own;
}

function isIdentifier(name: Name, groups: Group[], context: Context): boolean {
  if (groups.some(({ gap, isLabelled }) => gap.plus || gap.close || isLabelled)) return false;
  if (digitCount(groups) < SHORTEST_LOCAL) return name === 'certain';
  const piece = readNumber(groups, undefined, context);
  const number = piece.local ? undefined : numberOf(piece);
  const isUsual = number
    ? groups.length > 1 && isGroupedAsUsual(piece, number, context.plan)
    : damageOf(piece, context);
  const { trunk } = context.plan.habits;
  const hasPrefix = number
    ? piece.digits.length > number.nationalLength
    : piece.digits.length > LONGEST_LOCAL && piece.digits[0] === trunk;
  const isWrittenAsPhone = hasPrefix || holds(piece, 'dash');
  if (name === 'certain') return !(isUsual && (number ? isWrittenAsPhone : hasPrefix));
  return !(isUsual || isWrittenAsPhone || (name === 'number' && number));
}

/** For the stretch before an entry's first aside and for that after each: whether it is an identifier. */
export function identifiersIn({ asides = [], groups }: Entry, context: Context): boolean[] {
  let name: Name | undefined;
  let next = 0;
  const after = asides.map(({ start, end }, at) => {
    name = nameAfter(name, context.text.slice(start, end), context.text.slice(start, end + 1));
    while (groups[next] && groups[next]!.end <= end) next++;
    const first = next;
    while (groups[next] && groups[next]!.end <= (asides[at + 1]?.start ?? Infinity)) next++;
    return !!name && next > first && isIdentifier(name, groups.slice(first, next), context);
  });
  return [false, ...after];
}
