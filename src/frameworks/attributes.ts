import type { LitElement } from 'lit';
import type { PhoneList, PhoneListField } from '../elements/index.js';

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The names of an element's own properties that can be set. */
type Settable<Element> = {
  [Name in keyof Element]-?: Element[Name] extends (...given: never[]) => unknown
    ? never
    : IsSame<Pick<Element, Name>, Readonly<Pick<Element, Name>>> extends true
      ? never
      : Name;
}[Exclude<keyof Element & string, keyof LitElement | `selection${string}` | 'form'>];

/** A template may give a number as text, and `null` for no text. */
type Loosened<Value> = Value extends number
  ? number | `${number}`
  : Value extends string
    ? Value | null
    : Value;

export type Properties<Element> = { [Name in Settable<Element>]?: Loosened<Element[Name]> };

type KebabCase<Name> = Name extends `${infer Head}${infer Tail}`
  ? `${Head extends Lowercase<Head> ? Head : `-${Lowercase<Head>}`}${KebabCase<Tail>}`
  : Name;

/** Each property under its attribute's name as well. */
type WithAttributes<Given> = Given & { [Name in keyof Given as KebabCase<Name>]: Given[Name] };

/** What a template may put on the tags, beyond what any element takes. */
export type PhoneListFieldAttributes = WithAttributes<Properties<PhoneListField>> & {
  form?: string;
  readonly?: boolean;
};
export type PhoneListAttributes = WithAttributes<Properties<PhoneList>>;
