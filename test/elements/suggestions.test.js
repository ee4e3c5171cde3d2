import { expect, html } from '@open-wc/testing';
import { describeProblem, parsePhones, registerLocale } from '../../src/index.ts';
import en from '../../src/locales/en.ts';
import {
  accessible,
  centreOf,
  click,
  devtools,
  engine,
  frames,
  press,
  settle,
  type,
  typeInto,
  undo,
} from '../support/person.js';
import { mount } from './mount.js';

const BOTH = '(+7 495) 722-16-25, (+7 495) 722-16-26';
const BOXES = {
  'the plain tag': html`<phone-list-field name="phone" phone-code="7495"></phone-list-field>`,
  'the page’s own input': html`<phone-list-field phone-code="7495"
    ><input slot="input" name="phone" style="width: 100%"
  /></phone-list-field>`,
};

for (const [name, tag] of Object.entries(BOXES)) {
  async function withErrors(text) {
    const page = await mount(html`<form style="width: 40em">${tag}<button>Save</button></form>`);
    page.field.text = text;
    page.field.reportValidity();
    await settle();
    return page;
  }

  describe(`suggestions with ${name}`, () => {
    it('stand under their errors, and change nothing unasked', async () => {
      const { field, part, parts } = await withErrors('722-16-25/26, 8 908 127, нет');
      const buttons = parts('suggestion');
      expect(buttons.map(({ innerText }) => innerText)).to.eql([`Use ${BOTH}`, 'Remove']);
      const [first, second, third] = part('error').children;
      const boxes = [first, buttons[0], second, third, buttons[1]].map((one) =>
        one.getBoundingClientRect(),
      );
      boxes.slice(1).forEach(({ top }, at) => expect(top).to.be.at.least(boxes[at].bottom));
      expect([buttons[1].ariaLabel, field.text]).to.eql([
        'Remove: нет',
        '722-16-25/26, 8 908 127, нет',
      ]);
    });

    it('for a very long entry come in time for Tab', async () => {
      const numbers = Array.from({ length: 90 }, (_, at) => `8 908 127-16-${10 + at}`);
      const { field, box } = await withErrors(numbers.map((one) => `Alexandra ${one}`).join(' '));
      box().setSelectionRange(field.text.length, field.text.length);
      await type(' ');
      await press('Tab', 'Enter');
      expect(field.value).to.equal(
        numbers.map((one) => one.replace(/\D/g, '').replace(8, 7)).join(' '),
      );
    });

    const presses = {
      pointer: click,
      Enter: () => press('Tab', 'Enter'),
      Space: () => press('Tab', ' '),
      ...(engine === 'chromium' && {
        async touch(button) {
          const [x, y] = centreOf(button);
          await devtools('Input.dispatchTouchEvent', {
            type: 'touchStart',
            touchPoints: [{ x, y }],
          });
          await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
          await frames();
        },
      }),
    };
    for (const [how, pressIt] of Object.entries(presses)) {
      it(`mend one entry by ${how}, with one input event, and can be undone`, async () => {
        const { field, form, parts, data, submitted, shown } = await withErrors(
          '89081271669; 722-16-25/26 ',
        );
        const heard = [];
        form.addEventListener('input', () => heard.push(field.value));
        await pressIt(parts('suggestion')[0]);
        expect(field.text).to.equal(`89081271669; ${BOTH} `);
        expect([heard, submitted, await shown('error')]).to.eql([[data().phone], [], '']);
        expect(data().phone).to.equal('79081271669 74957221625 74957221626');
        await type('1');
        expect(field.text).to.equal(`89081271669; ${BOTH}1 `);
        await undo();
        if (field.text.includes(BOTH)) await undo();
        expect(field.text).to.equal('89081271669; 722-16-25/26 ');
      });
    }

    it('remove an entry, and bring the next errors', async () => {
      const { field, parts, shown } = await withErrors('a; b; c; d');
      await click(parts('suggestion').find(({ ariaLabel }) => ariaLabel === 'Remove: a'));
      expect(field.text).to.equal('b; c; d');
      expect(await shown('error')).to.contain('“d”');
    });

    it('follow the text in silence, and are hit although the press ends an edit', async () => {
      const { field, part, parts } = await withErrors('722-16-25/26');
      const changes = [];
      new MutationObserver((records) => changes.push(...records)).observe(part('error'), {
        subtree: true,
        childList: true,
        characterData: true,
      });
      await press('End', 'Backspace');
      await type('7, x');
      await settle();
      expect(changes).to.eql([]);
      await click(parts('suggestion')[0]);
      expect(field.text).to.equal('(+7 495) 722-16-25, (+7 495) 722-16-27, x');
    });

    it('show up to ten numbers on the button, and all in its name', async () => {
      const numbersIn = (text) => text.match(/722-1\d-\d\d/g).length;
      const [ten] = (await withErrors('722-16-20 - 29')).parts('suggestion');
      expect(numbersIn(ten.innerText)).to.equal(10);
      const [more] = (await withErrors('722-16-20 - 29/31')).parts('suggestion');
      expect(more.innerText).to.equal('Use (+7 495) 722-16-20 … (+7 495) 722-16-31 (11)');
      expect(numbersIn(more.ariaLabel)).to.equal(11);
    });
  });

  describe(`the preview with ${name}`, () => {
    it('shows whenever the text does not fit, and a press selects a number', async () => {
      const { field, form, part, parts } = await mount(
        html`<form style="width: 40em">${tag}</form>`,
      );
      field.value = '74957221625 79681273132 79081271669';
      await frames();
      expect(part('preview').hidden).to.equal(true);
      form.style.width = '12em';
      await frames();
      await click(parts('number')[2]);
      const box = field.querySelector('input') ?? part('input');
      expect(field.text.slice(box.selectionStart, box.selectionEnd)).to.equal('+7 908 127-16-69');
      expect([box.matches(':focus'), box.scrollLeft > 0, parts('number')[2].tabIndex]).to.eql([
        true,
        true,
        -1,
      ]);
      form.style.width = '40em';
      await frames();
      expect(part('preview').hidden).to.equal(true);
    });

    it('lays Arabic-Indic groups out from left to right, and Arabic words as they are', async () => {
      const { field, part } = await mount(html`<form>${tag}</form>`);
      const bidi = () =>
        getComputedStyle(field.querySelector('input') ?? part('input')).unicodeBidi;
      await Object.assign(field, { text: '٧٢٢ ١٦ ٢٥' }).updateComplete;
      expect(bidi()).to.contain('override');
      for (const text of ['هاتف 7221625', 'هاتف ٧٢٢ ١٦ ٢٥']) {
        await Object.assign(field, { text }).updateComplete;
        expect(bidi()).not.to.contain('override');
      }
    });
  });
}

