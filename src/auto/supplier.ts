/** Makes the elements fetch the countries and languages that a page names. */
import { hasLocale, tagsFor } from '../core/messages.js';
import { suppliers, type Supplier } from '../elements/supply.js';
import type { Status } from '../field/data.js';
import { knowCallingCodes } from '../international/data.js';
import { isCountry } from '../international/library.js';
import { register } from '../registry.js';
import { LANGUAGES, NON_GEOGRAPHIC_CODES, REGIONS } from './files.js';
import { HeldSubmit } from './held-submit.js';
import { Loader } from './loader.js';

/** For a text that needs more calling codes than this, one file with all of them is quicker. */
const MOST_CODES = 8;

const heldSubmits = new Map<HTMLFormElement, HeldSubmit>();

const loader = new Loader(() => {
  // The fields read their text again, and may then ask for more.
  register(suppliers, 'auto', supplier);
  for (const held of heldSubmits.values()) held.releaseIfReady();
});

/** A site may host only its own country's file, and this one for all others. */
const WORLD = 'countries/world.min.js';

const fetchData = (name: string) => loader.need(`countries/${name.toLowerCase()}.min.js`, WORLD);

const worstOf = (statuses: Status[]): Status =>
  (['loading', 'failed'] as const).find((one) => statuses.includes(one)) ?? 'ready';

function fetchCountry(name: string): Status {
  const region = name.toUpperCase();
  const hasFile = Object.values(REGIONS).some((regions) => regions.includes(region));
  return !hasFile || isCountry(region) ? 'ready' : fetchData(region);
}

/** The closest language there is. Nothing waits for it, since English will do meanwhile. */
function fetchLanguage(requested: string) {
  const tag = tagsFor(requested).find((one) => hasLocale(one) || LANGUAGES.has(one));
  if (tag && !hasLocale(tag)) loader.need(`locales/${LANGUAGES.get(tag)}.min.js`);
}

const supplier: Supplier = {
  regions: REGIONS,

  fetchFor({ country, countries = [], siteCountry, languageCountry, locale = '' }) {
    fetchLanguage(locale);
    // These only suggest, so nothing waits for them.
    for (const other of [siteCountry, languageCountry]) if (other) fetchCountry(other);
    return worstOf(country ? [country, ...countries].map(fetchCountry) : []);
  },

  fetchCodes: (codes) =>
    codes.length > MOST_CODES || document.querySelector('link[href*="countries/world."]')
      ? loader.need(WORLD)
      : worstOf(codes.map((code) => fetchData(REGIONS[code]?.[0] ?? 'non-geographic'))),

  hold(submit, waiter) {
    const form = submit.target as HTMLFormElement;
    if (!heldSubmits.has(form))
      heldSubmits.set(form, new HeldSubmit(form, () => heldSubmits.delete(form)));
    heldSubmits.get(form)!.add(submit, waiter);
  },
};

knowCallingCodes([...Object.keys(REGIONS), ...NON_GEOGRAPHIC_CODES]);
register(suppliers, 'auto', supplier);
globalThis.addEventListener?.('online', () => loader.retryAll());
