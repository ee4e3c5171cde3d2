import type { HTMLAttributes, PublicProps } from 'vue';
import type { PhoneList, PhoneListField } from '../../dist/index.js';
import type {
  PhoneListAttributes,
  PhoneListFieldAttributes,
} from '../../dist/frameworks/attributes.js';

export * from '../../dist/index.js';

type Tag<Element, Attributes> = new () => Element & {
  $props: Attributes & Omit<HTMLAttributes, keyof Attributes> & PublicProps;
};

interface Model {
  modelValue?: string | null;
  'onUpdate:modelValue'?: (value: string) => void;
  onCountrychange?: (event: Event) => void;
}

declare module 'vue' {
  interface GlobalComponents {
    'phone-list-field': Tag<PhoneListField, PhoneListFieldAttributes & Model>;
    'phone-list': Tag<PhoneList, PhoneListAttributes>;
  }
}
