/** Works out what a refusal may mean. */
import { isNumber } from '../plans/plan.js';
import type { Context } from '../read/context.js';
import type { Refused } from '../read/entry.js';
import type { Piece } from '../read/number.js';
import type { Entry } from '../scan/entries.js';
import { offerForDigits } from './digits.js';
import { afterPause, asExtensionOf, withExtensions } from './extensions.js';
import { alone, questionOf, type Offer, type Question, type Reread } from './meaning.js';
import { rejoined } from './separators.js';
import { offerForWords } from './words.js';

function offerForPiece({ follows, extension, code }: Refused, piece: Piece, context: Context) {
  if (follows === 'pause') return afterPause(piece, context);
  const { judged } = piece;
  let offer: Offer = isNumber(judged)
    ? { meanings: judged.barred ? [] : [alone(judged)] }
    : offerForDigits(piece, judged, context);
  // Where the cause is an extension, what the digits lack is not the question.
  if (follows || code === 'extension')
    offer = { ...offer, code, reason: undefined, isTail: !!follows };
  if (follows) offer.meanings.unshift(asExtensionOf(context.owner!, piece.digits, context));
  if (!extension) return offer;
  const area = 'area' in offer ? offer.area : piece.area;
  return { ...offer, meanings: withExtensions(offer.meanings, extension, { ...context, area }) };
}

/** `ahead` has the refusal's entry and those after it, if it may take them in. */
export function suggest(
  refused: Refused,
  context: Context,
  ahead: Entry[],
  reread: Reread | undefined,
): Question {
  const { piece, entry } = refused;
  const offer = piece
    ? offerForPiece(refused, piece, context)
    : offerForWords(entry, context, reread);
  const question = questionOf(refused, offer, context);
  return Object.assign(question, rejoined(ahead, question));
}
