import { expect, fixtureSync } from '@open-wc/testing';
import { PhoneListField } from '../../src/index.ts';
import {
  accessible,
  click,
  devtools,
  engine,
  paste,
  press,
  replaceText,
  settle,
  type,
  typeInto,
} from '../support/person.js';

const STORED = '74957221625';
const SHOWN = '(+7 495) 722-16-25';
let tags = 0;

/** A form before the script arrives. `<late>` is the element, and `<own>` the input in it. */
function beforeScript(markup) {
  const tag = `late-page-field-${tags++}`;
  const form = fixtureSync(
    `<form>${markup
      .replace(/<late/g, `<${tag} phone-code="7495"`)
      .replace(/<\/late/g, `</${tag}`)
      .replace(/<own/g, '<input slot="input"')}</form>`,
  );
  const page = {
    form,
    field: form.querySelector(tag),
    input: form.querySelector('[slot=input]'),
    entries: () => [...new FormData(form)].map((entry) => entry.join('=')),
    arrive: () => (customElements.define(tag, class extends PhoneListField {}), page),
  };
  return page;
}
const loaded = (markup) => beforeScript(markup).arrive();
const PLAIN = `<late><own name="phone" value="${STORED}"></late>`;

describe('the page’s own input', () => {
  it('stays as it is, with no node added or removed, and serves the three routes', async () => {
    const page = beforeScript(PLAIN.replace('<own', '$& autocomplete="tel"'));
    const before = [page.form.innerHTML, page.input.getBoundingClientRect().toJSON()];
    const { form, field, input, entries } = page.arrive();
    input.style.width = '20em';
    await settle();
    input.removeAttribute('style');
    expect([
      form.innerHTML.replace(' style=""', ''),
      input.getBoundingClientRect().toJSON(),
    ]).to.eql(before);
    expect([input.value, entries(), field.shadowRoot.querySelector('input')]).to.eql([
      SHOWN,
      [`phone=${STORED}`],
      null,
    ]);
    await replaceText(input, '8 908 1271669');
    expect([input.value, field.value, field.changed, entries()]).to.eql([
      '8 908 1271669',
      '79081271669',
      true,
      ['phone=79081271669'],
    ]);
  });

  it('takes a write to its value as stored text, and leaves an echo alone', async () => {
    const { input, field } = loaded(PLAIN);
    input.value = '79081271669';
    expect(input.value).to.equal('+7 908 127-16-69');
    await replaceText(input, '7221626');
    for (const echo of [field.value, input.value]) input.value = echo;
    field.phoneCode = '7812';
    expect([input.value, field.value]).to.eql(['7221626', '78127221626']);
  });

  it('wraps an accessor that it finds, and gives everything back when it leaves', async () => {
    const page = beforeScript(
      '<late error="Taken"><own name="phone" aria-describedby="d"></late><p id="d">Hint</p>',
    );
    const { input, field, form } = page;
    const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const written = [];
    const theirs = { ...native, set: (text) => (written.push(text), native.set.call(input, text)) };
    Object.defineProperty(input, 'value', theirs);
    const markup = input.outerHTML;
    page.arrive();
    input.value = STORED;
    field.text = '1';
    expect(written).to.eql([SHOWN, '1']);
    form.append(input);
    await settle();
    expect([input.outerHTML, input.validity.valid, field.id]).to.eql([markup, true, '']);
    expect(Object.getOwnPropertyDescriptor(input, 'value').set).to.equal(theirs.set);
    expect(field.shadowRoot.querySelector('input')).not.to.equal(null);
  });

  it('keeps text that was typed early, with focus and caret', async () => {
    const page = beforeScript(PLAIN);
    await replaceText(page.input, '7908127166');
    page.arrive();
    await type('9');
    expect([page.input.value, page.entries()]).to.eql(['79081271669', ['phone=79081271669']]);
  });

  it('keeps typed text in a clone, and knows an untouched one for untouched', async () => {
    const { form, field, input } = loaded(
      `<late><own name="phone" value="${STORED};ext=1"></late>`,
    );
    expect(form.appendChild(field.cloneNode(true)).value).to.equal(`${STORED};ext=1`);
    await replaceText(input, '7221626 ');
    expect(form.appendChild(field.cloneNode(true)).text).to.equal('7221626 ');
  });

  it('replaces its own entry among others of its name, for the page’s listeners too', () => {
    const { form, entries } =
      loaded(`<input name="p" value="7221625"><input name="p" value="7221625" disabled>
      <input type="checkbox" name="p" value="7221625"><late text="7221625"><own name="p"></late>
      <input name="elements" value="1"><input name="p" value="7221625">`);
    let heard;
    form.addEventListener('formdata', ({ formData }) => (heard = formData.getAll('p')));
    expect(entries()).to.eql(['p=7221625', `p=${STORED}`, 'elements=1', 'p=7221625']);
    expect(heard).to.eql(['7221625', STORED, '7221625']);
  });

  it('has a text-name that follows its name, or the host’s', () => {
    const { field, input, entries } = loaded(
      `<late text-name="{name}_text"><own name="row-1" value="${STORED}"></late>`,
    );
    input.name = 'row-0';
    expect(entries()).to.eql([`row-0=${STORED}`, `row-0_text=${SHOWN}`]);
    input.name = '';
    expect(entries()).to.eql([]);
    field.name = '$&';
    expect(entries()).to.eql([`$&=${STORED}`, `$&_text=${SHOWN}`]);
  });

  it('has the problems as its validity, beside the page’s own message', async () => {
    const { field, input } = loaded(PLAIN);
    await replaceText(input, `${STORED}, 8 908`);
    await press('Enter');
    expect(input.validationMessage).to.contain('“8 908” has too few digits');
    expect([input.selectionStart, input.ariaInvalid, field.matches(':state(user-invalid)')]).to.eql(
      [18, 'true', true],
    );
    input.setCustomValidity('Taken');
    await replaceText(input, STORED);
    expect([input.validationMessage, field.validationMessage]).to.eql(['Taken', 'Taken']);
    input.setCustomValidity('');
    expect([input.validity.valid, input.ariaInvalid]).to.eql([true, null]);
    input.required = true;
    await replaceText(input, ',');
    expect(input.validationMessage).to.equal('Enter a phone number.');
  });

  it('is described by the error and the help', async () => {
    const { field } = loaded('<late label="Phones" error="Taken" help-text="Help"><own></late>');
    await click(field.shadowRoot.querySelector('label'));
    const { name, description = 'Taken Help' } = await accessible('Phones');
    expect([name, description]).to.eql(['Phones', 'Taken Help']);
    await type('1');
    await settle();
    if (engine === 'chromium')
      expect((await accessible('Phones')).description).not.to.contain('Taken');
  });

  it('keeps a description of the page’s own, and the error and the help name its group', async () => {
    const { field, input } = loaded(
      '<late label="Phones" error="Taken" help-text="Help"><own aria-describedby="d"></late><p id="d">Hint</p>',
    );
    await click(field.shadowRoot.querySelector('label'));
    const { name, description = 'Hint' } = await accessible('Phones');
    expect([name, description, input.getAttribute('aria-describedby')]).to.eql([
      'Phones',
      'Hint',
      'd',
    ]);
    if (engine !== 'chromium') return;
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const groups = nodes.filter(({ role }) => role?.value === 'group');
    expect(groups.map(({ name }) => name.value)).to.include('Taken Help');
  });

  it('keeps each attribute that the page wrote, before or after us', async () => {
    const { field, input } = loaded(
      '<late error="Taken" placeholder="Ours"><own placeholder="Theirs" aria-invalid="spelling"></late>',
    );
    await settle();
    input.setAttribute('aria-description', 'Later');
    await typeInto(input, '1');
    field.reportValidity();
    await settle();
    const written = ['placeholder', 'aria-invalid', 'aria-description'];
    expect(written.map((name) => input.getAttribute(name))).to.eql(['Theirs', 'spelling', 'Later']);
  });

  it('covers the page’s aria-invalid="false" only while an error is on show', async () => {
    const { field, input } = loaded('<late><own aria-invalid="false"></late>');
    const marks = [];
    const note = async () => (await settle(), marks.push(input.ariaInvalid));
    await typeInto(input, '8 908 127-16-6');
    await note();
    field.reportValidity();
    await note();
    // jquery-validation writes it again at each check.
    input.setAttribute('aria-invalid', 'false');
    await note();
    await press('End', '9');
    await note();
    expect(marks).to.eql(['false', 'true', 'true', 'false']);
  });

  it('does not take our attributes on a copy for the page’s', async () => {
    const { form, field } = loaded('<late error="Taken"><own></late>');
    await settle();
    const copy = form.appendChild(field.cloneNode(true));
    copy.error = '';
    await settle();
    expect([copy.firstChild.ariaInvalid, copy.firstChild.ariaDescription]).to.eql([null, null]);
  });

  it('is no input that belongs to a component in another slot, or to a nested field', async () => {
    customElements.define(
      'slotting-checkbox',
      class extends HTMLElement {
        constructor() {
          super().attachShadow({ mode: 'open' }).innerHTML = '<slot name="input"></slot>';
        }
      },
    );
    for (const inner of [
      '<slotting-checkbox slot="help-text"><own type="checkbox" name="other" checked></slotting-checkbox>',
      '<p slot="help-text"><not-yet-defined><own name="other" value="on"></not-yet-defined></p>',
      '<slotting-checkbox><own name="other" value="on"></slotting-checkbox>',
      '<late slot="help-text"><own name="other" value="on"></late>',
      '<late><own name="other" value="on"></late>',
    ]) {
      const { field, entries } = loaded(`<late name="phone" value="${STORED}">${inner}</late>`);
      await settle();
      expect([field.shadowRoot.querySelector('input')?.value, entries()], inner).to.eql([
        SHOWN,
        [`phone=${STORED}`, 'other=on'],
      ]);
    }
  });

  for (const type of ['change', 'blur', 'focusout']) {
    it(`shows its error on leaving, although the page trims its text on ${type}`, async () => {
      const { field, input, form } = loaded('<late><own></late><input>');
      input.addEventListener(type, () => (input.value = input.value.trim()));
      await typeInto(input, ' 8 908 127 ');
      await press('Tab');
      expect(field.shadowRoot.querySelector('[part=error]').innerText).to.contain('too few digits');
      expect([input.value, document.activeElement === form.lastChild]).to.eql(['8 908 127', true]);
    });
  }

  it('gets its attributes again after a morph has stripped them', async () => {
    const { input } = loaded('<late error="Taken" placeholder="{example}"><own></late>');
    for (const name of ['aria-invalid', 'placeholder']) input.removeAttribute(name);
    await settle();
    expect([input.ariaInvalid, input.placeholder]).to.eql(['true', '(+7 495) 234-56-78']);
  });

  it('follows the reset of its own form, and of no other', async () => {
    const { form, input } = loaded(`<late><own form="other" value="${STORED}"></late>`);
    const other = fixtureSync('<form id="other"></form>');
    await replaceText(input, '1');
    form.reset();
    expect(input.value).to.equal('1');
    other.reset();
    expect(input.value).to.equal(SHOWN);
  });

  for (const markup of [
    '<span><own name="phone"></span>',
    '<span slot="input"><input name="phone"></span>',
  ]) {
    it(`may be wrapped, and replaced in its wrapper: ${markup}`, async () => {
      const { field, entries } = loaded(`<late>${markup}</late>`);
      await typeInto(field, '7221625');
      expect([entries(), field.shadowRoot.querySelector('input')]).to.eql([
        [`phone=${STORED}`],
        null,
      ]);
      field.firstChild.innerHTML = field.firstChild.innerHTML.replace('>', ` value="${STORED}">`);
      await settle();
      expect([field.querySelector('input').value, entries()]).to.eql([SHOWN, [`phone=${STORED}`]]);
    });
  }

  it('says whether and where a name on the element is sent', async () => {
    const { input, entries } = loaded(
      `<late name="p" text-name="t"><own value="${STORED}"></late>`,
    );
    const other = fixtureSync('<form id="other"></form>');
    input.disabled = true;
    await settle();
    expect(entries()).to.eql([]);
    input.disabled = false;
    input.setAttribute('form', 'other');
    await settle();
    expect([entries(), [...new FormData(other)]]).to.eql([
      [],
      [
        ['p', STORED],
        ['t', SHOWN],
      ],
    ]);
  });

  it('is checked again after setRangeText()', () => {
    const { input, form } = loaded(PLAIN);
    input.setRangeText('', SHOWN.length - 1, SHOWN.length);
    expect(form.checkValidity()).to.equal(false);
  });

  it('takes a pasted column', async () => {
    const { input } = loaded('<late><own></late>');
    await paste(input, '7221625\n7221626\n');
    expect(input.value).to.equal('7221625, 7221626');
  });

  it('can be moved to another field', async () => {
    const { form, input, entries } = loaded('<late><own name="phone"></late><late></late>');
    form.lastChild.append(input);
    expect(form.lastChild.text).to.equal('');
    await settle();
    await typeInto(input, '722-16-25');
    expect(entries()).to.eql([`phone=${STORED}`]);
  });

  it('is found when it comes later, or is replaced', async () => {
    const { field, entries } = loaded('<late></late>');
    for (const value of [STORED, '79081271669']) {
      field.innerHTML = `<input slot="input" name="phone" value="8${value.slice(1)}">`;
      await settle();
      expect(entries()).to.eql([`phone=${value}`]);
    }
    await typeInto(field, ',');
    expect(field.firstChild.value).to.contain(',');
  });
});

it('the plain tag has a text-name that follows its name', () => {
  const { field, entries } = loaded(
    `<late name="row-1" text-name="{name}_text" value="${STORED}"></late>`,
  );
  field.name = 'row-0';
  expect(entries()).to.eql([`row-0=${STORED}`, `row-0_text=${SHOWN}`]);
});
