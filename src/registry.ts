/**
 * Where opt-in parts (languages, the international plan) announce themselves. It is global, so
 * that separately bundled scripts on one page find each other, whichever loads first.
 */
const KEY = Symbol.for('phone-list-field');

interface Registry {
  tables: Record<string, Map<string, unknown>>;
  /** Grows with every registration, after which each of `listeners` is called. */
  version: number;
  listeners: Set<() => void>;
}

export const registry = ((globalThis as { [KEY]?: Registry })[KEY] ??= {
  tables: {},
  version: 0,
  listeners: new Set(),
});

export const sharedTable = <T>(name: string) =>
  (registry.tables[name] ??= new Map()) as Map<string, T>;

export function register<T>(table: Map<string, T>, key: string, value: T): T {
  table.set(key, value);
  registry.version++;
  registry.listeners.forEach((listener) => listener());
  return value;
}
