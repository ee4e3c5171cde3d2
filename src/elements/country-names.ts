import { findLocale, mainTagOf, tagsFor } from '../core/messages.js';
import { TEXTS } from '../form/attributes.js';
import { sharedTable } from '../registry.js';
import type { CountryNames } from '../visitor/kit.js';

/** Chromium has no names in some of our languages. The build adds them to those languages' files, in order. */
const shippedNames = sharedTable<Record<string, string>>('country names');

/** A tag that `Intl` accepts, though the page's `lang` may be missing or malformed. */
function wellFormed(language: string): string {
  try {
    return Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0]!;
  } catch {
    return 'en';
  }
}

const scriptOf = (language: string) => new Intl.Locale(wellFormed(language)).maximize().script;

function namesIn(
  languages: [string, ...string[]],
  shipped: Record<string, string> | undefined,
  ownJson: string | null,
): CountryNames {
  const own = new Map(
    Object.entries(TEXTS.read(ownJson)).map(([region, name]) => [region.toUpperCase(), name]),
  );
  let ofBrowser: Intl.DisplayNames | undefined;
  const usual = (region: string) =>
    shipped?.[region] ??
    (ofBrowser ??= new Intl.DisplayNames(languages, { type: 'region' })).of(region) ??
    region;
  return {
    languages,
    of: (region) => own.get(region) || usual(region),
    usual,
    order: shipped && !own.size ? Object.keys(shipped) : undefined,
  };
}

const made = new Map<string, CountryNames>();
const MOST_KEPT = 64;

/** The names that a field uses. They are the same object for as long as they are the same. */
export function countryNamesOf(host: Element, language: string): CountryNames {
  const ownJson = host.getAttribute('country-names');
  // Uzbek in Cyrillic letters is better served by the browser.
  const shipped = tagsFor(language).find(
    (tag) => shippedNames.has(tag) && scriptOf(tag) === scriptOf(language),
  );
  // A browser that lacks Nynorsk has the language that serves it.
  const main = mainTagOf(findLocale(language)[1]);
  const ofMessages = tagsFor(language).includes(main) ? 'en' : main;
  const key = [language, ofMessages, shipped, ownJson].join(' ');
  if (!made.has(key)) {
    if (made.size >= MOST_KEPT) made.clear();
    const languages: [string, ...string[]] = [wellFormed(language), wellFormed(ofMessages), 'en'];
    made.set(key, namesIn(languages, shippedNames.get(shipped!), ownJson));
  }
  return made.get(key)!;
}
