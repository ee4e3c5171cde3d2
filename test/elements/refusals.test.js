import { aTimeout, expect } from '@open-wc/testing';
import { click, frames, press, settle, type, typeInto } from '../support/person.js';
import { mount } from './mount.js';

const BOXES = {
  'the plain tag': '<phone-list-field id="p" name="phone"></phone-list-field>',
  'the page’s own input':
    '<phone-list-field><input slot="input" id="p" name="phone"></phone-list-field>',
};
const REQUIRED = '<input id="other" required>';
const SPACE = '<div style="height: 150vh"></div>';
const HEADER =
  '<header style="position: fixed; inset: 0 0 auto; height: 120px; background: gray; z-index: 1"></header>';

for (const [name, tag] of Object.entries(BOXES)) {
  async function inForm({ before = '', after = '' } = {}) {
    const page = await mount(`<form>${before}${tag}<button id="save">Save</button>${after}</form>`);
    const [control, save] = ['#p', '#save'].map((id) => page.form.querySelector(id));
    return { ...page, control, save };
  }

  describe(`a refused submit with ${name}`, () => {
    afterEach(() => scrollTo(0, 0));

    for (const after of ['', REQUIRED]) {
      it(`lets the missing digit be typed at once${after && ', beside another invalid control'}`, async () => {
        for (const submit of [() => press('Enter'), click]) {
          const { field, form, save } = await inForm({ after });
          await typeInto(field, '8908127166');
          await submit(save);
          await settle();
          await type('9');
          expect([field.text, field.value]).to.eql(['89081271669', '79081271669']);
          form.remove();
        }
      });

      it(`leaves the caret inside the text on Enter${after && ', beside another invalid control'}`, async () => {
        const { field } = await inForm({ after });
        await typeInto(field, '8908127169');
        await press('ArrowLeft', 'Enter');
        await settle();
        await type('6');
        expect(field.text).to.equal('89081271669');
      });
    }

    it('cancels its own invalid event only, and only if no other control is invalid', async () => {
      for (const [others, focused, cancelled] of [
        [{}, 'p', [true]],
        [{ after: REQUIRED }, 'p', [false, false]],
        [{ before: REQUIRED }, 'other', [false, false]],
      ]) {
        const { field, form, save, shown } = await inForm(others);
        const events = [];
        form.addEventListener('invalid', (event) => events.push(event), true);
        field.text = '8 495 722-16-25/26';
        await click(save);
        expect(events.map((event) => event.defaultPrevented)).to.eql(cancelled);
        expect(document.activeElement.id).to.equal(focused);
        expect(await shown('error')).to.contain('looks shortened');
        form.remove();
      }
    });

    it('by a script focuses the box once', async () => {
      const { field, form, control } = await inForm();
      const heard = [];
      for (const type of ['focus', 'blur']) control.addEventListener(type, () => heard.push(type));
      field.text = '8 495 722-16-25/26';
      form.requestSubmit();
      await aTimeout(50);
      expect(heard).to.eql(['focus']);
    });

    for (const [type, answer] of [
      ['blur', ({ control }) => control.reportValidity()],
      ['focusout', ({ form }) => form.requestSubmit()],
    ]) {
      it(`on ${type} starts no loop`, async () => {
        const page = await inForm();
        let calls = 0;
        page.control.addEventListener(type, () => ++calls > 20 || answer(page));
        await typeInto(page.field, '8 908 127');
        await press('Tab');
        await aTimeout(100);
        expect([calls, await page.shown('error')]).to.eql([1, page.field.validationMessage]);
        calls = Infinity;
      });
    }

    it('is not what a silent check at each key is', async () => {
      for (const type of ['input', 'keydown', 'keyup']) {
        const { field, form, control, shown } = await inForm();
        const heard = [];
        form.addEventListener(type, () => form.checkValidity());
        for (const type of ['blur', 'change'])
          control.addEventListener(type, () => heard.push(type));
        await typeInto(field, '8 908');
        expect([await shown('error'), heard]).to.eql(['', []]);
        form.remove();
      }
    });

    for (const [place, boxTop] of [
      ['at the lower edge of the window', (height) => innerHeight - height - 2],
      ['under a fixed header', () => 10],
      ['below the window', () => innerHeight + 100],
    ]) {
      for (const [way, submit] of [
        ['Enter', ({ box }) => (box().focus({ preventScroll: true }), press('Enter'))],
        ['a script', ({ form }) => form.requestSubmit()],
      ]) {
        it(`by ${way} shows box, message and button, from ${place}`, async () => {
          const page = await inForm({ before: HEADER + SPACE, after: SPACE });
          page.field.text = '8 495 722-16-25/26';
          await frames();
          const { top, height } = page.box().getBoundingClientRect();
          scrollBy(0, top - boxTop(height));
          await submit(page);
          await settle();
          await frames();
          expect(page.box().getBoundingClientRect().top).to.be.at.least(120);
          expect(page.part('suggestion').getBoundingClientRect().bottom).to.be.at.most(innerHeight);
        });
      }
    }

    for (const [habit, prepare] of Object.entries({
      'checks in its submit listener': (form, showFirst) => {
        form.noValidate = true;
        form.addEventListener('submit', () => form.checkValidity() || showFirst());
      },
      'cancels invalid': (form, showFirst) =>
        form.addEventListener('invalid', (event) => (event.preventDefault(), showFirst()), true),
    })) {
      it(`leaves the scrolling to a page that ${habit}`, async () => {
        const { field, form } = await inForm({ before: REQUIRED + SPACE });
        prepare(form, () => scrollTo(0, 0));
        await typeInto(field, '8 908');
        // Firefox scrolls to the caret of any input a frame after the last key.
        await frames();
        await press('Enter');
        await frames();
        expect(scrollY).to.equal(0);
      });
    }

    it('by the page’s own shortcut shows the error', async () => {
      const { field, form, shown } = await inForm();
      form.addEventListener('keydown', (event) => {
        if (!event.altKey || event.key !== 'q') return;
        event.preventDefault();
        form.requestSubmit();
      });
      await typeInto(field, '8 908');
      await press('Alt+q');
      expect(await shown('error')).to.contain('too few digits');
    });

    it('does not scroll a page on which all is in view', async () => {
      const { field, box, shown } = await inForm({ before: SPACE, after: SPACE });
      scrollBy(0, box().getBoundingClientRect().top - 40);
      const before = scrollY;
      await typeInto(field, '8 908');
      await press('Enter');
      expect([await shown('error'), scrollY]).to.eql([field.validationMessage, before]);
    });
  });
}
