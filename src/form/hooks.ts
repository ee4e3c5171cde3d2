/** What our own classes ask of one another. Symbols cannot collide with a subclass's names. */
export const box = Symbol();
export const changed = Symbol();
export const companion = Symbol();
export const defaultAutocomplete = Symbol();
export const hearCompanion = Symbol();
export const holdSubmit = Symbol();
export const isLoading = Symbol();
export const isOurs = Symbol();
export const isTyped = Symbol();
export const isTyping = Symbol();
export const liveProperties = Symbol();
export const mend = Symbol();
export const placeholderText = Symbol();
export const reflect = Symbol();
export const releaseAttributes = Symbol();
export const shown = Symbol();
export const shownFaults = Symbol();
export const storedText = Symbol();

/** Set on a field whose `error` is its framework's to remove. Copies of the package share it. */
export const keepsError = Symbol.for('phone-list-field: keeps error');

/**
 * Set on a field that is to have `tabindex="0"` whenever it is a Tab stop itself. The focus traps
 * of MUI and Headless UI go by that attribute.
 */
export const showsTabStop = Symbol.for('phone-list-field: shows tab stop');
