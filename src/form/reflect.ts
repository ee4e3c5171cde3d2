/** Turns an attribute into a property's value and back. `null` is an absent attribute. */
export type Converter = [
  read: (attribute: string | null) => unknown,
  write: (value: unknown) => string | null,
];

const asText = (value: unknown) => (value == null ? null : `${value}`);

export const STRING: Converter = [(attribute) => attribute ?? '', asText];
export const BOOLEAN: Converter = [(attribute) => attribute !== null, (on) => (on ? '' : null)];
export const COUNT: Converter = [
  (attribute) => (/^\s*\d+\s*$/.test(attribute ?? '') ? Number(attribute) : undefined),
  asText,
];
export const LIST: Converter = [
  (attribute) => attribute?.match(/[^\s,]+/g) ?? [],
  (list) => (Array.isArray(list) ? list.join(' ') : asText(list)),
];

export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/**
 * Defines properties that live in their attributes, as a native element's do, and returns the
 * attributes' names. Lit's own reflection comes a tick late, which a form would notice.
 */
export function reflect(prototype: Element, properties: Record<string, Converter>): string[] {
  return Object.entries(properties).map(([property, [read, write]]) => {
    const name =
      property === 'readOnly' ? 'readonly' : property.replace(/[A-Z]/g, '-$&').toLowerCase();
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Element) {
        return read(this.getAttribute(name));
      },
      set(this: Element, value: unknown) {
        writeAttribute(this, name, write(value));
      },
    });
    return name;
  });
}

/** Properties that were set before the element was defined hide its accessors. Sets them anew. */
export function upgradeProperties(element: Element): void {
  for (const key of Object.keys(element)) {
    if (key in Object.getPrototypeOf(element)) {
      const value: unknown = Reflect.get(element, key);
      Reflect.deleteProperty(element, key);
      Reflect.set(element, key, value);
    }
  }
}
