import type { Context } from '../read/context.js';
import { isFound } from '../read/entry.js';
import { plainCharacters } from '../scan/characters.js';
import type { Entry } from '../scan/entries.js';
import { digitCount, SHORTEST_LOCAL } from '../scan/groups.js';
import type { Role } from '../scan/vocabulary.js';
import type { ProblemReason } from '../types.js';
import { together, type Item, type Offer, type Question, type Reread } from './meaning.js';
import { asExtensionOf } from './extensions.js';
import { withRemarksBlanked, type Parts } from './remarks.js';
import {
  codeInFront,
  exponentsInFull,
  keypadLettersAsDigits,
  linksAsNumbers,
  lookalikesAsDigits,
  oddMarksAsDashes,
  splitAtShortTail,
  withoutRemarks,
  type Respelling,
} from './respellings.js';

const TELLING_LETTERS = 3;

/** Those that turn what was set aside into digits. They are tried before it is called a remark. */
const INTO_DIGITS: [Respelling, ProblemReason?][] = [
  [linksAsNumbers, 'link'],
  [exponentsInFull],
  [lookalikesAsDigits, 'letters'],
  [keypadLettersAsDigits, 'letters'],
  [codeInFront],
  [oddMarksAsDashes, 'stray-character'],
];

function partsOf({ start, end, asides = [] }: Entry, text: string): Parts {
  const starts = [start, ...asides.map((aside) => aside.end)];
  return {
    asides: asides.map(({ kind, start, end }) => ({ kind, text: text.slice(start, end) })),
    between: starts.map((from, at) => plainCharacters(text.slice(from, asides[at]?.start ?? end))),
  };
}

/** The first text that reads with no question, or else the first that may be numbers. */
function readBest(texts: string[], context: Context, reread: Reread) {
  let best: (Offer & { sure: boolean }) | undefined;
  for (const text of texts) {
    const items = reread(text, context);
    const { area } = items.at(-1) ?? context;
    const borrows = items.some((item) => item.borrows);
    const offer = { meanings: together(items), area, borrows, sure: items.every(isFound) };
    if (offer.sure) return offer;
    if (!best || (!best.meanings.length && offer.meanings[0]?.length)) best = offer;
  }
  return best;
}

/** An unknown word before a short tail may be a word for "extension". */
function asExtension(parts: Parts, context: Context, reread: Reread): Offer | undefined {
  const [before, tail] = splitAtShortTail(parts) ?? [];
  const { owner } = context;
  if (!tail) return;
  if (/\d/.test(before!)) return readBest([`${before} x${tail}`], context, reread);
  return owner && { meanings: [asExtensionOf(owner, tail, context)], isTail: true };
}

/** "Exte.", "добав.": an unknown word starts as a word for "extension" does, or is the start of one. */
function looksLikeExtension({ asides }: Parts, { plan }: Context): boolean {
  const start = asides[0]!.text.toLowerCase().slice(0, TELLING_LETTERS);
  const startsSo = ([word, role]: [string, Role]) => role === 'extension' && word.startsWith(start);
  return start.length === TELLING_LETTERS && [...plan.vocabulary].some(startsSo);
}

/** All that an entry with unknown words, symbols or links in it may mean. */
export function offerForWords(entry: Entry, context: Context, reread: Reread | undefined): Offer {
  const nothing = { meanings: [] };
  if (!reread) return nothing;
  const parts = partsOf(entry, context.text);

  const isSpreadsheet = parts.asides.some(({ kind }) => kind === 'spreadsheet');
  const bare = isSpreadsheet ? undefined : readBest(withoutRemarks(parts), context, reread);
  const bareNumbers = bare?.sure && bare.meanings[0]!.length ? bare.meanings : undefined;

  for (const [respell, reason] of INTO_DIGITS) {
    const offer = readBest(respell(parts), context, reread);
    // Any word gives digits on a keypad, so those must fit exactly, and be needed.
    const isKeypad = respell === keypadLettersAsDigits;
    const fits = offer?.sure ? !(isKeypad && bareNumbers) : !isKeypad && !bareNumbers;
    if (!offer?.meanings[0]?.length || !fits) continue;
    const others = reason === 'letters' ? (bareNumbers ?? []) : [];
    return { ...offer, reason, meanings: [...offer.meanings, ...others] };
  }
  if (!bare) return nothing;

  const extended = asExtension(parts, context, reread);
  // Digits that end in "#" are keyed in during a call, and are never a number of their own.
  if (extended && parts.asides[0]!.text === '#')
    return { ...extended, reason: 'unclear-extension' };
  const isStray = parts.asides.every(({ text }) => !/[\p{L}\p{N}]/u.test(text));
  const reason =
    bare.meanings[0]?.length === 0 ? 'no-number' : isStray ? 'stray-character' : 'remark';
  if (!extended?.meanings.length || (!context.extensions && bare.meanings.length))
    return { ...bare, reason };

  // Brackets are the usual place for a remark: "(каб. 12)".
  const isRemarkFirst =
    bare.meanings.length && /\($/.test(parts.between[0]!) && !looksLikeExtension(parts, context);
  const [first, second] = isRemarkFirst ? [bare, extended] : [extended, bare];
  const meanings = [first.meanings[0]!, ...second.meanings, ...first.meanings.slice(1)];
  return {
    ...first,
    meanings,
    isTail: extended.isTail,
    reason: isRemarkFirst ? reason : 'unclear-extension',
  };
}

/** The numbers of an entry whose only fault is words. Nothing, if it has any other. */
export function numbersAmongWords(
  { entry, reason, context }: Question,
  before: Entry | undefined,
  reread: Reread,
): Item[] | undefined {
  if (reason !== 'remark' && reason !== 'no-number' && reason !== 'stray-character') return;
  const parts = partsOf(entry, context.text);
  // Where lengths vary, the digits before "PIZZA" may be a number both with it and without.
  if (readBest(keypadLettersAsDigits(parts), context, reread)?.sure) return;
  const blanked = withRemarksBlanked(parts, digitCount(before?.groups ?? []) >= SHORTEST_LOCAL);
  const items = blanked === undefined ? undefined : reread(blanked, context);
  if (!items?.every(isFound)) return;
  return items.map((one) => ({
    ...one,
    start: one.start + entry.start,
    end: one.end + entry.start,
  }));
}
