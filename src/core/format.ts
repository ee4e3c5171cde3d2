import { LONGEST_TEXT } from './phone.js';
import { choosePlan } from './plans/choose-plan.js';
import { openStored, type StoredPiece } from './stored.js';
import type { PhoneOptions } from './types.js';

export const joinShown = (pieces: StoredPiece[], separator: string): string =>
  pieces.map(({ display }) => display).join(separator);

/** The pieces of `stored` as one text. */
export function showPieces(pieces: StoredPiece[], stored: string, separator = ', '): string {
  const shown = joinShown(pieces, separator);
  // What is shown must read back.
  return shown.length > LONGEST_TEXT ? stored : shown;
}

/** Shows stored text. An extension is shown whether or not `extensions` is on. */
export function formatPhones(
  stored: string | null | undefined,
  options: PhoneOptions = {},
): string {
  const text = `${stored ?? ''}`;
  return showPieces(openStored(text, choosePlan(options), options.locale), text);
}
