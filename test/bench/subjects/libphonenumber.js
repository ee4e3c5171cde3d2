import { parsePhoneNumberFromString } from 'libphonenumber-js';

window.parseWithLibrary = (text) => parsePhoneNumberFromString(text, 'RU').number;
