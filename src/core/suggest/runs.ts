/** A longer run is more likely a number and an extension. */
const LONGEST_RUN = 10;

/** The digits after `first`, up to and with `last`. Nothing, unless they make a short run. */
export function runAfter(first: string, last: string): string[] | undefined {
  const count = Number(last) - Number(first);
  if (first.length !== last.length || count < 1 || count >= LONGEST_RUN) return;
  return Array.from({ length: count }, (_, at) =>
    `${Number(first) + at + 1}`.padStart(first.length, '0'),
  );
}
