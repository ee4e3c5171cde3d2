/** Turns on `country` for a page: the picker, and the plan for whichever countries' data is loaded. */
import '../visitor/index.js';
import './turn-on.js';
