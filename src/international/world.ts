/** Every country's data, without the code that reads by it. */
import metadata from 'libphonenumber-js/max/metadata';
import examples from 'libphonenumber-js/mobile/examples';
import { addNumbering, EVERY_COUNTRY } from './data.js';

addNumbering(EVERY_COUNTRY, { metadata, examples, isComplete: true });
