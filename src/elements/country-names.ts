/** A tag that `Intl` accepts, though the page's `lang` may be missing or malformed. */
export function wellFormed(language: string): string {
  try {
    return Intl.getCanonicalLocales(language)[0]!;
  } catch {
    return 'en';
  }
}

const namesByLanguage = new Map<string, Intl.DisplayNames>();

export function nameOfCountry(country: string, language: string): string {
  let names = namesByLanguage.get(language);
  if (!names) {
    names = new Intl.DisplayNames([wellFormed(language), 'en'], { type: 'region' });
    namesByLanguage.set(language, names);
  }
  return names.of(country) ?? country;
}
