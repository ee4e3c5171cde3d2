import type { Fault, ShownFault } from './faults.js';

const WORDS = /[\p{L}\p{N}]/u;
const SENTENCE_END = /\p{Sentence_Terminal}$/u;
/** Where a sentence can begin: after anything but a word of another sentence, or its comma. */
const AT_SENTENCE_START = String.raw`(?<![\p{L}\p{N},] *)`;

/** Finds a message again, although a one-line box has made commas of the line breaks in it. */
const patternOf = ({ message }: Fault) =>
  message.replace(/[$(-+.?[-^{|}]/g, '\\$&').replace(/[\s,]+/g, '[\\s,]+');

/** The faults that `error` repeats, each found by its pattern, and what is left of it. */
function takeOut(error: string, faults: Fault[], toPattern: (fault: Fault) => string) {
  const finder = (fault: Fault) => new RegExp(toPattern(fault), 'gu');
  const repeated = faults.filter((fault) => finder(fault).test(error));
  const rest = repeated.reduce((text, fault) => text.replace(finder(fault), ''), error);
  return { repeated, rest: repeated.length ? rest.replace(/^[\s,;|]+|[\s,;|]+$/g, '') : error };
}

/**
 * Parts a server's error into our own messages and its own words. Beside words of its own, only a
 * whole sentence counts as ours: "Required" is not in "Required for delivery orders".
 */
function divide(error: string, faults: Fault[]) {
  const anywhere = takeOut(error, faults, patternOf);
  if (anywhere.repeated.length && !WORDS.test(anywhere.rest)) return { ...anywhere, rest: '' };
  const sentences = faults.filter(({ message }) => SENTENCE_END.test(message));
  return takeOut(error, sentences, (fault) => AT_SENTENCE_START + patternOf(fault));
}

/**
 * A server's error, then the faults of our own that are on show. The server may have used our own
 * words, for one fault or several. Those are shown once, as ours, with their suggestions.
 */
export function withServerError(error: string, shown: Fault[], all: Fault[]): ShownFault[] {
  const { repeated, rest } = divide(error, all);
  const own = all.filter((fault) => repeated.includes(fault) || shown.includes(fault));
  return [...(rest ? [{ message: rest }] : []), ...(repeated.length ? own : shown)];
}
