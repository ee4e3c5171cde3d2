import { html, nothing } from 'lit';
import type { Phone } from '../core/index.js';
import { fillIn, findLocale } from '../core/messages.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { keepFocus } from './errors.js';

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

/** The country to name beside a number: one that it must be in, and that is not home. */
function countryToName({ country, stored }: Phone, plan: Plan): string | undefined {
  const number = country && plan.open(stored.split(';')[0]!);
  return number && isNumber(number) ? number.abroad : undefined;
}

/** Whether the preview would say more than the text does. */
export function addsToText(text: string, phones: Phone[], plan: Plan): boolean {
  const repeatsText = phones.map(({ display }) => display).join(', ') === text.trim();
  return !repeatsText || phones.some((phone) => countryToName(phone, plan));
}

/** How the text was read. Pressing a number calls `select` with it. */
export function renderPreview(
  phones: Phone[],
  plan: Plan,
  language: string,
  select: (phone: Phone) => void,
) {
  const { preview, more } = findLocale(language)[1];
  const count = phones.length - MOST_NUMBERS;
  const numbers = phones.slice(0, MOST_NUMBERS).map((phone, at) => {
    const country = countryToName(phone, plan);
    return html`${at ? ', ' : ' '}<bdi part="number" dir="ltr" @mousedown=${keepFocus} @click=${() => select(phone)}
      >${phone.display}</bdi>${country ? ` (${nameOfCountry(country, language)})` : nothing}`;
  });
  return [preview, numbers, count > 0 ? ` ${fillIn(more, { count })}` : nothing];
}
