import { expect, html } from '@open-wc/testing';
import { settle, typeInto } from '../support/person.js';
import { consoleErrors, mount } from './mount.js';

describe('parts that load late', () => {
  it('the international plan: one error, text verbatim, and then it works', async () => {
    let page;
    const errors = await consoleErrors(async () => {
      page = await mount(
        html`<form>
          <phone-list-field name="typed" country="GB" required></phone-list-field>
          <phone-list-field name="stored" country="GB" value="+442079460958"></phone-list-field>
          <phone-list country="GB" value="+442079460958"></phone-list>
        </form>`,
      );
      expect(page.form.checkValidity()).to.equal(false);
      await typeInto(page.field, '020 7946-0959');
    });
    const { form, field, data } = page;
    const list = form.querySelector('phone-list').shadowRoot;
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('phone-list-field/international');
    expect(data()).to.eql({ typed: '020 7946-0959', stored: '+442079460958' });
    expect([form.checkValidity(), list.textContent]).to.eql([true, '+442079460958']);

    const { stored } = form.elements;
    stored.focus();
    stored.select();
    await import('../../src/international/index.ts');
    expect([stored.selectionStart, stored.selectionEnd]).to.eql([0, '020 7946 0958'.length]);
    expect(data()).to.eql({ typed: '+442079460959', stored: '+442079460958' });
    expect([field.text, form.elements.stored.text]).to.eql(['020 7946-0959', '020 7946 0958']);
    await settle();
    expect(list.textContent).to.equal('020 7946 0958');
  });

  it('a language', async () => {
    const { field } = await mount(
      html`<phone-list-field lang="de-AT" required></phone-list-field>`,
    );
    expect(field.validationMessage).to.equal('Enter a phone number.');
    await import('../../src/locales/de.ts');
    expect(field.validationMessage).to.equal('Geben Sie eine Telefonnummer ein.');
  });
});
