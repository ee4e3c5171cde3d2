// Languages are registered for good, so these tests need a page with none of ours loaded.
import { it } from 'node:test';
import { expect } from 'chai';
import { describeProblem, parsePhones, registerLocale } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import en from '../../dist/locales/en.js';

it('a page’s own Serbian serves both alphabets, though ours is loaded too', async () => {
  registerLocale('sr', { ...en, problems: { required: 'Ours.' } });
  await import('../../dist/locales/sr.js');
  expect(describeProblem({ code: 'required', text: '' }, 'sr-Latn-RS')).to.equal('Ours.');
});

it('a page’s own word for an extension leads any digits, though ours is the same word', () => {
  registerLocale('az', { ...en, extension: 'daxili' });
  const { value } = parsePhones('012 493 12 34 daxili 12345', { country: 'AZ', extensions: true });
  expect(value).to.equal('+994124931234;ext=12345');
});
