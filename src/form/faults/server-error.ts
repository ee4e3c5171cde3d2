import type { Fault, ShownFault } from './faults.js';

/** Finds a message again, although a one-line box has made commas of the line breaks in it. */
const patternOf = (message: string) =>
  new RegExp(message.replace(/[$(-+.?[-^{|}]/g, '\\$&').replace(/[\s,]+/g, '[\\s,]+'), 'g');

/**
 * A server's error, then the faults of our own that are on show. The server may have used our own
 * words, for one fault or several. Those are shown once, as ours, with their suggestions.
 */
export function withServerError(error: string, shown: Fault[], all: Fault[]): ShownFault[] {
  const repeated = all.filter(({ message }) => patternOf(message).test(error));
  const rest = repeated.reduce((text, { message }) => text.replace(patternOf(message), ''), error);
  const own = repeated.length
    ? all.filter((fault) => repeated.includes(fault) || shown.includes(fault))
    : shown;
  if (!repeated.length) return [{ message: error }, ...own];
  const message = rest.replace(/^[\s,;|]+|[\s,;|]+$/g, '');
  return /[\p{L}\p{N}]/u.test(message) ? [{ message }, ...own] : own;
}
