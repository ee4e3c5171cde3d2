// A judge that is not the reader: it knows only libphonenumber-js and the stored formats.
import { getCountryCallingCode, parsePhoneNumberFromString } from 'libphonenumber-js/max';

const digitsOf = (text) => text.replace(/\D/g, '');
const SHORTEST_LOCAL = 5;
/** What may stand before a national number: a way out, a country code, a trunk prefix. */
const LONGEST_PREFIXES = 8;

/** Whether any valid +7 number starts with these three digits. */
export const isZoneSevenCode = (code) =>
  Array.from({ length: 100 }, (_, next) => `+7${code}${`${next}`.padStart(2, '0')}12345`).some(
    (number) => parsePhoneNumberFromString(number).isValid(),
  );

/** A local number after the code of `phoneCode`, or of a number before it. */
function isCompleted(digits, whole, { phoneCode = '' }, before) {
  const code = whole.slice(0, -digits.length);
  const lenders = [digitsOf(phoneCode), `7${digitsOf(phoneCode)}`, ...before.map(digitsOf)];
  return (
    digits.length >= SHORTEST_LOCAL &&
    whole.endsWith(digits) &&
    lenders.some((lender) => lender.startsWith(code))
  );
}

function isWholeInDefaultPlan(text, stored, options, before) {
  const digits = digitsOf(text);
  const whole = stored.replace(/^8/, '7');
  if (!/^\d{11}$/.test(stored)) return false;
  // Stored text, and a foreign number after its plus, are taken at their word.
  if (digits === whole && (/^\+?\d+\.?$/.test(text) || (text[0] === '+' && whole[0] !== '7')))
    return true;
  if (isCompleted(digits, whole, options, before) && digits.length <= 7) return true;
  const prefix = /^\+7|^[78](?=\D)/.test(text) || digits.length > 10 ? /^[78]/ : '';
  const national = digits.replace(prefix, '');
  const code = national.slice(0, 3);
  const isShown = /^\+7 \d{3} \d{3}-\d\d-\d\d$/.test(text);
  return `7${national}` === whole && (isShown || /^(9|80)/.test(code) || isZoneSevenCode(code));
}

function isWholeInCountry(text, stored, options, before) {
  const number = parsePhoneNumberFromString(stored);
  if (!number?.isValid() || number.number !== stored) return false;
  const digits = digitsOf(text);
  const { nationalNumber } = number;
  const isHome = number.countryCallingCode === getCountryCallingCode(options.country);
  return (
    (digits.endsWith(nationalNumber) &&
      digits.length - nationalNumber.length <= LONGEST_PREFIXES) ||
    parsePhoneNumberFromString(text[0] === '+' ? `+${digits}` : digits, options.country)?.number ===
      stored ||
    ((isHome || before.length > 0) && isCompleted(digits, digitsOf(stored), options, before))
  );
}

/** Whether `text`, as it stands, spells the number `stored`, given the numbers `before` it. */
export const isWholeNumber = (text, stored, options, before) =>
  (options.country ? isWholeInCountry : isWholeInDefaultPlan)(text, stored, options, before);
