/** One reason why the text is invalid. */
export interface Fault {
  message: string;
  flag: keyof ValidityStateFlags;
  /** The stretch of text at fault, if it is about one. */
  place?: { text: string; start: number; end: number };
  /** The person's own text, as the message quotes it. */
  quote?: string;
  /** Texts that the person can choose to put in that place. */
  suggestions?: readonly string[];
  /** The stretch that they replace, if it is more than the place. */
  replaces?: { start: number; end: number };
}

/** A fault, or a server's message, as it is put on show. */
export type ShownFault = Partial<Fault> & Pick<Fault, 'message'>;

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
