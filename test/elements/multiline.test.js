import { expect } from '@open-wc/testing';
import { click, frames, paste, press, settle, type, typeInto, undo } from '../support/person.js';
import { mount } from './mount.js';

const STORED = '74957221625 79681273132';
const SHOWN = '(+7 495) 722-16-25\n+7 968 127-31-32';
const OPTIONS = 'phone-code="7495" text-name="raw"';
const BOXES = {
  multiline: `<phone-list-field multiline name="phone" value="${STORED}" ${OPTIONS}></phone-list-field>`,
  'the page’s textarea': `<phone-list-field ${OPTIONS}><textarea slot="input" name="phone">${STORED}</textarea></phone-list-field>`,
};

for (const [name, tag] of Object.entries(BOXES)) {
  const inForm = () => mount(`<form style="width: 20em">${tag}<button>Save</button></form>`);

  describe(name, () => {
    it('shows stored numbers one to a line, keeps typed lines, and resets', async () => {
      const { field, form, box, data, part } = await inForm();
      expect([box().value, data().phone, part('preview').hidden]).to.eql([SHOWN, STORED, true]);
      expect(field.phones.map(({ start, end }) => SHOWN.slice(start, end))).to.eql(
        SHOWN.split('\n'),
      );
      field.focus();
      field.setSelectionRange(SHOWN.length, SHOWN.length);
      await press('Enter');
      await type('7221626');
      expect(data()).to.eql({ phone: `${STORED} 74957221626`, raw: `${SHOWN}\n7221626` });
      form.reset();
      expect([box().value, field.changed]).to.eql([SHOWN, false]);
    });

    it('takes suggestions and removals line by line, with undo', async () => {
      const { field, parts } = await inForm();
      field.text = '7221625\nнет\n722-16-26/27';
      field.reportValidity();
      await settle();
      await click(parts('suggestion')[0]);
      expect(field.text).to.equal('7221625\n722-16-26/27');
      await undo();
      expect(field.text).to.equal('7221625\nнет\n722-16-26/27');
    });

    it('grows with its text, and shrinks again', async () => {
      const { field, box } = await inForm();
      field.text = '';
      await frames();
      const empty = box().offsetHeight;
      await paste(field, '7221625\n'.repeat(9));
      await frames();
      expect(box().offsetHeight).to.be.above(3 * empty - 20);
      expect(box().scrollHeight).to.be.at.most(box().clientHeight + 1);
      field.text = '';
      await frames();
      expect(box().offsetHeight).to.equal(empty);
    });

    it('keeps the typed line in view at the end of a long page', async () => {
      const { field, box } = await mount(`<form><div style="height: 150vh"></div>${tag}</form>`);
      box().style.lineHeight = '30px';
      field.text = '7221625\n'.repeat(24);
      await frames();
      field.focus();
      field.setSelectionRange(field.text.length, field.text.length);
      box().scrollIntoView({ block: 'end' });
      for (const key of ['7', '2', 'Enter', '2', 'Enter', '1', 'Backspace']) {
        await press(key);
        await frames();
        // At least half of the last line shows.
        expect(box().getBoundingClientRect().bottom, key).to.be.within(30, innerHeight + 25);
      }
      scrollTo(0, 0);
    });

    it('takes the text attribute with a form’s line breaks', async () => {
      const { field } = await inForm();
      field.setAttribute('text', '7221625\r\nнет');
      expect([field.text, field.problems.length]).to.eql(['7221625\nнет', 1]);
    });
  });
}

it('multiline can come and go, and text, focus and a custom message stay', async () => {
  const { field, box } = await mount(
    `<phone-list-field value="${STORED}" ${OPTIONS}></phone-list-field>`,
  );
  field.multiline = true;
  expect(field.text).to.equal(SHOWN);
  await settle();
  field.setCustomValidity('Taken');
  field.text = '';
  await typeInto(field, '1');
  await press('Enter');
  await type('2');
  field.multiline = false;
  await settle();
  expect([field.text, box().localName, box().matches(':focus'), field.validationMessage]).to.eql([
    '1, 2',
    'input',
    true,
    'Taken',
  ]);
});

it('the page’s textarea is read when its content comes after it', async () => {
  const { box, data } = await mount(
    '<form><phone-list-field><textarea slot="input" name="phone"></textarea></phone-list-field></form>',
  );
  box().append('79081271669');
  await settle();
  expect([box().value, data().phone]).to.eql(['+7 908 127-16-69', '79081271669']);
});

it('multiline leaves the errors on show', async () => {
  const { field, shown } = await mount('<phone-list-field text="8 908 127"></phone-list-field>');
  field.reportValidity();
  for (const multiline of [true, false]) {
    field.multiline = multiline;
    expect([await shown('error'), field.matches(':state(user-invalid)')]).to.eql([
      '“8 908 127” has too few digits. Write the whole number.',
      true,
    ]);
  }
});
