import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import {
  accessible,
  centreOf,
  click,
  doubleClick,
  engine,
  paste,
  pause,
  press,
  settle,
  type,
  typeInto,
  undo,
} from '../support/person.js';
import { mount } from './mount.js';

const OPTIONS = 'phone-code="7495" label="Phones" help-text="Any way you like"';
const around = (box) => `<phone-list-field ${OPTIONS}>${box}</phone-list-field>`;
const BOXES = {
  'the plain tag': `<phone-list-field id="p" name="phone" ${OPTIONS}></phone-list-field>`,
  'the page’s own input': around('<input slot="input" id="p" name="phone" size="50">'),
  multiline: `<phone-list-field id="p" name="phone" multiline ${OPTIONS}></phone-list-field>`,
};
const SIGNATURE = `Best regards,
Anna Example
Head of Sales, Example Ltd
Office: +7 495 722-16-25 (9.00-18.00)
Mobile: +7 908 127-16-69
anna@example.com
www.example.com
12 Baker Street
Springfield, IL 62704
Zoom ID 812 345 6789`;

const selected = ({ text, selectionStart, selectionEnd }) =>
  text.slice(selectionStart, selectionEnd);

for (const [name, tag] of Object.entries(BOXES)) {
  async function inForm({ before = '', after = '' } = {}) {
    const page = await mount(
      `<form style="width: 40em">${before}<label for="p"><b>Work</b></label>${tag}<button id="save">Save</button>${after}</form>`,
    );
    return { ...page, save: page.form.querySelector('#save') };
  }
  async function refused(text) {
    const page = await inForm();
    page.field.text = text;
    page.field.reportValidity();
    await settle();
    return page;
  }

  describe(`with ${name}`, () => {
    it('no press on a label, the help or a gap lets the next key erase the list', async () => {
      const { field, form, part, save } = await inForm();
      const gap = () => {
        const { x, y } = part('help').getBoundingClientRect();
        return sendMouse({ type: 'click', position: [Math.round(x + 300), Math.round(y - 2)] });
      };
      const presses = [part('label'), part('help'), form.querySelector('b')].map(
        (element) => () => click(element),
      );
      for (const pressIt of [...presses, gap]) {
        field.value = '74957221625';
        save.focus();
        await pressIt();
        await type('1');
        expect(field.text.replace(/^1|1$/, '')).to.equal('(+7 495) 722-16-25');
        expect(field.text).to.have.length(19);
      }
    });

    it('a link in the help slot can move the focus', async () => {
      for (const link of [
        '<a href="#other">Go</a>',
        '<a href="#" onclick="other.focus(); return false">Go</a>',
        '<a onclick="other.focus()">Go</a>',
        '<label for="other">Go</label>',
      ]) {
        const { field, form } = await inForm({ after: '<input id="other">' });
        field.insertAdjacentHTML('beforeend', `<span slot="help-text">${link}</span>`);
        await settle();
        await click(field.lastChild.firstChild);
        expect(document.activeElement.id, link).to.equal('other');
        history.replaceState(null, '', location.href.split('#')[0]);
        form.remove();
      }
    });

    it('a press on an error selects its entry', async () => {
      const { field, part, box, save } = await refused('12 34, 89081271669, 56 78');
      save.focus();
      await click(part('error').children[1]);
      expect([selected(field), box().matches(':focus')]).to.eql(['56 78', true]);
    });

    it('Tab lands on the first suggestion, whose group is named by the error', async () => {
      const { field, part, parts } = await inForm();
      await typeInto(field, '722-16-25/26');
      await press('Tab');
      const [button] = parts('suggestion');
      expect(button.matches(':focus')).to.equal(true);
      const group = button.closest('[role=group]').getAttribute('aria-labelledby');
      expect([group, part('error').ariaLive]).to.eql([part('error').id, null]);
      await press('Enter');
      expect(field.value).to.equal('74957221625 74957221626');
    });

    it('a person who presses Tab and types on takes no suggestion, but a lone Space does', async () => {
      const { field, shown } = await inForm();
      await typeInto(field, '722-16-25/26');
      await press('Tab');
      await type('12 High Street');
      expect([field.text, await shown('error')]).to.eql(['722-16-25/26', field.validationMessage]);
      await press('Shift+Tab', 'Tab');
      await type(' ');
      expect(field.value).to.equal('74957221625 74957221626');
    });

    it('Tab goes on where there is no suggestion, and the live region has the error', async () => {
      const { field, part, save, shown } = await inForm();
      await typeInto(field, '722-1');
      await press('Tab');
      expect(part('error').ariaLive).to.equal('polite');
      expect([await shown('error'), save.matches(':focus')]).to.eql([
        '“722-1” has too few digits. Write the whole number.',
        true,
      ]);
    });

    it('typing shows no half-typed reading, moves nothing up, and describes nothing anew', async () => {
      const { field, part, save } = await inForm();
      const [previews, tops, descriptions] = [new Set(), [], new Set()];
      field.focus();
      for (const key of '89081271669, 84957221625') {
        await type(key);
        await settle();
        previews.add(part('preview').textContent.trim());
        tops.push(save.offsetTop);
        if (engine === 'chromium') descriptions.add((await accessible()).description);
      }
      expect([...previews]).to.eql([
        '',
        'Read as: +7 908 127-16-69',
        'Read as: +7 908 127-16-69, (+7 495) 722-16-25',
      ]);
      expect(tops).to.eql(tops.toSorted((a, b) => a - b));
      expect(new Set(tops).size).to.equal(2);
      if (engine === 'chromium') expect([...descriptions]).to.eql(['Any way you like']);
    });

    it('a local number is read after a pause, or on leaving; then its line stays', async () => {
      const { field, part, save, shown } = await inForm();
      await typeInto(field, '7221625');
      expect(await shown('preview')).to.equal('');
      await pause(1000);
      expect(part('preview').hidden).to.equal(false);
      const top = save.offsetTop;
      await press('Backspace');
      expect([await shown('preview'), save.offsetTop]).to.eql(['', top]);
      await type('6');
      await press('Tab');
      expect(await shown('preview')).to.equal('Read as: (+7 495) 722-16-26');
    });

    it('a double click on Save takes no suggestion, and a single press at once does', async () => {
      const { field, form, save, parts } = await inForm();
      field.text = '722-16-25/26';
      // Puts Save where the button will come.
      field.reportValidity();
      await settle();
      const { x, y } = parts('suggestion')[0].getBoundingClientRect();
      form.reset();
      field.text = '722-16-25/26';
      save.style = `position: fixed; left: ${x}px; top: ${y}px; height: 2em`;
      save.onclick = () => (save.style = '');
      const counts = [];
      field.addEventListener('click', ({ detail }) => counts.push(detail));
      await doubleClick(centreOf(save));
      expect([field.text, counts]).to.eql(['722-16-25/26', [2]]);
      await click(parts('suggestion')[0]);
      expect(field.value).to.equal('74957221625 74957221626');
    });

    it('a signature needs one press, which is one step of undo', async () => {
      const { field, parts, shown } = await inForm();
      await paste(field, SIGNATURE);
      const pasted = field.text;
      await press('Tab');
      expect(
        parts('suggestion').map((button) => [button.innerText, button.matches(':focus')]),
      ).to.eql([['Keep only these 2 numbers', true]]);
      expect([await shown('error'), await shown('preview')]).to.eql([
        'Only phone numbers can be saved here. Remove the other text.',
        '',
      ]);
      await press('Enter');
      expect(field.text.split(/, |\n/)).to.eql(['(+7 495) 722-16-25', '+7 908 127-16-69']);
      expect([field.text.includes('\n'), await shown('error')]).to.eql([field.multiline, '']);
      await undo();
      expect(field.text).to.equal(pasted);
    });

    it('a signature whose only number has an extension needs two presses', async () => {
      const { field, parts } = await refused(
        'С уважением\nИван\nТел.: 722-16-25 доб. 12\nул. Тверская, 12',
      );
      expect(parts('suggestion').map(({ ariaLabel }) => ariaLabel)).to.eql([
        'Keep only this number: (+7 495) 722-16-25',
      ]);
      await click(parts('suggestion')[0]);
      await click(parts('suggestion')[0]);
      expect(field.value).to.equal('74957221625');
    });

    it('one word and its house number get the one button', async () => {
      const { field, parts } = await refused('8 916 123-45-67, Тверская, 12');
      await click(parts('suggestion')[0]);
      expect(field.value).to.equal('79161234567');
    });

    it('the same number twice, where one is wanted, gets one button', async () => {
      const { field, parts } = await refused('7221625, 722-16-25');
      field.maxCount = 1;
      field.reportValidity();
      await settle();
      expect(parts('suggestion').map(({ innerText }) => innerText)).to.eql([
        'Use (+7 495) 722-16-25',
      ]);
    });

    it('a pasted line that ends in a comma gets no second one', async () => {
      const { field } = await inForm();
      await paste(field, 'Regards,\n7221625; \n7221626\n7221627');
      expect(field.text).to.equal(
        field.multiline
          ? 'Regards,\n7221625; \n7221626\n7221627'
          : 'Regards, 7221625; 7221626, 7221627',
      );
    });

    it('keeping only the numbers never drops a damaged one, nor settles a question', async () => {
      for (const [text, left] of [
        ['Анна; 7221625 (касса); склад 8 908 127-16', ['(+7 495) 722-16-25', '8 908 127-16']],
        ['Анна; офис; (812) 315-98-11; 315-98-12', ['(812) 315-98-11', '315-98-12']],
      ]) {
        const { field, form, parts } = await refused(text);
        expect(parts('suggestion')[0].innerText).to.equal('Keep only these 2 numbers');
        await click(parts('suggestion')[0]);
        expect([field.text.split(/, |\n/), field.validity.valid]).to.eql([left, false]);
        form.remove();
      }
    });

    it('"and 2 more" opens by pointer and by keyboard, and numbers are 24 px targets', async () => {
      for (const open of [click, () => press('Tab', 'Enter')]) {
        const { field, form, part, parts, shown } = await inForm();
        field.text = Array.from({ length: 12 }, (_, at) => 7221610 + at).join();
        field.focus();
        expect(await shown('preview')).to.match(/and 2 more$/);
        await open(part('preview').querySelector('button'));
        const heights = parts('number').map((number) => number.getBoundingClientRect().height);
        expect([heights.length, Math.min(...heights) >= 24]).to.eql([12, true]);
        expect(field.matches(':focus-within')).to.equal(true);
        form.remove();
      }
    });

    it('a right-to-left remark is laid out as in a native input, and does not reorder the message', async () => {
      const { part, box } = await refused('מחסן 8 908 127 16 69');
      expect(getComputedStyle(box()).unicodeBidi).not.to.contain('override');
      const message = part('error').firstElementChild;
      const [word, number] = [...message.querySelectorAll('[dir=rtl], bdi')].map(
        (piece) => piece.getBoundingClientRect().x,
      );
      expect([getComputedStyle(message).direction, word < number]).to.eql(['ltr', true]);
    });

    it('only Arabic-Indic digits with no right-to-left word are forced to run left to right', async () => {
      const { field, box } = await inForm();
      for (const [text, isForced] of [
        ['٨ ٩٠٨ ١٢٧ ١٦ ٦٩', true],
        ['٨ ٩٠٨ ١٢٧ ١٦ ٦٩ مكتب', false],
        ['8 908 127 16 69 שלוחה 5', false],
      ]) {
        field.text = text;
        await settle();
        expect(getComputedStyle(box()).unicodeBidi.includes('override'), text).to.equal(isForced);
      }
    });

    it('shows no stale number after the browser has translated the page', async () => {
      const { field, parts, part } = await refused('7221620, 722-16-25/26');
      // As a translator does, but sparing nothing.
      const walker = document.createTreeWalker(field.shadowRoot, NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes)
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
      await press('End', 'Backspace');
      await type('7');
      field.setSelectionRange(6, 7);
      await type('1');
      await press('Tab');
      expect(parts('suggestion')[0].innerText).to.equal(
        'Use (+7 495) 722-16-25, (+7 495) 722-16-27',
      );
      expect(part('number').innerText).to.equal('(+7 495) 722-16-21');
      expect([
        part('number').translate,
        parts('suggestion')[0].querySelector('bdi').translate,
      ]).to.eql([false, false]);
    });
  });
}

