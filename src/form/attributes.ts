import type { PropertyDeclaration, ReactiveElement } from 'lit';

/** Turns an attribute into a property's value and back. `null` is an absent attribute. */
export interface Converter {
  read(attribute: string | null): unknown;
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
export const LIST: Converter = {
  read: (attribute) => attribute?.match(/[^\s,]+/g) ?? [],
  write: (list) => (Array.isArray(list) ? list.join(' ') : asText(list)),
};

/** What a change affects: only the `looks`, the form's `value`, or the `options` of reading too. */
export type Affects = 'looks' | 'value' | 'options';

export interface AttributeDeclaration extends PropertyDeclaration {
  attribute: string;
  live: Converter;
  affects: Affects;
}

export const isLive = (declaration?: PropertyDeclaration): declaration is AttributeDeclaration =>
  !!declaration && 'live' in declaration;

const byClass = new WeakMap<object, Map<string, [PropertyKey, AttributeDeclaration]>>();

/** An element class's properties that live in attributes, by attribute. */
export function liveProperties({
  elementProperties,
}: Pick<typeof ReactiveElement, 'elementProperties'>) {
  if (!byClass.has(elementProperties)) {
    const live = new Map<string, [PropertyKey, AttributeDeclaration]>();
    for (const [property, declaration] of elementProperties) {
      if (isLive(declaration)) live.set(declaration.attribute, [property, declaration]);
    }
    byClass.set(elementProperties, live);
  }
  return byClass.get(elementProperties)!;
}

/** Declares a Lit property that lives in its attribute, as a native element's does. */
export const attribute =
  (name: string, live: Converter, affects: Affects = 'value') =>
  (prototype: ReactiveElement, property: string): void => {
    const declaration: AttributeDeclaration = { attribute: name, live, affects };
    (prototype.constructor as typeof ReactiveElement).createProperty(property, declaration);
  };

/** Leaves an attribute alone if it is already so, which spares observers a record. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === element.getAttribute(name)) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
