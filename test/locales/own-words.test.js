// Languages are registered for good, so these tests need a page with none of ours loaded.
import { expect } from '@open-wc/testing';
import { describeProblem, parsePhones, registerLocale } from '../../src/core/index.ts';
import '../../src/international/index.ts';
import en from '../../src/locales/en.ts';

it('a page’s own Serbian serves both alphabets, though ours is loaded too', async () => {
  registerLocale('sr', { ...en, problems: { required: 'Ours.' } });
  await import('../../src/locales/sr.ts');
  expect(describeProblem({ code: 'required', text: '' }, 'sr-Latn-RS')).to.equal('Ours.');
});

it('a page’s own word for an extension leads any digits, though ours is the same word', () => {
  registerLocale('az', { ...en, extension: 'daxili' });
  const { value } = parsePhones('012 493 12 34 daxili 12345', { country: 'AZ', extensions: true });
  expect(value).to.equal('+994124931234;ext=12345');
});
