import { expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import {
  accessible,
  click,
  engine,
  frames,
  press,
  replaceText,
  settle,
  type,
  typeInto,
} from '../support/person.js';
import { consoleErrors, mount } from './mount.js';

const TYPED = '06 12 34 56 78';
const [DUTCH, FRENCH] = ['+31612345678', '+33612345678'];
const BOXES = {
  'the plain tag': (attributes) =>
    `<phone-list-field id="p" name="phone" ${attributes}></phone-list-field>`,
  multiline: (attributes) =>
    `<phone-list-field id="p" name="phone" multiline ${attributes}></phone-list-field>`,
  'the page’s own input': (attributes) =>
    `<phone-list-field ${attributes}><input slot="input" id="p" name="phone" style="margin: 9px 7px; width: 90%"></phone-list-field>`,
};

for (const [name, tag] of Object.entries(BOXES)) {
  async function inForm(attributes = '') {
    const page = await mount(
      `<form style="width: 320px"><input id="before"><fieldset><label for="p">Mobile</label>
        ${tag(`${attributes} country="NL" country-picker`)}</fieldset><input id="after"></form>`,
    );
    await settle();
    const select = page.part('country').querySelector('select');
    const face = async () => (
      await settle(),
      [...page.part('country').querySelectorAll('span')].map((one) => one.textContent).join(' ')
    );
    const listed = () => (select.focus(), [...select.options].map(({ value }) => value));
    const choose = (letters) => (select.focus(), type(letters));
    return { ...page, select, face, listed, choose };
  }

  describe(`the country picker with ${name}`, () => {
    for (const [attributes, start] of [
      [`chosen-country="be" value="${FRENCH}" visitor-country="DE"`, 'BE'],
      [`value="${FRENCH} +33123456789" visitor-country="DE"`, 'FR'],
      ['value="+15062345678"', 'CA'],
      [`value="${FRENCH} ${DUTCH}" visitor-country="DE"`, 'DE'],
      ['value="06 12345678" visitor-country="FR"', 'NL'],
      ['visitor-country="DE"', 'DE'],
      ['visitor-country="DE" chosen-country="XX" countries="NL BE"', 'NL'],
      ['countries="FR"', 'FR'],
      ['', 'NL'],
    ]) {
      it(`starts on ${start}: ${attributes}`, async () => {
        const { field, select } = await inForm(attributes);
        expect([field.chosenCountry, select.value]).to.eql([start, start]);
      });
    }

    it('names and sorts countries in English under a malformed lang', async () => {
      const { select, listed } = await inForm('lang="en_US" countries="NL DE ES EE"');
      expect(listed()).to.eql(['NL', 'EE', 'DE', 'ES']);
      expect(select.options[2].textContent).to.equal('Germany (\u200e+\u206049)');
    });

    it('lists the visitor’s country and the site’s, then the others by name in the page’s language', async () => {
      const { field, select, listed } = await inForm(
        'visitor-country="FR" countries="AT DE ES FR NL"',
      );
      expect([listed(), select.options[0].text]).to.eql([
        ['FR', 'NL', 'AT', 'DE', 'ES'],
        'France (\u200e+\u206033)',
      ]);
      field.lang = 'ru';
      await settle();
      expect([select.options[3].text, select.ariaLabel]).to.eql([
        'Германия (\u200e+\u206049)',
        'Страна',
      ]);
      Object.assign(field, { lang: 'de', countries: [] });
      await settle();
      expect([listed().length > 240, listed().slice(2, 4)]).to.eql([true, ['AF', 'EG']]);
    });

    it('reads typed numbers anew, leaves the text and stored numbers, and fires input and change', async () => {
      const { field, form, data, choose, face } = await inForm(
        `value="+31201234567" countries="NL FR" country-name="{name}_in" error="Taken"`,
      );
      field.text = `020 123 4567, ${TYPED}`;
      await settle();
      const heard = [];
      for (const type of ['input', 'change'])
        form.addEventListener(type, ({ target }) => heard.push([type, target.value]), true);
      await choose('F');
      const value = `+31201234567 ${FRENCH}`;
      expect([await face(), field.text, data()]).to.eql([
        '🇫🇷 +33',
        `020 123 4567, ${TYPED}`,
        { phone: value, phone_in: 'FR' },
      ]);
      expect(heard).to.eql([
        ['input', value],
        ['change', value],
      ]);
    });

    it('leaves untouched text alone too, until a reset', async () => {
      const { field, form, choose, face } = await inForm(`value="${FRENCH}" countries="NL FR DE"`);
      await choose('G');
      expect([field.chosenCountry, field.text, field.value, field.changed]).to.eql([
        'DE',
        TYPED,
        FRENCH,
        false,
      ]);
      form.reset();
      expect([field.chosenCountry, await face(), field.text]).to.eql(['FR', '🇫🇷 +33', TYPED]);
    });

    it('names a list’s stored number of another country, under hide-preview too', async () => {
      const { choose, shown } = await inForm(`value="${FRENCH}" countries="NL FR" hide-preview`);
      expect(await shown('preview')).to.equal('');
      await choose('N');
      expect(await shown('preview')).to.equal('Read as: +33 6 12 34 56 78 (France)');
    });

    it('for one number, has the flag, the list, chosenCountry and the form agree', async () => {
      const { field, select, face, data } = await inForm('max-count="1" country-name="in"');
      await typeInto(field, '+91 74001 23456');
      field.setSelectionRange(4, 4);
      for (const keys of [[], Array(4).fill('Backspace')]) {
        await press(...keys);
        expect([await face(), select.value, field.chosenCountry, data()]).to.eql([
          '🇮🇳 +91',
          'IN',
          'IN',
          { phone: '+917400123456', in: 'IN' },
        ]);
      }
      expect(field.text).to.equal('74001 23456');
    });

    it('for one number, takes no choice from a binding that hands its country back', async () => {
      const { field } = await inForm('max-count="1" chosen-country="US"');
      field.addEventListener('input', () =>
        Object.assign(field, { chosenCountry: field.chosenCountry }),
      );
      await typeInto(field, '011 44 7400 123456');
      expect([field.chosenCountry, field.value]).to.eql(['GB', '+447400123456']);
    });

    it('lets a number that was stored in the wrong country be written anew', async () => {
      const { field, choose } = await inForm(`value="${DUTCH}" countries="NL FR"`);
      const shown = field.text;
      await choose('F');
      await replaceText(field, shown);
      expect(field.value).to.equal(FRENCH);
    });

    it('keeps a stored number whose end is erased and typed again', async () => {
      for (const left of ['06 12 34 56 7', '06', '0']) {
        const { field, form, choose } = await inForm(`value="${FRENCH}" countries="NL FR"`);
        await choose('N');
        field.focus();
        await press('End', ...Array(TYPED.length - left.length).fill('Backspace'));
        await type(TYPED.slice(left.length));
        expect([field.text, field.value], left).to.eql([TYPED, FRENCH]);
        form.remove();
      }
    });

    it('starts afresh with a value that a script writes', async () => {
      const { field, choose } = await inForm('countries="NL FR DE"');
      field.value = FRENCH;
      expect([field.chosenCountry, field.text]).to.eql(['FR', TYPED]);
      await choose('G');
      field.value = DUTCH;
      expect([field.chosenCountry, field.text]).to.eql(['NL', '06 12345678']);
    });

    it('takes a late guess only from a person who has not typed', async () => {
      const { field } = await inForm();
      field.visitorCountry = 'BE';
      expect(field.chosenCountry).to.equal('BE');
      await typeInto(field, '0');
      field.visitorCountry = 'FR';
      expect(field.chosenCountry).to.equal('BE');
      field.chosenCountry = 'de';
      expect([field.chosenCountry, field.hasAttribute('chosen-country')]).to.eql(['DE', false]);
    });

    it('applies phone-code only in the site’s country, and offers the site’s numbers elsewhere', async () => {
      const { field } = await inForm('phone-code="3120"');
      field.text = '123 4567';
      expect(field.value).to.equal('+31201234567');
      field.chosenCountry = 'US';
      expect(field.problems[0].code).to.equal('missing-area-code');
      field.text = '020 123 4567';
      expect(field.problems[0].suggestions[0]).to.equal('+31 20 123 4567');
    });

    it('shows the country that every plus agrees on, and keeps the choice', async () => {
      const { field, face, select } = await inForm();
      for (const [text, shown] of [
        ['+44', '🇬🇧 +44'],
        [`${FRENCH}, +33 1 23`, '🇫🇷 +33'],
        ['+1 506 234 5678', '🇨🇦 +1'],
        [`${FRENCH}, +44 7400 123456`, '🇳🇱 +31'],
        [`${FRENCH}, ${TYPED}`, '🇳🇱 +31'],
      ]) {
        field.text = text;
        expect([await face(), select.value, field.chosenCountry], text).to.eql([shown, 'NL', 'NL']);
      }
    });

    it('cannot be changed while the box cannot', async () => {
      const { field, form, select, box } = await inForm();
      const control = box().slot ? box() : field;
      for (const [element, attribute] of [
        [control, 'disabled'],
        [control, 'readonly'],
        [form.querySelector('fieldset'), 'disabled'],
      ]) {
        for (const isOn of [true, false]) {
          element.toggleAttribute(attribute, isOn);
          await settle();
          expect(select.disabled, attribute).to.equal(isOn);
        }
      }
    });

    it('is one named Tab stop before the box, and a label and focus() pass it by', async () => {
      const { field, form, select, box } = await inForm();
      form.querySelector('#before').focus();
      await press('Tab');
      expect(select.matches(':focus')).to.equal(true);
      if (engine !== 'firefox') expect((await accessible()).name).to.equal('Country');
      for (const toBox of [
        () => press('Tab'),
        () => click(form.querySelector('label')),
        () => field.focus(),
      ]) {
        select.focus();
        await toBox();
        expect(box().matches(':focus')).to.equal(true);
      }
      await press('Tab');
      expect(document.activeElement.id).to.equal('after');
    });

    it('shows no error on the way from the box to the list, but on leaving both', async () => {
      const { field, shown } = await inForm();
      await typeInto(field, '0171');
      await press('Shift+Tab');
      expect(await shown('error')).to.equal('');
      await press('Shift+Tab');
      expect(await shown('error')).to.contain('too few digits');
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`lies over the left end of the box, clear of its text: ${dir}`, async () => {
        const { form, part, box } = await inForm();
        form.dir = dir;
        form.style.width = '300px';
        await frames();
        const [face, input] = [part('country'), box()].map((one) => one.getBoundingClientRect());
        expect(
          [face.left - input.left, face.top - input.top].map((gap) => Math.abs(gap) < 1),
        ).to.eql([true, true]);
        expect(face.height).to.be.within(15, input.height + 0.5);
        expect(parseFloat(getComputedStyle(box()).paddingLeft)).to.be.above(face.width);
      });
    }

    it('stays on the first line of a long text', async () => {
      const { field, part, box } = await inForm();
      await frames();
      const { height } = part('country').getBoundingClientRect();
      field.text = '0612345678\n'.repeat(6);
      await frames();
      const [face, input] = [part('country'), box()].map((one) => one.getBoundingClientRect());
      expect(
        [face.top - input.top, face.height - height].map(Math.abs).every((gap) => gap < 1),
      ).to.equal(true);
    });

    it('can be taken away, and the site’s country is read again', async () => {
      const { field, part } = await inForm('chosen-country="FR"');
      await typeInto(field, TYPED);
      field.countryPicker = false;
      await settle();
      expect([part('country'), field.value, field.chosenCountry]).to.eql([null, DUTCH, 'NL']);
    });
  });
}

describe('the country picker', () => {
  const PICKER = '<phone-list-field country="NL" country-picker></phone-list-field>';

  it('builds one whole list for a hundred fields, and another when it is reached', async () => {
    await settle();
    const { root } = await mount(`<div>${PICKER.repeat(100)}</div>`);
    const selects = [...root.children].map((field) => field.shadowRoot.querySelector('select'));
    const whole = () => selects.filter(({ length }) => length > 1).length;
    expect(whole()).to.equal(1);
    selects[50].focus();
    expect(whole()).to.equal(2);
  });

  it('leads a mouse on to the box after a choice', async () => {
    const { part, box } = await mount(PICKER);
    const select = part('country').querySelector('select');
    select.focus();
    // No driver can press in the browser's own list.
    select.dispatchEvent(new PointerEvent('pointerdown', { pointerType: 'mouse' }));
    Object.assign(select, { value: 'FR' }).dispatchEvent(new Event('change', { bubbles: true }));
    expect([box().matches(':focus'), box().getRootNode().host.chosenCountry]).to.eql([true, 'FR']);
  });

  it('stands above an input that the page has wrapped', async () => {
    const { field, part } = await mount(PICKER.replace('><', '><div slot="input"><input></div><'));
    await frames();
    expect(part('country').getBoundingClientRect().bottom).to.be.at.most(
      field.querySelector('input').getBoundingClientRect().top,
    );
  });

  it('leaves autofocus to the box', async () => {
    const { root, box } = await mount(
      `<dialog>${PICKER.replace('country=', 'autofocus $&')}</dialog>`,
    );
    root.showModal();
    await settle();
    expect(box().matches(':focus')).to.equal(true);
  });

  it('keeps the choice in a copy that keeps the typed text, as after Turbo’s Back', async () => {
    const { root, field } = await mount(
      `<div>${PICKER.replace('><', '><input slot="input"><')}</div>`,
    );
    field.chosenCountry = 'FR';
    await typeInto(field, TYPED);
    await settle();
    expect(root.appendChild(field.cloneNode(true)).value).to.equal(FRENCH);
  });

  it('needs a country, and says so', async () => {
    const errors = await consoleErrors(() =>
      mount('<phone-list-field country-picker></phone-list-field>'),
    );
    expect(errors).to.eql(['phone-list-field: country-picker needs country']);
  });
});
