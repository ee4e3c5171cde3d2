/**
 * The main entry in Node. There the countries' entries leave the picker out, since a server has no
 * use for it. A unit test's DOM has, so the elements bring it.
 */
import './visitor/index.js';

export * from './index.js';