describe('Remove takes the separator too', () => {
  for (const [text, left] of [
    ['нет, 7221625', '7221625'],
    ['7221625, нет ', '7221625'],
    ['7221625, нет, 7221626', '7221625, 7221626'],
    ['7221625 или нет', '7221625'],
    ['7221625 или нет; тел. 7221626', '7221625; тел. 7221626'],
    ['7221625 (факс), нет\n7221626', '7221625 (факс)\n7221626'],
    ['7221625\nнет, 7221626', '7221625\n7221626'],
    ['+7 +7 908 127-16-69', '+7 908 127-16-69'],
    ['нет', ''],
  ]) {
    it(JSON.stringify(text), async () => {
      const { field, parts } = await mount(BOXES.multiline);
      field.text = text;
      field.reportValidity();
      await settle();
      await click(parts('suggestion')[0]);
      expect(field.text).to.equal(left);
    });
  }
});

it('the page’s input loses aria-invalid before its validity, which Firefox needs', async () => {
  const input = Object.assign(document.createElement('input'), { slot: 'input' });
  const calls = [];
  input.setCustomValidity = (message) => {
    calls.push([message, input.ariaInvalid]);
    HTMLInputElement.prototype.setCustomValidity.call(input, message);
  };
  const { field } = await mount('<phone-list-field phone-code="7495"></phone-list-field>');
  field.append(input);
  Object.assign(field, { text: '722-16-2', error: 'Refused' }).reportValidity();
  await press('End');
  await type('5');
  expect(calls.at(-1)).to.eql(['', null]);
});

it('drop-remarks keeps the text, and previews and submits its numbers', async () => {
  const { field, data, shown } = await mount(
    '<form><phone-list-field name="phone" phone-code="7495" drop-remarks></phone-list-field></form>',
  );
  field.text = 'Анна 722-16-25 (касса)';
  expect([data().phone, field.text, field.validity.valid]).to.eql([
    '74957221625',
    'Анна 722-16-25 (касса)',
    true,
  ]);
  expect(await shown('preview')).to.equal('Read as: (+7 495) 722-16-25');
});
