import { expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import { idle, click, press, settle, type, typeInto } from '../support/person.js';
import { mount } from './mount.js';

const TYPED = '06 12 34 56 78';
const [DUTCH, FRENCH] = ['+31612345678', '+33612345678'];
const BOXES = {
  'the plain tag': (attributes) =>
    `<phone-list-field name="phone" ${attributes}></phone-list-field>`,
  'the page’s own input': (attributes) =>
    `<phone-list-field ${attributes}><input slot="input" name="phone" size="40"></phone-list-field>`,
};

for (const [name, tag] of Object.entries(BOXES)) {
  const inForm = (attributes, form = '') =>
    mount(`<form ${form}>${tag(`country="NL" ${attributes}`)}<button>Save</button></form>`);

  describe(`a visitor from abroad, with ${name}`, () => {
    it('is offered their own reading first, with its country', async () => {
      const { field, parts, data } = await inForm('visitor-country="DE"');
      await typeInto(field, '0171 23456789');
      await press('Tab');
      expect(parts('suggestion')[0].innerText).to.equal('Use +49 171 23456789 (Germany)');
      await press('Enter');
      expect(data().phone).to.equal('+4917123456789');
    });

    for (const attributes of ['', 'hide-preview']) {
      it(`is shown both readings of a number that fits both, as no error ${attributes}`, async () => {
        const { field, parts, data, shown } = await inForm(`visitor-country="FR" ${attributes}`);
        const live = field.shadowRoot.querySelector('#notices [aria-live]');
        const added = [];
        new MutationObserver((records) =>
          added.push(...records.flatMap((one) => [...one.addedNodes])),
        ).observe(live, { childList: true });
        await typeInto(field, TYPED);
        await press('Tab');
        const reading = 'Read as: 06 12345678 (Netherlands)';
        expect([
          data().phone,
          field.validity.valid,
          await shown('error'),
          await shown('preview'),
        ]).to.eql([DUTCH, true, '', attributes ? '' : reading]);
        expect([
          live.ariaLive,
          added.filter(({ localName }) => localName).length,
          live.textContent,
        ]).to.eql(['polite', 1, `${reading}. Use +33 6 12 34 56 78 (France)`]);
        await press('Enter');
        expect([data().phone, parts('suggestion')]).to.eql([FRENCH, []]);
      });
    }

    it('is not asked about a stored number', async () => {
      const { field, parts } = await inForm(`visitor-country="FR" value="${DUTCH}"`);
      field.focus();
      await press('End');
      await type(' ');
      await press('Tab');
      expect([field.value, parts('suggestion')]).to.eql([DUTCH, []]);
    });

    it('keeps a stored number’s country through a rejected form', async () => {
      const { data } = await inForm(`value="${FRENCH}" text="${TYPED}, 020 123 4567"`);
      expect(data().phone).to.equal(`${FRENCH} +31201234567`);
    });

    it('keeps a rejected form’s stored numbers when its value goes', async () => {
      const { field } = await inForm(`value="${FRENCH}" text="${TYPED}"`);
      field.setAttribute('value', '');
      expect(field.value).to.equal(FRENCH);
    });

    it('chooses among too many numbers', async () => {
      for (const text of ['0612345678, +33612345678', 'Anna 0612345678, Bob +33612345678']) {
        const { field, form, parts } = await inForm('max-count="1"');
        field.text = text;
        field.reportValidity();
        await settle();
        expect(parts('suggestion').map(({ innerText }) => innerText)).to.eql([
          'Use 06 12345678',
          'Use +33 6 12 34 56 78 (France)',
        ]);
        await click(parts('suggestion')[1]);
        expect([field.value, field.validity.valid]).to.eql([FRENCH, true]);
        form.remove();
      }
    });

    it('fires input once, after the script, when typed text comes to mean another value', async () => {
      const { field, form } = await inForm('');
      await typeInto(field, TYPED);
      const heard = [];
      form.addEventListener('input', () => heard.push(field.value));
      Object.assign(field, { country: 'BE', value: DUTCH });
      Object.assign(field, { country: 'FR', value: DUTCH });
      expect([heard, field.text]).to.eql([[], TYPED]);
      await settle();
      expect(heard).to.eql([FRENCH]);
      field.value = DUTCH;
      expect(field.text).to.equal('+31 6 12345678');
    });

    it('fires nothing for stored text, for the same value, or while a script sets it up', async () => {
      const { field, form } = await inForm(`value="${DUTCH}"`);
      form.addEventListener('input', () => heard++);
      let heard = 0;
      field.country = 'FR';
      await settle();
      Object.assign(field, { text: TYPED, country: 'NL' });
      await settle();
      field.unique = true;
      await settle();
      expect(heard).to.equal(0);
    });

    for (const [attributes, form, expected] of [
      ['', '', 'tel'],
      ['', 'autocomplete="off"', null],
      ['autocomplete="tel-national"', '', name === 'the plain tag' ? 'tel-national' : null],
    ]) {
      it(`has autocomplete ${expected} under ${attributes || form || 'no attribute'}`, async () => {
        const { box } = await inForm(attributes, form);
        await idle();
        expect(box().getAttribute('autocomplete')).to.equal(expected);
      });
    }
  });
}

it('the page’s own autocomplete stays', async () => {
  const { box } = await mount(
    '<phone-list-field><input slot="input" autocomplete="work tel"></phone-list-field>',
  );
  await settle();
  expect(box().getAttribute('autocomplete')).to.equal('work tel');
});
