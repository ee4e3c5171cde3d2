import metadata from 'libphonenumber-js/max/metadata';
import examples from 'libphonenumber-js/mobile/examples';
import { addNumbering } from './data.js';
import './regional.js';

addNumbering('all', { metadata, examples, isComplete: true });
