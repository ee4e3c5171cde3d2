import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parsePhones, phoneListSchema } from '../../dist/core/index.js';
import '../../dist/international/index.js';

describe('excludeCountries', () => {
  for (const [text, options, isAccepted] of [
    ['+33612345678', { excludeCountries: ['fr'] }, false],
    ['+33612345678', { excludeCountries: ['DE'] }, true],
    ['06 12345678', { excludeCountries: ['NL'] }, false],
    ['+33612345678', { countries: ['FR', 'NL'], excludeCountries: ['FR'] }, false],
    ['+14165550123', { excludeCountries: ['US'] }, true],
    ['+14165550123', { excludeCountries: ['CA'], country: 'US' }, false],
    ['+77710009998', { excludeCountries: ['RU'] }, true],
    // Christmas Island has the same mobiles, which must not let them in.
    ['+61412345678', { excludeCountries: ['AU'] }, false],
    ['+61412345678', { excludeCountries: ['CX'] }, true],
    ['+18002345678', { excludeCountries: ['US'], country: 'CA' }, true],
    ['+80012345678', { excludeCountries: ['US'] }, true],
    ['+15550001234', { excludeCountries: ['US'], lenient: true }, false],
  ]) {
    it(`${isAccepted ? 'accepts' : 'refuses'} ${text} under ${JSON.stringify(options)}`, () => {
      const { problems } = parsePhones(text, { country: 'NL', ...options });
      expect(problems.map(({ code }) => code)).to.eql(isAccepted ? [] : ['unsupported-country']);
    });
  }

  it('keeps an excluded country out of the offers', () => {
    const offers = (excludeCountries) =>
      parsePhones('0612345678', { country: 'NL', visitorCountry: 'FR', excludeCountries }).phones[0]
        .suggestions;
    expect([offers([]), offers(['FR'])]).to.eql([['+33 6 12 34 56 78'], undefined]);
  });

  it('holds in the schema', () => {
    const { validate } = phoneListSchema({ country: 'NL', excludeCountries: ['FR'] })['~standard'];
    expect([validate('+33612345678').issues[0].code, validate('0612345678').value]).to.eql([
      'unsupported-country',
      '+31612345678',
    ]);
  });
});
