/** What a standalone script adds to the main entry: one global, with all that a subclass needs. */
import { css, html, nothing } from 'lit';
import * as exported from './index.js';

// A module script has no `this` and no shared scope, so the global is set by name.
const page = globalThis as { PhoneList?: object };
// The first script defines the tags, so its classes are the ones to keep.
page.PhoneList = { ...exported, css, html, nothing, ...page.PhoneList };
