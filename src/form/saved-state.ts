/** What the browser keeps for a field, and hands back after Back. No box holds a carriage return. */
export interface SavedState {
  text: string;
  /** If not, `text` only tells which text must not come back. */
  isToRestore: boolean;
  /** That of the list beside the box. */
  choice?: string | undefined;
  /** The person has made that choice themselves. */
  isPicked?: boolean | undefined;
}

const NOT_TO_RESTORE = '\r';
const BEFORE_CHOICE = '\r\r=';
const PICKED = `${BEFORE_CHOICE}picked`;

export const packState = ({ text, isToRestore, choice, isPicked }: SavedState): string =>
  (isToRestore ? '' : NOT_TO_RESTORE) +
  text +
  (choice ? BEFORE_CHOICE + choice + (isPicked ? PICKED : '') : '');

export function unpackState(packed: string): SavedState {
  const [marked, choice] = packed.split(BEFORE_CHOICE) as [string, string?];
  const isToRestore = !marked.startsWith(NOT_TO_RESTORE);
  return {
    text: isToRestore ? marked : marked.slice(NOT_TO_RESTORE.length),
    isToRestore,
    choice,
    isPicked: packed.endsWith(PICKED),
  };
}
