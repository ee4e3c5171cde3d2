import { expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import { frames, press, settle, type, typeInto } from '../support/person.js';
import { BOXES, consoleErrors, mount } from './mount.js';

for (const [name, tag] of Object.entries(BOXES)) {
  async function inForm(attributes = '', style = 'width: 340px') {
    const page = await mount(
      `<form style="${style}"><input id="before">${tag(`${attributes} country="NL" country-picker visitor-country="none"`)}</form>`,
    );
    await frames();
    const select = page.part('country').querySelector('select');
    const listed = () => (select.focus(), [...select.options].map(({ value }) => value));
    const edges = (element) => element.getBoundingClientRect();
    const room = () => {
      const { paddingLeft, paddingRight } = getComputedStyle(page.box());
      return page.box().offsetWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    };
    return { ...page, select, listed, edges, room };
  }

  describe(`the list of countries with ${name}`, () => {
    it('has the preferred ones after the visitor’s and the site’s', async () => {
      const { field, listed } = await inForm(
        'visitor-country="FR" preferred-countries="us, nl be"',
      );
      expect(listed().slice(0, 5)).to.eql(['FR', 'NL', 'US', 'BE', 'AF']);
      field.preferredCountries = ['DE'];
      await settle();
      expect(listed().slice(0, 4)).to.eql(['FR', 'NL', 'DE', 'AF']);
    });

    it('neither lists, starts on nor accepts an excluded one', async () => {
      const { field, listed } = await inForm(
        'visitor-country="FR" exclude-countries="FR NL" preferred-countries="FR BE" text="+33612345678"',
      );
      expect([listed()[0], listed().includes('FR'), listed().includes('NL')]).to.eql([
        'BE',
        false,
        false,
      ]);
      expect([field.chosenCountry, field.problems[0].code]).to.eql(['BE', 'unsupported-country']);
    });

    it('has the site’s names, as the preview and the buttons do', async () => {
      const { field, select, listed, shown, part } = await inForm(
        'visitor-country="FR" countries="NL FR DE AT" text="0612345678"',
      );
      field.countryNames = { NL: '<i>Holland</i>', fr: 'Gaul', DE: 'Allemagne' };
      expect(await shown('preview')).to.contain('(Gaul)');
      expect(part('suggestion').textContent).to.contain('(<i>Holland</i>)');
      expect([listed(), select.options[2].text.split(' ')[0]]).to.eql([
        ['FR', 'NL', 'DE', 'AT'],
        'Allemagne',
      ]);
      field.setAttribute('country-names', 'no JSON');
      expect([await shown('preview'), field.countryNames]).to.eql([
        'Read as: 06 12 34 56 78 (France)',
        {},
      ]);
    });

    it('passes a number that is typed on it to the box', async () => {
      const { root, field, select } = await inForm('value="+31201234567"');
      root.querySelector('#before').focus();
      await press('Tab');
      expect(select.matches(':focus')).to.equal(true);
      await type('+3161234');
      await press('Shift+Tab');
      await type('5678');
      expect([field.text, field.value]).to.eql(['+31612345678', '+31612345678']);
    });

    it('leaves the whole of a narrow box to the number, and comes back', async () => {
      const { form, box, part, edges, room } = await inForm('', 'width: 144px');
      box().style.width = '100%';
      await frames();
      expect(edges(part('country')).bottom).to.be.at.most(edges(box()).top);
      expect(room()).to.be.above(110);
      form.style.width = '340px';
      await frames();
      await frames();
      expect(edges(part('country')).top).to.be.closeTo(edges(box()).top, 1);
    });

    it('stays on a narrow box whose host is no box of its own', async () => {
      const { box, part, edges } = await inForm(
        'style="display: contents"',
        'display: flex; width: 150px',
      );
      await frames();
      expect(edges(part('country')).left).to.be.closeTo(edges(box()).left, 1);
    });

    it('wraps a button that is wider than the field', async () => {
      const { field, part, edges } = await inForm(
        'visitor-country="FR" text="0612345678"',
        'width: 90px',
      );
      expect(part('suggestion').scrollWidth).to.be.at.most(part('suggestion').clientWidth);
      expect(edges(part('suggestion')).right).to.be.at.most(edges(field).right + 1);
    });

    it('has the code on the left of the number in a right-to-left page', async () => {
      const { form, box, part, edges } = await inForm();
      form.dir = 'rtl';
      await typeInto(box(), '0');
      await frames();
      expect(edges(part('country')).left).to.be.closeTo(edges(box()).left, 1);
      expect(edges(part('flag')).left).to.be.below(edges(part('calling-code')).left);
      expect(parseFloat(getComputedStyle(box()).paddingLeft)).to.be.above(
        edges(part('country')).width,
      );
      expect(getComputedStyle(box()).textAlign).to.equal('left');
    });

    it('gives the room of a hidden flag to the number', async () => {
      const { root, box, room } = await inForm();
      box().style.width = '100%';
      const before = room();
      root.insertAdjacentHTML(
        'beforeend',
        '<style>phone-list-field::part(flag) { display: none }</style>',
      );
      await frames();
      expect(room() - before).to.be.closeTo(1.5 * parseFloat(getComputedStyle(box()).fontSize), 2);
    });

    it('is named in the hint for a foreign number, whose example has a plus', async () => {
      const { field } = await inForm('text="06 1234 56" types="mobile"');
      expect(field.validationMessage).to.match(
        /Choose it in the list, or start with \+ and its code\. Example: \+31 6 12345678$/,
      );
    });
  });

  describe(`countrychange with ${name}`, () => {
    it('bubbles once for each change, whatever its cause', async () => {
      const heard = [];
      const note = ({ target }) => heard.push(target.chosenCountry);
      document.addEventListener('countrychange', note);
      const { field, form, box, select } = await inForm('max-count="1"');
      for (const act of [
        () => (select.focus(), type('F')),
        () => typeInto(box(), '+4917'),
        () => form.reset(),
        () => (field.value = '+447400123456'),
        () => (field.value = '+447400123457'),
        () => Object.assign(field, { value: '', chosenCountry: 'BE' }),
        () => Object.assign(field, { countryPicker: false, country: 'ES' }),
      ]) {
        await act();
        await settle();
      }
      document.removeEventListener('countrychange', note);
      expect([heard[0] !== 'NL', ...heard.slice(1)]).to.eql([true, 'DE', 'NL', 'GB', 'BE', 'ES']);
    });

    it('ends though a listener answers each with another change', async () => {
      const { field } = await inForm('countries="NL BE DE"');
      let events = 0;
      field.addEventListener(
        'countrychange',
        () => (field.chosenCountry = ++events % 2 ? 'DE' : 'BE'),
      );
      field.chosenCountry = 'BE';
      await settle();
      expect(events).to.equal(1000);
    });
  });
}

it('the console names what keeps the list from being as asked', async () => {
  const errors = await consoleErrors(() =>
    mount(
      '<phone-list-field country="NL" country-picker country-search preferred-countries="UK" exclude-countries="USA"></phone-list-field>',
    ),
  );
  expect(errors.map((line) => line.replace('phone-list-field: ', ''))).to.eql([
    'unknown country "UK"',
    'unknown country "USA"',
    "country-search needs import 'phone-list-field/country-search'",
  ]);
});

it('the preview names the region of a mobile that shares its code', async () => {
  const { shown } = await mount(
    '<phone-list-field country="NL" value="+262639012345 +262692123456 +447797712345 +447911123456"></phone-list-field>',
  );
  expect((await shown('preview')).match(/(?<=\()[^)]+/g)).to.eql([
    'Mayotte',
    'Réunion',
    'Jersey',
    'United Kingdom',
  ]);
});
