/** Makes the elements fetch the countries and languages that a page names. */
import { hasLocale, tagsFor } from '../core/messages.js';
import { suppliers, type Supplier } from '../elements/supply.js';
import type { Status } from '../field/data.js';
import { knowRegions } from '../international/data.js';
import { isCountry } from '../international/library.js';
import { register } from '../registry.js';
import { SEARCH_FILE, searchFetchers } from '../visitor/kit.js';
import { LANGUAGES, NON_GEOGRAPHIC_CODES, REGIONS } from './files.js';
import { HeldSubmit } from './held-submit.js';
import { Loader, worstOf } from './loader.js';

/** For more calling codes than this, one file with all of them is quicker. */
const MOST_CODES = 8;

const heldSubmits = new Map<HTMLFormElement, HeldSubmit>();

const loader = new Loader(() => {
  // The fields read their text again, and may then ask for more.
  register(suppliers, 'auto', supplier);
  for (const held of heldSubmits.values()) held.releaseIfReady();
});

/** A site may host only its own country's file, and this one for all others. */
const WORLD = 'countries/world.min.js';

const fileOf = (name: string) => `countries/${name.toLowerCase()}.min.js`;

const CODES = new Map(
  Object.entries(REGIONS).flatMap(([code, regions]) => regions.map((region) => [region, code])),
);

/** Regions of one calling code have the same data, so the first one's file serves them all. */
const filesByCode = new Map<string, string>();

function fileFor(code: string, region = REGIONS[code]?.[0] ?? 'non-geographic'): string {
  if (!filesByCode.has(code)) filesByCode.set(code, fileOf(region));
  return filesByCode.get(code)!;
}

const fetchFiles = (files: string[]) => worstOf(files.map((file) => loader.need(file, [WORLD])));

/** The files that these regions still lack. */
function filesFor(names: string[]): string[] {
  const regions = names.map((name) => name.toUpperCase());
  const lacking = regions.filter((region) => CODES.has(region) && !isCountry(region));
  return [...new Set(lacking.map((region) => fileFor(CODES.get(region)!, region)))];
}

function fetchCountries(names: string[]): Status {
  const files = filesFor(names);
  // Those that have arrived count too, or the rest would be fetched one by one as well.
  const codes = new Set(names.map((name) => CODES.get(name.toUpperCase())));
  return files.length && codes.size > MOST_CODES ? loader.need(WORLD, files) : fetchFiles(files);
}

/** The closest language there is. Nothing waits for it, since English will do meanwhile. */
function fetchLanguage(requested: string) {
  const tag = tagsFor(requested).find((one) => hasLocale(one) || LANGUAGES.has(one));
  if (tag && !hasLocale(tag)) loader.need(`locales/${LANGUAGES.get(tag)}.min.js`);
}

const supplier: Supplier = {
  regions: REGIONS,

  has: (country) => isCountry(country.toUpperCase()),

  fetchFor({ country, countries = [], siteCountry, languageCountry, locale = '' }) {
    fetchLanguage(locale);
    // These only suggest, so nothing waits for them.
    fetchCountries([siteCountry ?? '', languageCountry ?? '']);
    return country ? fetchCountries([country, ...countries]) : 'ready';
  },

  fetchCodes: (codes) =>
    codes.length > MOST_CODES || document.querySelector('link[href*="countries/world."]')
      ? loader.need(WORLD)
      : fetchFiles(codes.map((code) => fileFor(code))),

  hold(submit, waiter) {
    const form = submit.target as HTMLFormElement;
    if (!heldSubmits.has(form))
      heldSubmits.set(form, new HeldSubmit(form, () => heldSubmits.delete(form)));
    heldSubmits.get(form)!.add(submit, waiter);
  },
};

knowRegions({ ...REGIONS, ...Object.fromEntries(NON_GEOGRAPHIC_CODES.map((code) => [code, []])) });
searchFetchers.set('script', () => void loader.need(SEARCH_FILE));
register(suppliers, 'auto', supplier);
globalThis.addEventListener?.('online', () => loader.retryAll());
