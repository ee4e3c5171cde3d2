// A judge that is not the reader: it knows only libphonenumber-js and the stored formats.
import { getCountryCallingCode, parsePhoneNumberFromString } from 'libphonenumber-js/max';

const digitsOf = (text) => text.replace(/\D/g, '');
const SHORTEST_LOCAL = 5;
/** What may stand before a national number: a way out, a country code, a trunk prefix. */
const LONGEST_PREFIXES = 8;

/** France and its overseas regions dial one another as at home. */
const FRENCH = ['33', '262', '508', '590', '594', '596'];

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
  const code = number.countryCallingCode;
  const home = getCountryCallingCode(options.country);
  const isHome = code === home || [code, home].every((one) => FRENCH.includes(one));
  const prefixes = digits.slice(0, -nationalNumber.length);
  // A foreign number's code must have been typed: after a way out, and before any trunk prefix.
  const hasCode = isHome || new RegExp(`^(0\\d*|810|1\\d0)?${code}(0|1|8|06|80)?$`).test(prefixes);
  return (
    (digits.endsWith(nationalNumber) && prefixes.length <= LONGEST_PREFIXES && hasCode) ||
    parsePhoneNumberFromString(text[0] === '+' ? `+${digits}` : digits, options.country)?.number ===
      stored ||
    ((isHome || before.length > 0) && isCompleted(digits, digitsOf(stored), options, before))
  );
}

/** Whether national digits, written after the foreign number `stored`, may be of its country. */
export function mayBeOfItsCountry(text, stored, { country }) {
  const before = parsePhoneNumberFromString(stored.replace(/^\+?/, '+'));
  if (
    !country ||
    text.includes('+') ||
    before.countryCallingCode === getCountryCallingCode(country)
  )
    return false;
  return !!parsePhoneNumberFromString(`+${before.countryCallingCode}${digitsOf(text)}`)?.isValid();
}

/** Whether a foreign number has the digits of a national one, so that its plus may be a slip. */
export const mayBeAtHome = (text, { country }) =>
  !!country &&
  text.includes('+') &&
  !!parsePhoneNumberFromString(`+${getCountryCallingCode(country)}${digitsOf(text)}`)?.isValid();

/** Whether `text`, as it stands, spells the number `stored`, given the numbers `before` it. */
export const isWholeNumber = (text, stored, options, before) =>
  (options.country ? isWholeInCountry : isWholeInDefaultPlan)(text, stored, options, before);

/** The numbers of a suggestion as they would be stored, without their extensions. */
export function numbersShownIn(suggestion, { country }) {
  const shown = suggestion.split(',').map((one) => one.replace(/ ext\. \d+/, '').trim());
  return shown.filter(Boolean).map((one) => {
    if (!country) return digitsOf(one).replace(/^7800/, '8800');
    const text = one.includes('+') ? `+${digitsOf(one)}` : one;
    return parsePhoneNumberFromString(text, country)?.number;
  });
}
