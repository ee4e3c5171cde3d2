import type { Guess } from '../field/data.js';
import { CITIES_BY_REGION, OTHER_REGIONS_BY_CITY } from './time-zones.js';

const cityOf = (zone: string) => zone.split('/').at(-1)!;

/** The main region of a time zone such as `Europe/Paris`. UTC has none. */
export function regionOfZone(zone: string): string | undefined {
  const city = cityOf(zone);
  const line = CITIES_BY_REGION.split('\n').find((one) => one.split(' ').includes(city, 1));
  return line?.slice(0, 2);
}

export function otherRegionsOfZone(zone: string): string[] {
  const line = OTHER_REGIONS_BY_CITY.split('\n').find((one) => one.startsWith(`${cityOf(zone)} `));
  return line?.split(' ').slice(1) ?? [];
}

/** The region that a tag names, as `pl-PL` does, or else its likely one. */
function regionOfLanguage(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().region;
  } catch {
    // A browser's setting may hold any text.
    return undefined;
  }
}

/** The first `Intl.DateTimeFormat` of a page takes tens of milliseconds, and `Temporal` next to none. */
function timeZone(): string {
  // The global may be an early polyfill, or an element with that id.
  const { Temporal } = globalThis as { Temporal?: { Now?: { timeZoneId?(): string } } };
  return (
    Temporal?.Now?.timeZoneId?.() ?? new Intl.DateTimeFormat().resolvedOptions().timeZone ?? ''
  );
}

/** What the browser's time zone and language say of the visitor. Nothing is sent anywhere. */
export function guess(): Guess {
  const zone = timeZone();
  const region = regionOfZone(zone);
  const [language = ''] = navigator.languages;
  // A browser that resists fingerprinting reports Reykjavik, wherever it is.
  const isDisguise = region === 'IS' && !navigator.languages.some((tag) => /^is\b/.test(tag));
  return {
    ofZone: isDisguise ? undefined : region,
    sharingZone: otherRegionsOfZone(zone),
    ofLanguage: regionOfLanguage(language),
    isEnglish: /^en\b/.test(language),
  };
}
