// A valid number that is also a mobile in the visitor's country.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../src/international/index.ts';
import { centreOf, devtools, engine, press, settle, typeInto } from '../support/person.js';
import { BOXES, mount } from './mount.js';

const [TYPED, AMERICAN, INDIAN] = ['9175550123', '+19175550123', '+919175550123'];

for (const [name, tag] of Object.entries(BOXES)) {
  describe(`an offer for a valid number, with ${name}`, () => {
    async function typed(visitor = 'IN', text = TYPED) {
      const page = await mount(`<dialog><form>${tag(`country="US" visitor-country="${visitor}"`)}
        <input type="checkbox" name="agree"><button style="display: block">Save</button></form></dialog>`);
      page.root.style.marginTop = 0;
      page.root.showModal();
      await typeInto(page.field, text);
      // Leaving settles the number at once.
      await press('Tab', 'Shift+Tab', 'End');
      return page;
    }
    const focusedAmong = (elements) => elements.findIndex((one) => one.matches(':focus'));

    it('is no Tab stop, and the page hears that Tab', async () => {
      const { form, parts, data } = await typed();
      expect(parts('suggestion')).to.have.length(1);
      const keys = [];
      form.addEventListener('keydown', ({ key }) => keys.push(key));
      await press('Tab', ' ');
      expect([data(), keys]).to.eql([{ phone: AMERICAN, agree: 'on' }, ['Tab', ' ']]);
    });

    it('is reached by Down Arrow at the end of the box, and taken by Space', async () => {
      const { box, parts, data } = await typed();
      await press('Home', 'ArrowDown');
      expect(focusedAmong([box(), ...parts('suggestion')])).to.equal(0);
      await press('End', 'ArrowDown', ' ');
      expect([data().phone, focusedAmong([box()])]).to.eql([INDIAN, 0]);
    });

    it('leads to the others by the arrows, and back by Escape, which closes nothing', async () => {
      const { root, form, box, parts } = await typed('IN', `${TYPED}, 9175550124`);
      const stops = [box(), ...parts('suggestion'), form.agree];
      const visited = [];
      for (const key of 'ArrowDown ArrowDown ArrowDown Escape ArrowDown ArrowUp ArrowDown Tab'.split(
        ' ',
      )) {
        await press(key);
        visited.push(focusedAmong(stops));
      }
      expect([visited, root.open]).to.eql([[1, 2, 2, 0, 1, 0, 1, 3], true]);
    });

    it('leaves Down Arrow to a page that cancels it', async () => {
      const { form, box } = await typed();
      form.addEventListener('keydown', (event) => event.preventDefault());
      await press('ArrowDown');
      expect(focusedAmong([box()])).to.equal(0);
    });

    it('leaves it to a page that moves the focus, and to a list of the input’s', async () => {
      const { form, box } = await typed();
      box().setAttribute('list', 'earlier');
      await press('ArrowDown');
      expect(focusedAmong([box()])).to.equal(0);
      box().removeAttribute('list');
      form.addEventListener('keydown', () => form.agree.focus());
      await press('ArrowDown');
      expect(focusedAmong([form.agree])).to.equal(0);
    });

    it('does not wait for the end of a script’s press', async () => {
      const { field, form, parts } = await typed('none');
      form.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
      field.visitorCountry = 'IN';
      await settle();
      expect(parts('suggestion')).to.have.length(1);
    });

    const touch = (type, touchPoints) =>
      devtools('Input.dispatchTouchEvent', { type, touchPoints });
    const POINTERS = {
      mouse: [
        async (position) => (
          await sendMouse({ type: 'move', position }),
          sendMouse({ type: 'down' })
        ),
        () => sendMouse({ type: 'up' }),
      ],
      ...(engine === 'chromium' && {
        finger: [([x, y]) => touch('touchStart', [{ x, y }]), () => touch('touchEnd', [])],
      }),
    };
    for (const [pointer, [down, up]] of Object.entries(POINTERS)) {
      it(`waits while a ${pointer} is down, so that its click is not lost`, async () => {
        const { field, form, parts, submitted } = await typed('none');
        const position = centreOf(form.lastElementChild);
        await down(position);
        field.visitorCountry = 'IN';
        await settle();
        const meanwhile = centreOf(form.lastElementChild);
        await up();
        await settle();
        expect([meanwhile, submitted, parts('suggestion').length]).to.eql([
          position,
          [{ phone: AMERICAN }],
          1,
        ]);
      });
    }
  });
}
