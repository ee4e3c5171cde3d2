import { LONGEST_TEXT, toPhone } from './phone.js';
import { isNumber, type Plan } from './plans/plan.js';
import type { Phone } from './types.js';

/** How a number is shown and stored, less its extension. */
export interface Spelling {
  shown: string;
  stored: string;
}

/** One number of stored text, or text that is not stored text. */
export interface StoredPiece {
  /** As it is submitted: in the plan's own format if the plan can open it, else unchanged. */
  stored: string;
  display: string;
  /** Only for a number that the plan can open. */
  phone?: Phone;
  /** Only for a piece in one of the stored formats. */
  spelling?: Spelling;
}

/** A short run after a plus is a country code that someone typed, not a stored number. */
const STORED = /^(\d+|\+\d{6,})(?:;ext=(\d+))?$/;

function openPiece(
  [whole, stored = '', extension]: string[],
  plan: Plan,
  locale?: string,
): StoredPiece {
  const number = plan.open(stored);
  if (!number) return { stored: whole!, display: whole! };
  if (!isNumber(number))
    return { stored: whole!, display: whole!, spelling: { shown: stored, stored } };
  const phone = toPhone({ number, extension }, { start: 0, end: 0 }, locale);
  return {
    stored: phone.stored,
    display: phone.display,
    phone,
    spelling: { shown: number.display, stored: `+${number.digits}` },
  };
}

/** Stored text, number by number. Text that is not stored text comes back as one piece. */
export function openStored(text: string, plan: Plan, locale?: string): StoredPiece[] {
  const unchanged = [{ stored: text, display: text }];
  if (text.length > LONGEST_TEXT) return unchanged;
  const matches = (text.match(/\S+/g) ?? []).map((piece) => STORED.exec(piece));
  if (matches.includes(null)) return unchanged;
  const pieces = matches.map((match) => openPiece(match!, plan, locale));
  return !pieces.length || pieces.some(({ spelling }) => spelling) ? pieces : unchanged;
}
