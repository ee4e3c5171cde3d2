import { expect, html } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import {
  boxOf,
  centreOf,
  click,
  press,
  replaceText,
  settle,
  type,
  typeInto,
} from '../support/person.js';
import { mount } from './mount.js';

const GOOD = '79081271669';
const selected = (field) => field.text.slice(field.selectionStart, field.selectionEnd);
const looksInvalid = (field) => [
  field.matches(':state(user-invalid)'),
  boxOf(field).ariaInvalid === 'true',
];

const inForm = () =>
  mount(
    html`<form>
      <input name="other" />
      <phone-list-field name="phone" required></phone-list-field>
      <button>Save</button>
    </form>`,
  );

describe('errors', () => {
  it('wait for blur, quote the entry, and go when it is mended', async () => {
    const { field, shown } = await inForm();
    await typeInto(field, `${GOOD}, 8 495 722-16-2`);
    expect([await shown('error'), field.validity.typeMismatch]).to.eql(['', true]);
    expect(looksInvalid(field)).to.eql([false, false]);
    await press('Tab');
    expect(await shown('error')).to.equal(
      '“8 495 722-16-2” has too few digits. Write the whole number.',
    );
    expect(looksInvalid(field)).to.eql([true, true]);
    field.focus();
    await press('End');
    await type('5');
    expect([await shown('error'), ...looksInvalid(field)]).to.eql(['', false, false]);
    await type(', 8');
    expect(await shown('error')).to.equal('');
  });

  it('are announced once, not at each key', async () => {
    const { field, part, shown } = await inForm();
    await typeInto(field, '8 49, abc');
    await press('Tab');
    const added = [];
    new MutationObserver((records) =>
      added.push(...records.filter((record) => !record.removedNodes.length)),
    ).observe(part('error'), { subtree: true, childList: true, characterData: true });
    field.focus();
    field.setSelectionRange(4, 4);
    await type('5 722 16 2');
    expect((await shown('error')).split('\n')).to.have.length(2);
    await type('5');
    expect(await shown('error')).to.match(/^“abc”[^\n]+$/);
    await press('Tab');
    expect([part('error').ariaLive, added.length]).to.eql(['polite', 0]);
  });

  it('about a missing number go at the first key', async () => {
    const { field, shown } = await inForm();
    await typeInto(field, ' , ');
    await press('Tab');
    expect([await shown('error'), field.validity.valueMissing]).to.eql([
      'Enter a phone number.',
      true,
    ]);
    await typeInto(field, '8');
    expect(await shown('error')).to.equal('');
  });

  const attempts = [
    ['reportValidity()', ({ field }) => field.reportValidity(), 'the entry selected', [13, 18]],
    ['requestSubmit()', ({ form }) => form.requestSubmit(), 'the caret after the entry', [18, 18]],
    [
      'a click on submit',
      ({ form }) => click(form.querySelector('button')),
      'the caret after the entry',
      [18, 18],
    ],
    [
      'Enter',
      ({ field }) => (field.focus(), press('Home', 'Enter')),
      'the caret where it was',
      [0, 0],
    ],
    [
      'reportValidity() in the box',
      async ({ field }) => (field.focus(), await press('Home'), field.reportValidity()),
      'the caret where it was',
      [0, 0],
    ],
  ];
  for (const [name, attempt, outcome, range] of attempts) {
    it(`appear after ${name}, with ${outcome}`, async () => {
      const { field, ...page } = await inForm();
      field.text = `${GOOD}, 12 34, ${GOOD}`;
      await settle();
      await attempt({ field, ...page });
      expect(await page.shown('error')).to.contain('“12 34”');
      expect([field.selectionStart, field.selectionEnd]).to.eql(range);
      expect([document.activeElement === field, page.submitted]).to.eql([true, []]);
    });
  }

  it('appear when another control fails first, under novalidate, and when invalid is cancelled', async () => {
    const preparations = [
      ({ form }) => (form.elements.other.required = true),
      ({ form }) => (form.noValidate = true),
      ({ field }) => field.addEventListener('invalid', (event) => event.preventDefault()),
    ];
    for (const prepare of preparations) {
      const page = await inForm();
      prepare(page);
      page.form.requestSubmit();
      expect(await page.shown('error')).to.equal('Enter a phone number.');
    }
  });

  it('do not appear for a silent check', async () => {
    const { field, form, shown } = await inForm();
    form.checkValidity();
    expect(await shown('error')).to.equal('');
    form.addEventListener('input', () => form.checkValidity());
    await typeInto(field, '12');
    field.checkValidity();
    expect([await shown('error'), selected(field)]).to.eql(['', '']);
  });

  it('never select text under a person who is typing, when a script checks late', async () => {
    const { field, form } = await inForm();
    await typeInto(field, '12');
    form.checkValidity();
    await settle();
    await type('3');
    expect(field.text).to.equal('123');
  });

  it('do not appear when only the window loses focus', async () => {
    const { field, shown } = await inForm();
    await typeInto(field, '12');
    boxOf(field).dispatchEvent(new FocusEvent('blur'));
    expect(await shown('error')).to.equal('');
  });

  it('do not move the button out from under a click', async () => {
    const { field, form, shown } = await inForm();
    const button = form.querySelector('button');
    let clicks = 0;
    button.type = 'button';
    button.onclick = () => clicks++;
    await typeInto(field, 'a, b, c');
    await sendMouse({ type: 'move', position: centreOf(button) });
    await sendMouse({ type: 'down' });
    expect(await shown('error')).to.equal('');
    await sendMouse({ type: 'up' });
    await settle();
    expect(await shown('error')).to.contain('“c”');
    expect(clicks).to.equal(1);
  });

  it('appear on leaving after a right click, whose release the menu swallows', async () => {
    const { field, box, shown } = await inForm();
    await typeInto(field, '8 908');
    for (const type of ['pointerdown', 'mousedown'])
      box().dispatchEvent(new PointerEvent(type, { button: 2, bubbles: true, composed: true }));
    await press('Tab');
    expect(await shown('error')).to.contain('too few digits');
  });

  it('go on reset, and while the field is disabled', async () => {
    const { field, form, shown } = await inForm();
    field.reportValidity();
    field.disabled = true;
    expect(await shown('error')).to.equal('');
    Object.assign(field, { disabled: false, error: 'Taken' });
    field.blur();
    form.reset();
    expect(await shown('error')).to.equal('');
  });

  it('go when the application writes another value, and stay for an echo', async () => {
    const { field, shown } = await inForm();
    await typeInto(field, '12');
    await press('Tab');
    field.value = '12';
    expect(await shown('error')).to.contain('“12”');
    field.value = null;
    expect([await shown('error'), field.validity.valueMissing]).to.eql(['', true]);
  });

  it('do not appear for the next record, which a press on a button writes', async () => {
    const { field, form, shown } = await inForm();
    const next = Object.assign(form.querySelector('button'), { type: 'button' });
    next.onclick = () => (field.value = '8 495 12');
    await typeInto(field, GOOD);
    await click(next);
    expect([await shown('error'), field.text]).to.eql(['', '8 495 12']);
  });

  it('show markup as text', async () => {
    const { field, part, shown } = await inForm();
    const markup = '<img src=x onerror=alert(1)>';
    Object.assign(field, { text: markup, error: markup, label: markup, helpText: markup });
    field.reportValidity();
    expect((await shown('error')).split(markup)).to.have.length(3);
    expect([part('label').textContent, field.shadowRoot.querySelector('img')]).to.eql([
      markup,
      null,
    ]);
  });
});

