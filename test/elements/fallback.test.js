import { expect, fixtureSync } from '@open-wc/testing';
import { PhoneListField } from '../../src/index.ts';
import { accessible, boxOf, click, settle, type, typeInto } from '../support/person.js';

let tags = 0;

/** A form as it stands before the script arrives. `<late>` is the element, not yet defined. */
function beforeScript(markup) {
  const tag = `late-field-${tags++}`;
  const form = fixtureSync(`<form>${markup.replace(/(<\/?)late/g, `$1${tag}`)}</form>`);
  return {
    form,
    field: form.querySelector(tag),
    child: form.querySelector('input'),
    entries: () => [...new FormData(form)],
    arrive: () => customElements.define(tag, class extends PhoneListField {}),
  };
}

describe('a child input', () => {
  it('hands over its name, value and rules, and the form submits one entry', () => {
    const { form, field, entries, arrive } = beforeScript(
      '<late placeholder="Own"><input name="phone" value="89081271669" required placeholder="Child"></late>',
    );
    arrive();
    expect(entries()).to.eql([['phone', '79081271669']]);
    expect([field.text, field.required, field.placeholder]).to.eql([
      '+7 908 127-16-69',
      true,
      'Own',
    ]);
    expect(boxOf(field).name).to.equal('phone');
    field.value = '74957221625';
    expect(form.checkValidity()).to.equal(true);
    form.reset();
    expect(field.value).to.equal('79081271669');
  });

  it('hands over typed text, focus and caret', async () => {
    const { field, child, entries, arrive } = beforeScript(
      '<late><p><input name="phone"></p></late>',
    );
    await typeInto(child, '8 908 16 69');
    child.setSelectionRange(6, 6);
    arrive();
    await type('127 ');
    expect([field.text, entries()]).to.eql(['8 908 127 16 69', [['phone', '79081271669']]]);
  });

  const labelled = {
    'a label for it': '<label for="p"><b>Phones</b></label><late><input id="p"></late>',
    'a label for it, where the element has an id':
      '<label for="p"><b>Phones</b></label><late id="q"><input id="p"></late>',
    'a label around both': '<label><b>Phones</b><late><input></late></label>',
    'a label inside the element': '<late><label><b>Phones</b><input></label></late>',
    'a slotted label':
      '<late><label slot="label" for="p"><b>Phones</b></label><input id="p"></late>',
  };
  for (const [name, markup] of Object.entries(labelled)) {
    it(`hands over ${name}`, async () => {
      const { form, field, arrive } = beforeScript(markup);
      arrive();
      await settle();
      await click(form.querySelector('b'));
      expect(document.activeElement).to.equal(field);
      expect((await accessible('Phones')).name).to.equal('Phones');
    });
  }

  it('is taken over when it comes after the element', async () => {
    const { field, entries, arrive } = beforeScript('<late></late>');
    arrive();
    field.innerHTML =
      '<input type="hidden" name="id" value="1"><input name="phone" value="89081271669">';
    await settle();
    expect(entries()).to.eql([
      ['phone', '79081271669'],
      ['id', '1'],
    ]);
  });
});
