/** What our own classes ask of one another. Symbols cannot collide with a subclass's names. */
export const box = Symbol();
export const changed = Symbol();
export const isOurs = Symbol();
export const liveProperties = Symbol();
export const reflect = Symbol();
export const releaseAttributes = Symbol();
