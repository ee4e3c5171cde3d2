import type { EventHandler, HTMLAttributes } from 'svelte/elements';
import type { PhoneList, PhoneListField } from '../../dist/index.js';
import type {
  PhoneListAttributes,
  PhoneListFieldAttributes,
} from '../../dist/frameworks/attributes.js';

export * from '../../dist/index.js';

type Tag<Element extends EventTarget, Attributes> = Attributes &
  Omit<HTMLAttributes<Element>, keyof Attributes>;

interface Events {
  oncountrychange?: EventHandler<Event, PhoneListField> | null;
}

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'phone-list-field': Tag<PhoneListField, PhoneListFieldAttributes & Events>;
    'phone-list': Tag<PhoneList, PhoneListAttributes>;
  }
}
