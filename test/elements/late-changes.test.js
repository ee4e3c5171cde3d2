import { aTimeout, expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import { press, settle, typeInto } from '../support/person.js';
import { BOXES, mount } from './mount.js';

const TYPED = '06 12 34 56 78';
const [DUTCH, FRENCH] = ['+31612345678', '+33612345678'];

for (const [name, tag] of Object.entries(BOXES)) {
  const inForm = (attributes) => mount(`<form>${tag(`country="NL" ${attributes}`)}</form>`);

  describe(`a value that changes with no edit, with ${name}`, () => {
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

    it('fires it from where a key’s comes', async () => {
      const { field, form } = await inForm('');
      const targets = new Set();
      form.addEventListener('input', ({ target }) => targets.add(target));
      await typeInto(field, TYPED);
      field.country = 'FR';
      await settle();
      expect([...targets]).to.eql([field.firstElementChild ?? field]);
    });

    it('tells of a listener’s answer, and of each later change', async () => {
      const { field, form } = await inForm('');
      await typeInto(field, TYPED);
      const heard = [];
      form.addEventListener('input', () => heard.push(field.value));
      form.addEventListener('input', () => (field.country = 'NL'));
      for (let count = 0; count < 3; count++) {
        field.country = 'FR';
        await settle();
      }
      expect(heard).to.eql(Array(3).fill([FRENCH, DUTCH]).flat());
    });

    it('ends when a listener’s answers lead in a circle', async () => {
      const { field, form } = await inForm('');
      field.country = 'US';
      await typeInto(field, '011 44 20 7946 095');
      let heard = 0;
      // The bound only keeps a failure from freezing the page.
      const follow = () => ++heard < 1000 && (field.country = field.phones[0]?.country ?? 'US');
      form.addEventListener('input', follow);
      await press('8');
      expect([heard, field.text]).to.eql([3, '011 44 20 7946 0958']);
    });

    for (const later of [queueMicrotask, setTimeout]) {
      it(`ends when a listener answers by ${later.name}, until the person acts again`, async () => {
        const { field, form } = await inForm('');
        await typeInto(field, TYPED);
        let heard = 0;
        const swap = () => (field.country = field.country === 'NL' ? 'FR' : 'NL');
        const answer = () => ++heard < 1000 && later(swap);
        form.addEventListener('input', answer);
        swap();
        for (let before; before !== heard; await aTimeout(200)) before = heard;
        expect(heard).to.equal(50);
        form.removeEventListener('input', answer);
        form.addEventListener('input', () => heard++);
        await press('End');
        swap();
        await settle();
        expect(heard).to.equal(51);
      });
    }
  });
}
