import type { Messages, PhoneType, Validator } from '../../dist/index.js';

type Text = string | null;

/** What a template may put on `<phone-list-field>`, beyond what any element takes. */
export interface PhoneListFieldAttributes {
  value?: Text;
  defaultValue?: Text;
  text?: Text;
  'text-name'?: string;
  'phone-code'?: string;
  country?: string;
  countries?: string | readonly string[];
  types?: string | readonly PhoneType[];
  lenient?: boolean;
  extensions?: boolean;
  unique?: boolean;
  'min-count'?: number | `${number}`;
  'max-count'?: number | `${number}`;
  label?: string;
  'help-text'?: string;
  error?: Text;
  'hide-preview'?: boolean;
  messages?: Messages;
  validators?: readonly Validator[];
  name?: string;
  form?: string;
  required?: boolean;
  disabled?: boolean;
  readonly?: boolean;
  readOnly?: boolean;
  placeholder?: string;
  autocomplete?: string;
}

export interface PhoneListAttributes {
  value?: Text;
  'phone-code'?: string;
  country?: string;
  'no-links'?: boolean;
}

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Tail>}`
  : Name;

/** Each attribute under its property's name as well. */
export type WithProperties<Attributes> = Attributes & {
  [Name in keyof Attributes as CamelCase<Name>]: Attributes[Name];
};
