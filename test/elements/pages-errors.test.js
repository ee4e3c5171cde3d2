// A form library owns the errors.
import { expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import { click, press, settle, typeInto } from '../support/person.js';
import { BOXES, mount } from './mount.js';

const TYPED = '020 7946 0958/59';

for (const [name, tag] of Object.entries(BOXES)) {
  async function inForm(attributes) {
    const page = await mount(
      `<form>${tag(`country="GB" label="Phones" ${attributes}`)}<button>Send</button></form>`,
    );
    const seen = async () => [
      await page.shown('error'),
      page.box().getAttribute('aria-invalid'),
      page.parts('suggestion').length,
    ];
    return { ...page, seen };
  }

  describe(`hide-errors with ${name}`, () => {
    it('shows and says nothing by itself, and is as invalid as ever', async () => {
      const { field, box, seen } = await inForm('hide-errors');
      await typeInto(field, TYPED);
      await press('Tab');
      expect(await seen()).to.eql(['', null, 0]);
      expect([
        box().getAttribute('aria-description'),
        box().getAttribute('aria-describedby'),
      ]).to.eql([null, null]);
      expect([
        field.validity.valid,
        field.problems.length,
        field.matches(':state(user-invalid)'),
      ]).to.eql([false, 1, false]);
    });

    for (const [how, callInvalid] of Object.entries({
      'aria-invalid': ({ field }) => field.setAttribute('aria-invalid', 'true'),
      'React 19’s empty aria-invalid': ({ field }) => field.setAttribute('aria-invalid', ''),
    })) {
      it(`suggests, with no message, under ${how}`, async () => {
        const page = await inForm(`hide-errors text="${TYPED}"`);
        callInvalid(page);
        expect(await page.seen()).to.eql(['', 'true', 1]);
        page.field.setAttribute('aria-invalid', 'false');
        expect(await page.seen()).to.eql(['', null, 0]);
        callInvalid(page);
        await settle();
        await click(page.part('suggestion'));
        expect(page.field.value).to.equal('+442079460958 +442079460959');
      });
    }

    it('shows `error` alone, with the suggestions', async () => {
      const { seen } = await inForm(
        `hide-errors text="Anna, Sales, ${TYPED}" error="Check the number."`,
      );
      expect(await seen()).to.eql(['Check the number.', 'true', 1]);
    });

    it('does not offer to remove the start of a number', async () => {
      const { field, seen } = await inForm('hide-errors aria-invalid="true"');
      await typeInto(field, '+44');
      expect(await seen()).to.eql(['', 'true', 0]);
    });

    it('leaves the browser its bubble, which is then the only message', async () => {
      const { field, form } = await inForm('hide-errors');
      let invalid;
      form.addEventListener('invalid', (event) => (invalid = event), true);
      await typeInto(field, '020 79');
      await press('Enter');
      expect(invalid.defaultPrevented).to.equal(false);
    });
  });

  it(`aria-invalid reaches ${name} without hide-errors too, unless it is empty`, async () => {
    const { field, seen } = await inForm(`aria-invalid="true" text="${TYPED}"`);
    expect(await seen()).to.eql(['', 'true', 0]);
    field.setAttribute('aria-invalid', '');
    expect(await seen()).to.eql(['', null, 0]);
  });

  it(`under prefer-own-errors, ${name} shows \`error\` only if it finds no fault itself`, async () => {
    const { field, shown } = await inForm(
      'prefer-own-errors text="020 7946 0958/59" error="Refused."',
    );
    expect(await shown('error')).to.equal(field.validationMessage);
    field.text = '020 7946 0958';
    expect(await shown('error')).to.equal('Refused.');
  });

  describe(`text = undefined with ${name}`, () => {
    const [SAVED, SHOWN] = ['+442079460958', '020 7946 0958'];

    it('leaves a saved number, and what the person has typed', async () => {
      const { field } = await inForm(`value="${SAVED}"`);
      field.text = undefined;
      expect(field.value).to.equal(SAVED);
      field.text = '0740';
      await typeInto(field, '0');
      const typed = field.text;
      field.text = undefined;
      expect([field.text, typed.length]).to.eql([typed, 5]);
    });

    it('takes back a script’s text, and the attribute’s', async () => {
      const { field } = await inForm(`value="${SAVED}" text="refused"`);
      field.text = 'refused again';
      field.text = undefined;
      expect(field.text).to.equal(SHOWN);
      Object.assign(field, { value: '+447400123456', text: 'refused' }).text = undefined;
      expect(field.value).to.equal('+447400123456');
    });
  });
}

it('the page’s input may be the one that is called invalid', async () => {
  const { box, parts } = await mount(
    BOXES['the page’s own input'](`country="GB" hide-errors text="${TYPED}"`),
  );
  const counts = [];
  for (const value of ['true', 'false']) {
    box().setAttribute('aria-invalid', value);
    await settle();
    counts.push(parts('suggestion').length);
  }
  expect(counts).to.eql([1, 0]);
});

it('a name that both the element and its input have is sent once', async () => {
  const { form } = await mount(
    `<form>${BOXES['the page’s own input']('name="phone" country="GB" text="07400 123456"')}</form>`,
  );
  expect([...new FormData(form)]).to.eql([['phone', '+447400123456']]);
});

it('warns once of ten bare digits that become Russian on a page in another language', async () => {
  const { warn } = console;
  const counts = [];
  const lines = [];
  console.warn = (line) => lines.push(line);
  for (const attributes of [
    'lang="ru-RU" text="(415) 555-0132"',
    'lang="en" phone-code="7495" text="(415) 555-0132"',
    'lang="en" country="US" text="(415) 555-0132"',
    'lang="en" text="8 415 555-01-32, +7 415 555-01-33"',
    'lang="en" text="(415) 555-0132"',
    'lang="de" text="(415) 555-0133"',
  ]) {
    await mount(`<phone-list-field ${attributes}></phone-list-field>`);
    await settle();
    counts.push(lines.length);
  }
  console.warn = warn;
  expect(counts).to.eql([0, 0, 0, 0, 1, 1]);
  expect(lines[0]).to.contain('Set country');
});
