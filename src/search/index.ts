/** Turns on `country-search`. */
import { register } from '../registry.js';
import { searchLists } from '../visitor/kit.js';
import { SearchList } from './search-list.js';

register(searchLists, 'popover', (owner, tabToBox) => new SearchList(owner, tabToBox));
