/** What an edit has done, as far as the text before and after it can tell. */

const sharedLength = (one: string[], other: string[]) => {
  const at = one.findIndex((character, place) => character !== other[place]);
  return at < 0 ? one.length : at;
};

/** How much of `after` was there before, at its start and at its end. */
function keptLength(before: string, after: string): number {
  const [old, now] = [before.split(''), after.split('')];
  const atStart = sharedLength(now, old);
  return atStart + sharedLength(now.slice(atStart).reverse(), old.slice(atStart).reverse());
}

export const isOneKey = (before: string, after: string): boolean =>
  Math.abs(after.length - before.length) <= 1;

/** One key over a selection of everything may leave what an erasure would. Backspace goes key by key. */
export const isErasure = (before: string, after: string): boolean =>
  after.length < before.length &&
  keptLength(before, after) === after.length &&
  (after.length !== 1 || isOneKey(before, after));

/** Whether it is other text, and not the same with a change in it. */
export const isReplacement = (before: string, after: string): boolean =>
  keptLength(before, after) < after.length / 2;
