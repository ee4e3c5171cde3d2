import type { Phone } from '../core/index.js';
import { fillIn, findLocale } from '../core/messages.js';
import { create } from './dom.js';

const MOST_NUMBERS = 10;

const regionNames = new Map<string, Intl.DisplayNames>();

function nameOfCountry(country: string, language: string): string | undefined {
  let names = regionNames.get(language);
  if (!names) {
    try {
      names = new Intl.DisplayNames([language, 'en'], { type: 'region' });
    } catch {
      // The page's `lang` is missing or malformed.
      return nameOfCountry(country, 'en');
    }
    regionNames.set(language, names);
  }
  return names.of(country);
}

/** How the text was read. Nothing, if that would only repeat the text. */
export function previewOf(
  text: string,
  phones: Phone[],
  home: string,
  language: string,
): (Node | string)[] {
  const isForeign = ({ country }: Phone) => !!country && country !== home.toUpperCase();
  const repeatsText = phones.map(({ display }) => display).join(', ') === text.trim();
  if (!phones.length || (repeatsText && !phones.some(isForeign))) return [];

  const { preview, more } = findLocale(language)[1];
  const count = phones.length - MOST_NUMBERS;
  const items = phones.slice(0, MOST_NUMBERS).flatMap((phone, at) => {
    const country = isForeign(phone) ? ` (${nameOfCountry(phone.country!, language)})` : '';
    return [at ? ', ' : ' ', create('bdi', { dir: 'ltr' }, phone.display), country];
  });
  return [preview, ...items, count > 0 ? ` ${fillIn(more, { count })}` : ''];
}