describe("a server's error", () => {
  it('shows at once, never blocks a submit, and goes at the first edit', async () => {
    const { field, form, submitted, shown } = await inForm();
    Object.assign(field, { text: GOOD, error: 'Taken' });
    expect([await shown('error'), ...looksInvalid(field)]).to.eql(['Taken', true, true]);
    form.requestSubmit();
    expect(submitted).to.have.length(1);
    await typeInto(field, ' ');
    expect(await shown('error')).to.equal('');
    field.error = 'Taken';
    expect(await shown('error')).to.equal('Taken');
  });

  for (const [ours, error, expected] of [
    ['Required', 'Required for delivery orders', 'Required for delivery orders\nRequired'],
    ['Required', 'A phone is Required', 'A phone is Required\nRequired'],
    ['Required', 'Required', 'Required'],
    ['Required.', 'Not Required. Or is it?', 'Not Required. Or is it?\nRequired.'],
    ['Required.', 'Required. We deliver by phone.', 'We deliver by phone.\nRequired.'],
  ]) {
    it(`"${error}" keeps its words beside our "${ours}"`, async () => {
      const { field, shown } = await inForm();
      Object.assign(field, { messages: { required: ours }, error }).reportValidity();
      expect(await shown('error')).to.equal(expected);
    });
  }
});

