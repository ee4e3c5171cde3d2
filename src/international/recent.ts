/** Each key press reads the whole list again, and all its numbers but one are as they were. */
import type { PhoneNumber } from 'libphonenumber-js/core/es6';

/** What the library made of some digits, which may be nothing. */
type Recent = Map<string, PhoneNumber | undefined>;

const LEAST_ROOM = 4096;
/** Where only spaces part the numbers, digits are tried from each group to each of the next few. */
const TRIALS_PER_CHARACTER = 4;

const byData = new WeakMap<object, Recent>();
let room = LEAST_ROOM;

/** The numbers that were last read with this data. */
export const recentNumbers = (data: object): Recent =>
  byData.get(data) ?? byData.set(data, new Map()).get(data)!;

export function remember(recent: Recent, digits: string, number: PhoneNumber | undefined): void {
  if (recent.size >= room) recent.clear();
  recent.set(digits, number);
}

/** If the numbers of one text did not all fit, none would be left for its next reading. */
export function makeRoomFor(text: string): void {
  room = Math.max(LEAST_ROOM, text.length * TRIALS_PER_CHARACTER);
}
