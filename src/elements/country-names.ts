const namesByLanguage = new Map<string, Intl.DisplayNames>();

export function nameOfCountry(country: string, language: string): string {
  let names = namesByLanguage.get(language);
  if (!names) {
    try {
      names = new Intl.DisplayNames([language, 'en'], { type: 'region' });
    } catch {
      // The page's `lang` is missing or malformed.
      names = new Intl.DisplayNames('en', { type: 'region' });
    }
    namesByLanguage.set(language, names);
  }
  return names.of(country) ?? country;
}