describe('messages', () => {
  it('follow the nearest lang, across shadow roots and changes', async () => {
    const { root } = await mount(html`<div lang="ru-RU"><p></p></div>`);
    const field = Object.assign(document.createElement('phone-list-field'), { required: true });
    root.querySelector('p').attachShadow({ mode: 'open' }).append(field);
    expect(field.validationMessage).to.equal('Введите номер телефона.');
    root.lang = 'zu';
    await settle();
    expect(field.validationMessage).to.equal('Enter a phone number.');
    field.lang = 'ru';
    expect(field.validationMessage).to.equal('Введите номер телефона.');
  });

  it('can be replaced by code, with strings or functions', async () => {
    const { field } = await inForm();
    field.messages = { required: ({ code }) => code, 'too-short': 'Short: {text}' };
    expect(field.validationMessage).to.equal('required');
    field.text = '12';
    expect(field.validationMessage).to.equal('Short: 12');
    field.messages = null;
    expect([field.messages, field.validationMessage]).to.eql([
      {},
      '“12” has too few digits. Write the whole number.',
    ]);
  });
});

describe('validators', () => {
  const noMobiles = (phones) => phones.some(({ stored }) => stored[1] === '9') && 'No mobiles';

  it('refuse readable numbers, until they are satisfied', async () => {
    const { field, shown } = await inForm();
    field.validators = [() => undefined, noMobiles];
    await typeInto(field, '8 908 127 16 69');
    await press('Enter');
    expect([await shown('error'), field.validity.customError, field.value]).to.eql([
      'No mobiles',
      true,
      GOOD,
    ]);
    await type(' ');
    expect(await shown('error')).to.equal('No mobiles');
    await replaceText(field, '84957221625');
    expect([await shown('error'), field.validity.valid]).to.eql(['', true]);
    Object.assign(field, { value: GOOD, validators: null });
    expect([field.validators, field.validity.valid]).to.eql([[], true]);
  });

  it('are not asked again when they set the error that their server gives', async () => {
    const { field, shown } = await inForm();
    let calls = 0;
    field.text = GOOD;
    field.validators = [
      () => {
        field.error = '';
        if (++calls < 20) setTimeout(() => (field.error = 'Taken'));
      },
    ];
    expect([await shown('error'), calls]).to.eql(['Taken', 1]);
  });

  it('that throw are reported, and leave the form current', async () => {
    const { field, data } = await inForm();
    const { reportError } = window;
    const reported = [];
    window.reportError = ({ message }) => reported.push(message);
    field.validators = [
      () => {
        throw new Error('Broken');
      },
      noMobiles,
    ];
    field.value = GOOD;
    window.reportError = reportError;
    expect([reported, data().phone, field.validationMessage]).to.eql([
      ['Broken'],
      GOOD,
      'No mobiles',
    ]);
  });
});
