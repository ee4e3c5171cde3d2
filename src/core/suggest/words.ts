import type { Context } from '../read/context.js';
import { isFound } from '../read/entry.js';
import type { Entry } from '../scan/entries.js';
import type { ProblemReason } from '../types.js';
import { combined, type Offer, type Reread } from './meaning.js';
import { asTail } from './extensions.js';
import { looksLikeExtension, partsOf, type Parts } from './remarks.js';
import {
  keypadLettersAsDigits,
  linksAsNumbers,
  lookalikesAsDigits,
  oddMarksAsDashes,
  splitAtShortTail,
  suffixesAsExtensions,
  withoutRemarks,
  type Respelling,
} from './respellings.js';

/** Those that turn what was set aside into digits. They are tried before it is called a remark. */
const INTO_DIGITS: [Respelling, ProblemReason][] = [
  [linksAsNumbers, 'link'],
  [lookalikesAsDigits, 'letters'],
  [keypadLettersAsDigits, 'letters'],
  [oddMarksAsDashes, 'stray-character'],
];

/** The first text that reads with no question, or else the first that may be numbers. */
function readBest(texts: string[], context: Context, reread: Reread) {
  let best: (Offer & { sure: boolean }) | undefined;
  for (const text of texts) {
    const items = reread(text, context);
    const { area } = items.at(-1) ?? context;
    const borrows = items.some((item) => item.borrows);
    const offer = { meanings: combined(items), area, borrows, sure: items.every(isFound) };
    if (offer.sure) return offer;
    if (!best || (!best.meanings.length && offer.meanings[0]?.length)) best = offer;
  }
  return best;
}

/** An unknown word before a short tail may be a word for "extension". */
function asExtension(parts: Parts, context: Context, reread: Reread): Offer | undefined {
  const [before, tail] = splitAtShortTail(parts) ?? [];
  if (!tail) return;
  if (!/\d/.test(before!)) return context.owner && asTail(tail, context);
  return { ...readBest([`${before} x${tail}`], context, reread)!, reason: 'unclear-extension' };
}

/** What is left without the identifiers comes first. If they make one more number, that is offered too. */
function withIdentifiers(bare: Offer, parts: Parts, context: Context, reread: Reread): Offer {
  const contents = parts.contents.map((one) => (one === 'identifier' ? 'numbers' : one));
  const all = readBest(withoutRemarks({ ...parts, contents }), context, reread);
  const count = bare.meanings[0]?.length;
  const asPhone = all?.sure ? all.meanings.filter(({ length }) => length - 1 === count) : [];
  // To lose a number is worse than to be offered a wrong one, so a whole number gets no Remove.
  if (!count && asPhone.length && parts.identities.includes('lookalike'))
    return { ...bare, reason: 'remark', meanings: asPhone };
  return { ...bare, meanings: [...bare.meanings, ...asPhone] };
}

/** All that an entry with unknown words, symbols or links in it may mean. */
export function offerForWords(entry: Entry, context: Context, reread: Reread | undefined): Offer {
  const nothing = { meanings: [] };
  if (!reread) return nothing;
  const parts = partsOf(entry, context);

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
  const isStray = parts.asides.every(({ text }) => !/[\p{L}\p{N}]/u.test(text));
  const reason =
    bare.meanings[0]?.length === 0 ? 'no-number' : isStray ? 'stray-character' : 'remark';
  const suffixed = readBest(suffixesAsExtensions(parts, context.plan.vocabulary), context, reread);
  const asRemark: Offer = {
    ...bare,
    reason,
    meanings: [...(suffixed?.meanings ?? []), ...bare.meanings],
  };
  if (parts.contents.includes('identifier'))
    return withIdentifiers(asRemark, parts, context, reread);

  const extended = asExtension(parts, context, reread);
  // Digits that end in "#" are keyed in during a call, and are never a number of their own.
  if (extended && parts.asides[0]!.text === '#') return extended;
  if (!extended?.meanings.length || (!context.extensions && bare.meanings.length)) return asRemark;

  // Brackets are the usual place for a remark: "(каб. 12)".
  const isRemarkFirst =
    bare.meanings.length &&
    /\($/.test(parts.between[0]!) &&
    !looksLikeExtension(parts.asides[0]!.text, context);
  const [first, second] = isRemarkFirst ? [asRemark, extended] : [extended, asRemark];
  const meanings = [first.meanings[0]!, ...second.meanings, ...first.meanings.slice(1)];
  return { ...first, meanings, isTail: extended.isTail };
}
