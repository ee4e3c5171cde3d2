import type { PhoneOptions } from '../core/index.js';
import { digitsOf, typedDigitsOf } from '../core/scan/characters.js';
import type { Reading } from './reading.js';

const AT_HOME_IN_ZONE_SEVEN = /^(ru|kk)(?![a-z])/i;

export const FORGOTTEN_COUNTRY =
  'ten digits were stored as a Russian number, since the field has neither country nor phone-code. Set country to your own, such as country="US"';

/** Without `country` the field reads as in Russia, which the author of a page in another language seldom means. */
export function mayLackCountry({ phones }: Reading, text: string, options: PhoneOptions): boolean {
  const { country, phoneCode, locale = '' } = options;
  if (country || phoneCode || AT_HOME_IN_ZONE_SEVEN.test(locale)) return false;
  return phones.some(({ start, end, uri }) => {
    const typed = typedDigitsOf(text.slice(start, end));
    return `7${typed}` === digitsOf(uri);
  });
}
