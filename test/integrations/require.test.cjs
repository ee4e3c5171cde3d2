/* global expect */
const { describeProblem, parsePhones } = require('phone-list-field/core');
require('phone-list-field/international');
require('phone-list-field/locales/de');

test('the core, the international plan and a language load under Jest', () => {
  expect(parsePhones('020 7946 0958', { country: 'GB' }).value).toBe('+442079460958');
  expect(describeProblem({ code: 'required' }, 'de')).toBe('Geben Sie eine Telefonnummer ein.');
});
