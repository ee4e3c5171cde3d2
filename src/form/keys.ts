/** Whether Ctrl, Alt or Meta makes a command of the key. Windows reports AltGr, which types, as both Ctrl and Alt. */
export const isCommand = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  metaKey || ctrlKey !== altKey;

/** Whether the key is pressed by itself, and not for an input method. */
export const isPlainKey = ({
  shiftKey,
  ctrlKey,
  altKey,
  metaKey,
  isComposing,
}: KeyboardEvent): boolean => !(shiftKey || ctrlKey || altKey || metaKey || isComposing);
