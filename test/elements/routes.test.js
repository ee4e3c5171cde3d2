import { expect, html } from '@open-wc/testing';
import { boxOf, click, press, replaceText, settle, type } from '../support/person.js';
import { mount } from './mount.js';

const STORED = '74957221625 79681273132';
const SHOWN = '(+7 495) 722-16-25, +7 968 127-31-32';
const TYPED = '8 (908) 1271669, 722-16-25';

const restaurant = () =>
  mount(
    html`<form>
      <phone-list-field name="phone" phone-code="7495" value=${STORED}></phone-list-field>
      <button>Save</button>
    </form>`,
  );

describe('the three routes', () => {
  it('shows stored text formatted, keeps typed text, and submits stored text', async () => {
    const { field, form, submitted } = await restaurant();
    expect(boxOf(field).value).to.equal(SHOWN);
    await replaceText(field, TYPED);
    await click(form.querySelector('button'));
    expect(boxOf(field).value).to.equal(TYPED);
    expect(submitted).to.eql([{ phone: '79081271669 74957221625' }]);
  });

  it('submits invalid text verbatim under novalidate', async () => {
    const { field, form, submitted } = await restaurant();
    form.noValidate = true;
    await replaceText(field, ' 8 908, abc');
    await press('Enter');
    expect(submitted).to.eql([{ phone: ' 8 908, abc' }]);
  });

  it('submits the verbatim text too under text-name', async () => {
    const { field, data } = await restaurant();
    Object.assign(field, { textName: 'raw', text: TYPED });
    expect(data()).to.eql({ phone: '79081271669 74957221625', raw: TYPED });
    field.name = '';
    expect(data()).to.eql({ raw: TYPED });
  });

  it('lets the text attribute win over value, after reset too', async () => {
    const { field, form } = await restaurant();
    field.setAttribute('text', '79081271669');
    field.value = '79081271669';
    expect(field.text).to.equal('79081271669');
    field.value = STORED;
    expect(field.text).to.equal(SHOWN);
    form.reset();
    expect(field.text).to.equal('79081271669');
  });

  it('leaves text and caret alone when the value is echoed', async () => {
    const { field } = await restaurant();
    field.addEventListener('input', () => Object.assign(field, { value: field.value }));
    await replaceText(field, '8 908 127 669');
    field.setSelectionRange(9, 9);
    await type('1 ');
    expect([field.text, field.selectionStart]).to.eql(['8 908 1271  669', 11]);
  });

  it('clears on null and undefined, even text that holds no number', async () => {
    const { field } = await restaurant();
    for (const [property, nothing] of [
      ['value', null],
      ['value', undefined],
      ['text', null],
    ]) {
      field.text = ' , ';
      field[property] = nothing;
      expect(field.text).to.equal('');
    }
  });

  it('keeps written lines apart', async () => {
    const { field } = await restaurant();
    field.text = '722\r\n1625';
    expect(field.text).to.equal('722, 1625');
  });

  it('formats a written value anew when an option changes, but never typed text', async () => {
    const { field } = await restaurant();
    field.value = '78123159811';
    field.phoneCode = '7812';
    expect(field.text).to.equal('(+7 812) 315-98-11');
    await replaceText(field, '722-16-25');
    field.phoneCode = '7495';
    expect([field.text, field.value]).to.eql(['722-16-25', '74957221625']);
  });

  it('takes the attribute that React writes for defaultValue', async () => {
    const { field } = await restaurant();
    field.defaultValue = null;
    field.setAttribute('defaultvalue', STORED);
    expect(field.text).to.equal(SHOWN);
  });

  it('takes a form id as a property, as React sets it', async () => {
    const { field, form } = await restaurant();
    field.form = 'elsewhere';
    expect(field.form).to.equal(null);
    field.form = null;
    expect(field.form).to.equal(form);
  });

  it('never loses a stored extension, and words it in the language of the page', async () => {
    const { field, form } = await restaurant();
    field.value = '79081271669;ext=12';
    expect([field.value, field.problems[0].code]).to.eql(['79081271669;ext=12', 'extension']);
    field.extensions = true;
    form.lang = 'ru';
    await settle();
    expect([field.text, field.value]).to.eql(['+7 908 127-16-69 доб. 12', '79081271669;ext=12']);
  });

  it('restores verbatim text, and drops an error about other text', async () => {
    const { field } = await restaurant();
    field.error = 'Taken';
    field.formStateRestoreCallback(null);
    field.formStateRestoreCallback(SHOWN);
    expect(field.error).to.equal('Taken');
    field.formStateRestoreCallback(TYPED);
    expect([field.text, field.error]).to.eql([TYPED, '']);
  });
});

describe('changed', () => {
  it('compares numbers, not spelling', async () => {
    const { field, form } = await restaurant();
    const changedBy = (text) => Object.assign(field, { text }).changed;
    expect(field.changed).to.equal(false);
    expect(changedBy('7221625; 8 968 1273132')).to.equal(false);
    expect(changedBy('7221625')).to.equal(true);
    expect(changedBy(`${SHOWN}, 1`)).to.equal(true);
    field.maxCount = 1;
    expect(changedBy('7221625; 8 968 1273132')).to.equal(false);
    form.reset();
    expect(field.changed).to.equal(false);
  });

  it('is false for a value that an older server stored with an 8', async () => {
    const { field } = await mount(html`<phone-list-field value="89081271669"></phone-list-field>`);
    expect([field.changed, field.value]).to.eql([false, '79081271669']);
  });
});

describe('options', () => {
  it('are attributes and properties alike, and act at once', async () => {
    const { field } = await restaurant();
    const codes = () => field.problems.map(({ code }) => code);
    field.setAttribute('max-count', '1');
    expect([field.maxCount, codes(), field.validity.valid]).to.eql([1, ['too-many'], false]);
    Object.assign(field, { maxCount: undefined, minCount: 3 });
    expect([field.getAttribute('min-count'), codes()]).to.eql(['3', ['too-few']]);
    Object.assign(field, { minCount: null, unique: true, text: '7221625, 722-16-25' });
    expect(field.phones.map(({ stored }) => stored)).to.eql(['74957221625']);
  });

  it('take a list as an array or a string', () => {
    const field = document.createElement('phone-list-field');
    Object.assign(field, { countries: ['GB', 'IE'], types: 'mobile  voip' });
    expect([field.getAttribute('countries'), field.types]).to.eql(['GB IE', ['mobile', 'voip']]);
  });
});

describe('the preview', () => {
  it('shows only when it differs from the text', async () => {
    const { field, part, shown } = await restaurant();
    expect(part('preview').hidden).to.equal(true);
    field.text = TYPED;
    expect(await shown('preview')).to.equal('Read as: +7 908 127-16-69, (+7 495) 722-16-25');
    field.hidePreview = true;
    await settle();
    expect(part('preview').hidden).to.equal(true);
  });
});
