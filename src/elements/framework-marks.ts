/** What a framework's wrapper may set on a field. Copies of the package share these. */

/** Set on a field whose `error` is its framework's to remove. */
export const keepsError = Symbol.for('phone-list-field: keeps error');

/**
 * Set on a field that is to have `tabindex="0"` whenever it is a Tab stop itself. The focus traps
 * of MUI and Headless UI go by that attribute.
 */
export const showsTabStop = Symbol.for('phone-list-field: shows tab stop');