it('a language that has no words for the buttons gets the English ones', async () => {
  registerLocale('x-old', { ...en, use: undefined, remove: undefined });
  const { field, parts } = await mount(html`<phone-list-field lang="x-old"></phone-list-field>`);
  await typeInto(field, 'none');
  field.reportValidity();
  await settle();
  expect(parts('suggestion')[0].innerText).to.equal('Remove');
});

it('the box keeps its own descriptions where it cannot point out of its shadow root', async () => {
  const reflection = Object.getOwnPropertyDescriptor(Element.prototype, 'ariaDescribedByElements');
  delete Element.prototype.ariaDescribedByElements;
  const { field, part } = await mount(
    html`<div>
      <phone-list-field
        label="P"
        aria-describedby="d"
        error="Taken"
        help-text="Hint"
      ></phone-list-field>
      <p id="d">Outer</p>
    </div>`,
  );
  if (reflection) Object.defineProperty(Element.prototype, 'ariaDescribedByElements', reflection);
  const ids = part('input').getAttribute('aria-describedby').split(' ');
  expect(ids.map((id) => field.shadowRoot.getElementById(id).textContent).join('')).to.equal(
    'OuterTakenHint',
  );
  field.focus();
  if (engine === 'chromium')
    expect((await accessible('P')).description).to.equal('Outer Taken Hint');
});

for (const error of ['Refused.', '“none” holds no phone number. Remove it.']) {
  it(`a rejected form comes back with its suggestions: ${error}`, async () => {
    const { field, parts, shown } = await mount(
      html`<phone-list-field text="79081271669; none" error=${error}></phone-list-field>`,
    );
    expect((await shown('error')).match(/holds no phone number/g)).to.have.length(1);
    await click(parts('suggestion')[0]);
    expect([field.value, await shown('error')]).to.eql(['79081271669', '']);
  });
}

it('a server’s error in our own words is shown once, whatever joined them', async () => {
  const text = 'нет\r\n8 916\r\n504-82-73\r\n7221625/26, 8 908 127';
  const ours = parsePhones(text, { phoneCode: '7495' })
    .problems.slice(0, 3)
    .map((one) => describeProblem(one));
  for (const [joiner, more] of [
    [' ', []],
    ['\n', []],
    ['; ', ['Also taken.']],
  ]) {
    const { field, parts, shown } = await mount(
      html`<phone-list-field phone-code="7495"></phone-list-field>`,
    );
    field.setAttribute('text', text);
    field.error = [...ours, ...more].join(joiner);
    const lines = (await shown('error')).split('\n');
    expect(lines.slice(0, 3 + more.length)).to.eql([
      ...more,
      ...ours.map((one) => one.replace('\r\n', ', ')),
    ]);
    expect([new Set(lines).size, parts('suggestion').length]).to.eql([lines.length, 3]);
  }
});

it('the field’s own message as a custom one keeps its suggestions', async () => {
  const { field, parts, shown } = await mount(
    html`<phone-list-field text="8 495 722-16-25/26"></phone-list-field>`,
  );
  field.setCustomValidity(field.validationMessage);
  field.reportValidity();
  expect([await shown('error'), parts('suggestion').length]).to.eql([field.validationMessage, 1]);
});
