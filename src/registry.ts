/**
 * Where opt-in parts (languages, the international plan, countries' data) announce themselves. It
 * is global, so that separately bundled scripts on one page find each other, whichever loads first.
 */
interface Registry {
  tables: Record<string, Map<string, unknown>>;
  /** Grows with every registration, after which each of `listeners` is called. */
  version: number;
  listeners: Set<() => void>;
}

/** The build copies this function and `register` into each script of `dist/countries`. */
export function sharedRegistry(): Registry {
  const globals = globalThis as unknown as Record<symbol, Registry>;
  return (globals[Symbol.for('phone-list-field')] ??= {
    tables: {},
    version: 0,
    listeners: new Set(),
  });
}

/** The package's version. A test holds it to package.json. */
export const RELEASE = '0.4.0';

export const registry = sharedRegistry();

/** Every release reads these tables, so what they hold never changes its shape. */
export const sharedTable = <T>(name: string) =>
  (registry.tables[name] ??= new Map()) as Map<string, T>;

/** For what only the code of this release understands. */
export const releaseTable = <T>(name: string) => sharedTable<T>(`${name} ${RELEASE}`);

export function register<T>(table: Map<string, T>, key: string, value: T): T {
  table.set(key, value);
  registry.version++;
  registry.listeners.forEach((listener) => listener());
  return value;
}
