import { define } from './define.js';
import { PhoneList, PhoneListField } from './elements/index.js';

export * from './core/index.js';
export * from './elements/index.js';

define('phone-list-field', PhoneListField);
define('phone-list', PhoneList);

declare global {
  interface HTMLElementTagNameMap {
    'phone-list-field': PhoneListField;
    'phone-list': PhoneList;
  }
}
