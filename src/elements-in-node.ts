/** `/elements` in Node: see in-node.ts. */
import './visitor/index.js';

export * from './elements/index.js';
