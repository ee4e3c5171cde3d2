import { LONGEST_TEXT, toPhone } from './phone.js';
import { choosePlan } from './plans/choose-plan.js';
import type { PhoneOptions } from './types.js';

/** A piece of stored text as it is shown. Only a number has a `uri`. */
export interface Shown {
  display: string;
  uri?: string;
}

/** A short run after a plus is a country code that someone typed, not a stored number. */
const STORED = /^(\d+|\+\d{6,})(?:;ext=(\d+))?$/;

/** Stored text, number by number. Text that is not stored text comes back as one piece. */
export function showStored(text: string, options: PhoneOptions): Shown[] {
  const plan = choosePlan(options);
  const unchanged = [{ display: text }];
  if (text.length > LONGEST_TEXT) return unchanged;

  const pieces: Shown[] = [];
  for (const { 0: piece, index: start } of text.matchAll(/\S+/g)) {
    const match = STORED.exec(piece);
    if (!match) return unchanged;
    const number = plan.open(match[1]!);
    const span = { start, end: start + piece.length };
    pieces.push(
      number ? toPhone({ number, extension: match[2] }, span, options.locale) : { display: piece },
    );
  }
  return !pieces.length || pieces.some(({ uri }) => uri) ? pieces : unchanged;
}

/** Shows stored text. An extension is shown whether or not `extensions` is on. */
export function formatPhones(
  stored: string | null | undefined,
  options: PhoneOptions = {},
): string {
  const text = `${stored ?? ''}`;
  const shown = showStored(text, options)
    .map(({ display }) => display)
    .join(', ');
  // What is shown must read back.
  return shown.length > LONGEST_TEXT ? text : shown;
}
