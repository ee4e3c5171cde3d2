/** The standalone script for pages that only show numbers. */
import { define } from './define.js';
import { PhoneList } from './elements/phone-list.js';

define('phone-list', PhoneList);

// A later script keeps the class that has the tag.
const page = globalThis as { PhoneList?: object };
page.PhoneList = { PhoneList, ...page.PhoneList };
