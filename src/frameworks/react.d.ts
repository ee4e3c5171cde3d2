import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { PhoneList, PhoneListField } from '../../dist/index.js';
import type {
  PhoneListAttributes,
  PhoneListFieldAttributes,
  WithProperties,
} from './attributes.js';

export * from '../../dist/index.js';

type Props<Element, Attributes> = WithProperties<Attributes> &
  Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Attributes>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'phone-list-field': Props<PhoneListField, PhoneListFieldAttributes>;
      'phone-list': Props<PhoneList, PhoneListAttributes>;
    }
  }
}
