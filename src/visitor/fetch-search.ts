/** Lets a classic script fetch the list with a search box, when a field first asks for it. */
import { SEARCH_FILE, searchFetchers } from './kit.js';

const ownAddress = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

/** A script that runs as a module does not know its address, but imports from beside itself. */
const address = () =>
  ownAddress
    ? new URL(SEARCH_FILE + new URL(ownAddress).search, ownAddress).href
    : `./${SEARCH_FILE}`;

async function fetchSearch() {
  try {
    await import(/* webpackIgnore: true */ /* @vite-ignore */ address());
  } catch {
    console.error(`phone-list-field: could not load ${SEARCH_FILE}. Give it a script tag.`);
  }
}

let arrival: Promise<void> | undefined;

searchFetchers.set('script', () => void (arrival ??= fetchSearch()));
