import { CITIES_BY_REGION } from './time-zones.js';

/** The region of a time zone such as `Europe/Paris`. UTC has none. */
export function regionOfZone(zone: string): string | undefined {
  const city = zone.split('/').at(-1)!;
  const line = CITIES_BY_REGION.split('\n').find((one) => one.split(' ').includes(city, 1));
  return line?.slice(0, 2);
}

/** The visitor's country by the browser's time zone. Nothing is sent anywhere. */
export function guessCountry(): string | undefined {
  const region = regionOfZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '');
  // A browser that resists fingerprinting reports Reykjavik, wherever it is.
  const isDisguise = region === 'IS' && !navigator.languages.some((tag) => /^is\b/.test(tag));
  return isDisguise ? undefined : region;
}
