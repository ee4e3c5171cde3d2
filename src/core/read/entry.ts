import { isNumber } from '../plans/plan.js';
import type { Entry } from '../scan/entries.js';
import { LONGEST_EXTENSION, type Extension } from '../scan/extensions.js';
import { RANGE } from '../scan/groups.js';
import { offerForDigits } from '../suggest/digits.js';
import { asExtensionOf, withExtensions } from '../suggest/extensions.js';
import type { ProblemCode } from '../types.js';
import { areaOfDamaged } from './area.js';
import { cutIntoNumbers } from './cuts.js';
import { weigh } from './doubts.js';
import { isFound, meaningsOf, type Context, type Item } from './meaning.js';
import type { Piece } from './number.js';

/** Whether the piece would read otherwise without the landline before it. */
function borrows({ local, reading, areaBefore }: Piece, { plan }: Context): boolean {
  if (!local || !areaBefore) return false;
  return !(isNumber(reading) && plan.phoneCode && reading.digits.startsWith(plan.phoneCode));
}

function toItem(piece: Piece, context: Context): Item {
  const { start, end, reading } = piece;
  const borrowed = borrows(piece, context);
  if (isNumber(reading)) {
    context.area = piece.area;
    if (reading.barred)
      return { start, end, borrows: borrowed, code: reading.barred, meanings: [] };
    return { start, end, borrows: borrowed, number: reading, extension: undefined };
  }
  const { area, ...offer } = offerForDigits(piece, reading, context);
  const hasOwnArea = piece.area !== piece.areaBefore || piece.local || offer.isTail;
  context.area = area ?? (hasOwnArea ? piece.area : areaOfDamaged(piece, context.plan));
  const code = piece.gaps & RANGE ? 'invalid-characters' : reading.code;
  return { start, end, borrows: borrowed || !!(area && area === piece.areaBefore), code, ...offer };
}

function faultOf({ parts, afterPause }: Extension, context: Context): ProblemCode | undefined {
  if (!context.extensions) return 'extension';
  if (parts.length > 1 || afterPause) return 'ambiguous';
  if (parts[0]!.length > LONGEST_EXTENSION) return 'too-long';
}

function addExtension(item: Item, extension: Extension, end: number, context: Context): Item {
  const fault = faultOf(extension, context);
  if (!fault && isFound(item)) return { ...item, end, extension: extension.parts[0] };
  const meanings = withExtensions(meaningsOf(item), extension, context);
  const { start, borrows } = item;
  if (fault === 'extension') return { start, end, borrows, code: fault, meanings };
  if (!isFound(item)) return { ...item, end, meanings };
  return { start, end, borrows, code: fault!, reason: 'unclear-extension', meanings };
}

/** Digits after ",," are dialled once the call is answered, unless they are a whole number. */
function readAfterPause(entry: Entry, pieces: Piece[], context: Context): Item | undefined {
  const { start, end, groups } = entry;
  const { text, owner, extensions } = context;
  if (
    !owner ||
    text[start - 1] !== ',' ||
    !/[^\s,],{2,}$/.test(text.slice(Math.max(0, start - 9), start))
  )
    return;
  const [piece, more] = pieces;
  if (more || entry.extension || (isNumber(piece!.reading) && !piece!.local)) return;
  if (groups.length > 1 && !piece!.local) return;
  const meanings = [asExtensionOf(owner, piece!.digits, context)];
  // Grouped like a number, it may follow a comma that was doubled by mistake.
  if (groups.length > 1 && isNumber(piece!.reading)) meanings.unshift([{ number: piece!.reading }]);
  const code = extensions ? 'ambiguous' : 'extension';
  const reason = extensions ? 'unclear-extension' : undefined;
  return { start, end, borrows: false, code, reason, meanings, isTail: true };
}

/** "ext. 10123, 10124" may go on with extensions, not with a local number. */
function readAfterExtension(item: Item, piece: Piece, context: Context): Item {
  const { owner } = context;
  const isAlike = piece.local && piece.digits.length === owner?.extension?.length;
  if (!isAlike || piece.groups.length > 1) return item;
  const { start, end, borrows } = item;
  const meanings = [asExtensionOf(owner!, piece.digits, context), ...meaningsOf(item)];
  return { start, end, borrows, code: 'ambiguous', reason: 'unclear-extension', meanings };
}

/** Keeps the context in step with the list. */
export function follow(item: Item, context: Context): Item {
  if (isFound(item)) {
    context.previous = context.owner = item;
  } else {
    const likeliest = item.meanings[0];
    if (!likeliest) context.previous = context.owner = undefined;
    else if (likeliest.length) context.previous = likeliest.at(-1);
    if (likeliest?.length && !item.isTail)
      context.owner = likeliest.at(item.reason === 'shortened' ? 0 : -1);
  }
  return item;
}

/** Reads an entry that holds only digits and known words, and adds what it finds to `items`. */
export function readEntry(entry: Entry, context: Context, items: Item[]): void {
  const pieces = cutIntoNumbers(entry.groups, context);
  const paused = readAfterPause(entry, pieces, context);
  if (paused) return void items.push(follow(paused, context));

  for (const piece of pieces) {
    let item = readAfterExtension(toItem(weigh(piece, context), context), piece, context);
    if (entry.extension && piece === pieces.at(-1)) {
      item = addExtension(item, entry.extension, entry.end, context);
    }
    items.push(follow(item, context));
  }
}
