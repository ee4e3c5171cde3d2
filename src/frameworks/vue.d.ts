import type { HTMLAttributes, PublicProps } from 'vue';
import type { PhoneList, PhoneListField } from '../../dist/index.js';
import type {
  PhoneListAttributes,
  PhoneListFieldAttributes,
  WithProperties,
} from './attributes.js';

export * from '../../dist/index.js';

type Tag<Element, Attributes> = new () => Element & {
  $props: WithProperties<Attributes> & Omit<HTMLAttributes, keyof Attributes> & PublicProps;
};

declare module 'vue' {
  interface GlobalComponents {
    'phone-list-field': Tag<
      PhoneListField,
      PhoneListFieldAttributes & { modelValue?: string | null }
    >;
    'phone-list': Tag<PhoneList, PhoneListAttributes>;
  }
}
