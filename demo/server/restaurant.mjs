import { describeProblem, parsePhones } from 'phone-list-field/core';
import { WORDS } from './words.mjs';

export const FIRST_RESTAURANT = { name: 'Samovar', city: '7495', phone: '74957221625 79681273132' };
export const NEIGHBOUR = { name: 'Pelmeni Bar', phone: '74951234567' };

export const codesOf = (city) => (city === '7495' ? '7495, 7499' : city);

/**
 * Checks a posted form with the rules that the field used. `phone` is stored text or, without
 * JavaScript, whatever was typed: the core reads both.
 */
export function checkForm(form, lang) {
  const words = WORDS[lang];
  const name = form.get('name')?.trim() ?? '';
  const city = Object.hasOwn(words.cities, form.get('city')) ? form.get('city') : undefined;
  if (!city) return undefined;

  const { value, phones, problems } = parsePhones(form.get('phone'), {
    phoneCode: codesOf(city),
    unique: true,
  });
  const taken = phones.find(({ stored }) => stored === NEIGHBOUR.phone);
  let phoneError;
  if (problems.length) phoneError = describeProblem(problems[0], lang);
  else if (!value) phoneError = describeProblem({ code: 'required' }, lang);
  else if (taken) phoneError = words.taken(taken.display, NEIGHBOUR.name);

  if (name && !phoneError) return { accepted: { name, city, phone: value } };
  const text = form.get('phone_text') ?? form.get('phone') ?? '';
  return { rejected: { name, city, text, phoneError, nameError: !name && words.noName } };
}
