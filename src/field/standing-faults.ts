import type { Fault } from './faults.js';

/** Whether `now` is still the fault `before`: untouched, or being edited. */
function continues(before: Fault, now: Fault): boolean {
  const [was, is] = [before.place, now.place];
  if (!was || !is) return before.message === now.message;
  const grewOrShrank = is.text.startsWith(was.text) || was.text.startsWith(is.text);
  const edited = was.start === is.start && (grewOrShrank || Math.abs(was.end - is.end) < 2);
  return edited || was.text === is.text;
}

/**
 * The faults that stay on show while a person edits. Each keeps its wording, so that a screen
 * reader does not repeat it at every key, and goes when it is mended. No new one comes.
 */
export function stillStanding(shown: Fault[], current: Fault[]): Fault[] {
  return shown.flatMap((fault) => {
    const now = current.find((candidate) => continues(fault, candidate));
    return now ? { ...now, message: fault.message, quote: fault.quote } : [];
  });
}
