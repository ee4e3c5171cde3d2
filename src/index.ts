import { PhoneList, PhoneListField } from './elements/index.js';

export * from './core/index.js';
export * from './elements/index.js';

function define(name: string, element: CustomElementConstructor) {
  // A server may have no registry, and a page may load two copies.
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry && !registry.get(name)) registry.define(name, element);
}

define('phone-list-field', PhoneListField);
define('phone-list', PhoneList);

declare global {
  interface HTMLElementTagNameMap {
    'phone-list-field': PhoneListField;
    'phone-list': PhoneList;
  }
}
