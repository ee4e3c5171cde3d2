export type { Messages, Validator } from '../field/faults.js';
export { PhoneListField } from './phone-list-field.js';
export { PhoneList } from './phone-list.js';
