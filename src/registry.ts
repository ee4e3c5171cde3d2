/**
 * Where opt-in parts (languages, the international plan) announce themselves. It is global, so
 * that separately bundled scripts on one page find each other, whichever loads first.
 */
const KEY = Symbol.for('phone-list-field');

interface Registry {
  tables: Record<string, Map<string, unknown>>;
  listeners: Set<() => void>;
}

const { tables, listeners } = ((globalThis as { [KEY]?: Registry })[KEY] ??= {
  tables: {},
  listeners: new Set(),
});

/** Each is called after every registration. */
export const registrationListeners = listeners;

export const sharedTable = <T>(name: string) => (tables[name] ??= new Map()) as Map<string, T>;

export function register<T>(table: Map<string, T>, key: string, value: T): T {
  table.set(key, value);
  listeners.forEach((listener) => listener());
  return value;
}
