import { expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import { click, press, settle, type, typeInto } from '../support/person.js';
import { BOXES, mount } from './mount.js';

const TYPED = '06 12 34 56 78';
const [DUTCH, FRENCH] = ['+31612345678', '+33612345678'];
const KEYS = 'To reach this button, press Down Arrow at the end of the box. Escape goes back.';

for (const [name, tag] of Object.entries(BOXES)) {
  const inForm = (attributes) =>
    mount(`<form>${tag(`country="NL" ${attributes}`)}<button>Save</button></form>`);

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
        await press('Tab', 'Shift+Tab');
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
        ]).to.eql(['polite', 1, `${reading}. Use +33 6 12 34 56 78 (France). ${KEYS}`]);
        await press('ArrowDown', 'Enter');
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
  });
}
