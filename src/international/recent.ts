/** Each key press reads the whole list again, and all its numbers but one are as they were. */
import type { PhoneNumber } from 'libphonenumber-js/core/es6';

const LEAST_ROOM = 4096;
/** Where only spaces part the numbers, digits are tried from each group to each of the next few. */
const TRIALS_PER_CHARACTER = 4;

/** What the library made of some digits, which may be nothing. */
const recent = new Map<string, PhoneNumber | undefined>();
let recentData: object | undefined;
let room = LEAST_ROOM;

/** The numbers that were last read. Other data may read them otherwise. */
export function recentNumbers(data: object): ReadonlyMap<string, PhoneNumber | undefined> {
  if (data !== recentData) recent.clear();
  recentData = data;
  return recent;
}

export function remember(digits: string, number: PhoneNumber | undefined): void {
  if (recent.size >= room) recent.clear();
  recent.set(digits, number);
}

/** If the numbers of one text did not all fit, none would be left for its next reading. */
export function makeRoomFor(text: string): void {
  room = Math.max(LEAST_ROOM, text.length * TRIALS_PER_CHARACTER);
  if (recent.size > room) recent.clear();
}
