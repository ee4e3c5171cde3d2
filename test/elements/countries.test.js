import { expect, html } from '@open-wc/testing';
import '../../src/international/index.ts';
import { consoleErrors, mount } from './mount.js';

describe('a field with a country', () => {
  it("names a foreign number's country in the language of the page", async () => {
    const { field, shown } = await mount(html`<phone-list-field country="ru"></phone-list-field>`);
    field.value = '+79081271669 +9779841234567';
    expect(await shown('preview')).to.equal('Read as: +7 908 127-16-69, +977 984 1234567 (Nepal)');
    field.lang = 'ru';
    expect(await shown('preview')).to.contain('(Непал)');
    field.lang = 'not a tag';
    expect(await shown('preview')).to.contain('(Nepal)');
  });

  it('passes its limits on', async () => {
    const { field } = await mount(
      html`<phone-list-field
        country="GB"
        countries="GB IE"
        types="mobile"
        text="020 7946 0958, +33 6 12 34 56 78"
      ></phone-list-field>`,
    );
    expect(field.problems.map(({ code }) => code)).to.eql(['wrong-type', 'unsupported-country']);
  });
});

describe("a page author's mistake", () => {
  const mistakes = [
    [html`<phone-list-field country="UK" text="1"></phone-list-field>`, 'unknown country "UK"'],
    [html`<phone-list-field phone-code="12"></phone-list-field>`, 'phone-code "12"'],
    [html`<phone-list-field types="mobile"></phone-list-field>`, 'need country'],
    [html`<phone-list value="1" country="XY"></phone-list>`, 'unknown country "XY"'],
  ];
  for (const [template, words] of mistakes) {
    it(`is reported once: ${words}`, async () => {
      const errors = await consoleErrors(() => Promise.all([mount(template), mount(template)]));
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain(words);
    });
  }

  it('is not reported if the same script mends it', async () => {
    const { field } = await mount(html`<phone-list-field></phone-list-field>`);
    const errors = await consoleErrors(() =>
      Object.assign(field, { phoneCode: '1212', country: 'US' }),
    );
    expect(errors).to.eql([]);
  });
});
