import { liveProperties, reflect } from './hooks.js';

/** Turns an attribute into a property's value and back. `null` is an absent attribute. */
export interface Converter<Value = unknown> {
  read(attribute: string | null): Value;
  write(value: unknown): string | null;
}

const asText = (value: unknown) => (value == null ? null : `${value}`);

export const STRING: Converter = { read: (attribute) => attribute ?? '', write: asText };
export const BOOLEAN: Converter = {
  read: (attribute) => attribute !== null,
  write: (on) => (on ? '' : null),
};
export const COUNT: Converter = {
  read: (attribute) => (/^\s*\d+\s*$/.test(attribute ?? '') ? Number(attribute) : undefined),
  write: asText,
};
export const LIST: Converter<string[]> = {
  read: (attribute) => attribute?.match(/[^\s,]+/g) ?? [],
  write: (list) => (Array.isArray(list) ? list.join(' ') : asText(list)),
};

/** An object of texts, as JSON. An attribute that holds anything else reads as an empty one. */
export const TEXTS: Converter<Record<string, string>> = {
  read(attribute) {
    try {
      const entries = Object.entries(JSON.parse(attribute ?? '{}') as Record<string, string>);
      return Object.fromEntries(entries.filter(([, text]) => typeof text === 'string'));
    } catch {
      return {};
    }
  },
  write: (texts) => (texts && typeof texts === 'object' ? JSON.stringify(texts) : asText(texts)),
};

/**
 * What a change affects: only the `looks`, a server's `error` too, the form's `value` too, or the
 * `options` of reading too.
 */
export type Affects = 'looks' | 'error' | 'value' | 'options';

export interface LiveProperty {
  property: string;
  converter: Converter;
  affects: Affects;
}

/** A class's properties that live in attributes, by attribute. */
export type LiveProperties = ReadonlyMap<string, LiveProperty>;

/** An element whose class may declare such properties. */
interface Reflecting extends Element {
  [reflect](name: string, value: string | null): void;
}

/**
 * Declares a property that lives in its attribute, as a native element's does. Lit hears of each
 * change but has no list of them, since it would read the whole list for every new element.
 */
export const attribute =
  (name: string, converter: Converter, affects: Affects = 'value') =>
  (prototype: Reflecting, property: string): void => {
    const element = prototype.constructor as { [liveProperties]?: LiveProperties };
    const inherited = element[liveProperties];
    element[liveProperties] = new Map(inherited).set(name, { property, converter, affects });
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Reflecting) {
        return converter.read(this.getAttribute(name));
      },
      set(this: Reflecting, value: unknown) {
        this[reflect](name, converter.write(value));
      },
    });
  };

/** Leaves an attribute alone if it is already so, which spares observers a record. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === element.getAttribute(name)) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
