import { expect, html } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/international/index.ts';
import * as any from '../laws/generators.js';
import { press, type } from '../support/person.js';
import { mount } from './mount.js';

const inForm = () => mount(html`<form><phone-list-field name="phone"></phone-list-field></form>`);
const codes = (field) => field.problems.map(({ code }) => code);

async function append(field, text) {
  field.focus();
  await press('End');
  await type(text);
}

/** The digits of each number and extension, without the respellings that the release made too. */
const numbersIn = (stored) =>
  stored.split(' ').map((one) => one.replace(/^8(?=\d{10}\b)/, '7').replace('+', ''));

describe('stored numbers', () => {
  it('untouched, under any options, are submitted as the same numbers', async () => {
    const { field, data } = await inForm();
    const extension = fc.oneof(
      fc.constant(''),
      any.digits(2).map((digits) => `;ext=${digits}`),
    );
    const e164 = any.country.chain(any.numberOf).map(({ number }) => number);
    const listOf = (number) =>
      fc.array(fc.tuple(number, extension), { minLength: 1, maxLength: 3 });
    const options = fc.record({
      country: fc.oneof(fc.constantFrom('', 'DE', 'CN', 'BR', 'IT'), any.country),
      phoneCode: fc.constantFrom('', '7495', '4930', '1212'),
      types: fc.constantFrom('', 'mobile'),
      countries: fc.constantFrom('', 'GB'),
      display: fc.constantFrom('', 'international'),
      lang: fc.constantFrom('en', 'ru'),
      maxCount: fc.constantFrom(undefined, 1),
      extensions: fc.boolean(),
      lenient: fc.boolean(),
      readOnly: fc.boolean(),
    });
    const law = fc.property(
      fc.oneof(listOf(any.storedEleven), listOf(e164)),
      fc.constantFrom('value', 'defaultValue'),
      fc.array(options, { minLength: 1, maxLength: 2 }),
      (numbers, property, changes) => {
        const stored = numbers.map((parts) => parts.join('')).join(' ');
        field.form.reset();
        field[property] = stored;
        for (const change of changes) {
          Object.assign(field, change);
          expect(numbersIn(data().phone)).to.eql(numbersIn(stored));
          for (const phone of field.phones)
            expect(numbersIn(stored)).to.include(numbersIn(phone.stored)[0]);
        }
      },
    );
    const { error } = console;
    // Some of these options do not go together, and the field says so.
    console.error = () => {};
    fc.assert(law, { seed: 7495, numRuns: 400, endOnFailure: true });
    Object.assign(field, { country: '', phoneCode: '', types: '', countries: '' });
    await field.updateComplete;
    console.error = error;
  });

  it('keep their extension when extensions are off, and the problem is reported', async () => {
    const { field, data } = await inForm();
    Object.assign(field, { readOnly: true, defaultValue: '84957221625;ext=12' });
    expect([data().phone, codes(field), field.changed]).to.eql([
      '74957221625;ext=12',
      ['extension'],
      false,
    ]);
  });

  it('of eleven digits open under any country, which asks where they are national too', async () => {
    const { field } = await inForm();
    Object.assign(field, { country: 'FR', value: '79081271669 88001003132' });
    expect([field.value, codes(field)]).to.eql(['+79081271669 +78001003132', []]);
    Object.assign(field, { country: 'CN', value: '13125550123' });
    expect([field.value, field.problems[0].suggestions]).to.eql([
      '13125550123',
      ['+1 312 555 0123', '131 2555 0123'],
    ]);
    await append(field, ', 139 1725 8358');
    expect(codes(field)).to.eql(['ambiguous']);
  });

  it('stay themselves after an edit and a change of country', async () => {
    const { field } = await inForm();
    Object.assign(field, { country: 'FR', value: '+33612345678' });
    await append(field, ', 06 98 76 54 32');
    field.country = 'NL';
    expect(field.problems.map(({ text }) => text)).to.eql(['06 98 76 54 32']);
    field.text = '06 12 34 56 78, 06 23456789';
    expect(field.value).to.equal('+33612345678 +31623456789');
    field.country = '';
    expect(field.phones.map(({ stored }) => stored)).to.eql(['33612345678']);
  });

  it('are known in a rejected form’s text too', async () => {
    const { field } = await mount(
      html`<phone-list-field
        country="CN"
        value="13125550123"
        text="13125550123, 1"
      ></phone-list-field>`,
    );
    expect(codes(field)[0]).to.equal('ambiguous');
  });

  it('cannot be changed by a validator, a message or a reader of phones', async () => {
    const { field } = await inForm();
    const wreck = (phones) => void (phones.sort((a, b) => a.stored - b.stored)[0].stored = '1');
    Object.assign(field, { defaultValue: '79081271669 74957221625', validators: [wreck] });
    wreck(field.phones);
    expect([field.phones.map(({ stored }) => stored).join(' '), field.changed]).to.eql([
      field.defaultValue,
      false,
    ]);
    field.messages = {
      'invalid-characters': (problem) => `${problem.suggestions.pop()}${(problem.start = 5)}`,
    };
    field.text = 'none';
    expect(field.problems[0]).to.deep.include({ start: 0, suggestions: [''] });
  });
});

describe('what users of other fields ask for', () => {
  it('{example} in a placeholder is a number of the country, city and types', async () => {
    const { field, part } = await inForm();
    const placeholderWith = async (options) => {
      await Object.assign(field, options).updateComplete;
      return part('input').placeholder;
    };
    expect(await placeholderWith({ placeholder: 'Like {example}' })).to.equal(
      'Like +7 912 234-56-78',
    );
    expect(await placeholderWith({ phoneCode: '73512' })).to.equal('Like (+7 3512) 23-45-67');
    expect(await placeholderWith({ phoneCode: '', country: 'GB' })).to.equal('Like 07400 123456');
    expect(await placeholderWith({ phoneCode: '4420' })).to.match(/^Like 020 \d{4} \d{4}$/);
    expect(await placeholderWith({ types: 'toll-free' })).to.match(/^Like 080/);
    expect(field.placeholder).to.equal('Like {example}');
  });

  it('display="international" works on both elements', async () => {
    const { root, field } = await mount(
      html`<div>
        <phone-list-field
          country="GB"
          display="international"
          value="+442079460958"
        ></phone-list-field>
        <phone-list country="GB" display="international" value="+442079460958"></phone-list>
      </div>`,
    );
    expect([field.text, root.lastElementChild.shadowRoot.textContent]).to.eql(
      Array(2).fill('+44 20 7946 0958'),
    );
  });

  it('the preview names a country only where the number cannot be at home', async () => {
    const { field, shown } = await inForm();
    const named = async (country, text) => {
      Object.assign(field, { country, text });
      return (await shown('preview')).match(/(?<=\()[A-Z][^)]+/g);
    };
    expect(await named('CA', '18003569377, 2125550123')).to.eql(['United States']);
    expect(await named('GB', '07911123456, 01481256789')).to.eql(['Guernsey']);
    expect(await named('US', '8762101234')).to.eql(['Jamaica']);
    expect(await named('FR', '+447911123456')).to.eql(['United Kingdom']);
  });
});
