import { expect, html } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import '../../src/locales/ar.ts';
import { accessible, boxOf, click, devtools, engine, settle } from '../support/person.js';
import { mount } from './mount.js';

const STATES = {
  empty: { placeholder: 'Number', required: true },
  previewing: { text: '89081271669' },
  invalid: { text: '89081271669, 12' },
  rejected: { value: '79081271669', error: 'Taken' },
  disabled: { value: '79081271669', disabled: true },
  readonly: { value: '79081271669', readOnly: true },
};

async function violations(root) {
  await settle();
  const { violations } = await window.axe.run(root);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`);
}

describe('axe finds nothing', () => {
  for (const colours of ['color: #000; background: #fff', 'color: #eee; background: #121212']) {
    for (const [name, state] of Object.entries(STATES)) {
      it(`${name}, ${colours}`, async () => {
        const { root, field } = await mount(
          html`<form style=${colours}>
            <phone-list-field label="Phones" help-text="Any way you like"></phone-list-field>
            <phone-list value="79081271669 112"></phone-list>
          </form>`,
        );
        Object.assign(field, state);
        field.focus();
        field.blur();
        expect(await violations(root)).to.eql([]);
      });
    }
  }

  it('however the field is labelled', async () => {
    const { root } = await mount(
      html`<form>
        <label for="a">A</label><phone-list-field id="a"></phone-list-field>
        <label>B <phone-list-field help-text="Hint"></phone-list-field></label>
        <phone-list-field aria-label="C"></phone-list-field>
        <p id="d">D</p>
        <phone-list-field aria-labelledby="d" aria-describedby="d"></phone-list-field>
        <phone-list-field><b slot="label">E</b><i slot="help-text">Hint</i></phone-list-field>
      </form>`,
    );
    expect(await violations(root)).to.eql([]);
  });
});

describe('the box', () => {
  it('is named by its label, which focuses it, and described by its messages', async () => {
    const { field, part } = await mount(
      html`<phone-list-field
        label="Phones"
        help-text="Hint"
        error="Taken"
        required
      ></phone-list-field>`,
    );
    await click(part('label'));
    const { name, description } = await accessible('Phones');
    expect([name, boxOf(field).ariaRequired]).to.eql(['Phones', 'true']);
    // Only Chromium tells a test the description.
    if (engine === 'chromium') expect(description).to.equal('Taken Hint');
  });

  it('keeps its messages out of a wrapping label, and adds its own label to it', async () => {
    const { field } = await mount(
      html`<label
        >Work <phone-list-field label="phones" help-text="Hint" error="Taken"></phone-list-field
      ></label>`,
    );
    field.focus();
    expect((await accessible('Work phones')).name).to.equal('Work phones');
  });

  it('shows a label that is slotted later', async () => {
    const { field, part } = await mount(html`<phone-list-field></phone-list-field>`);
    expect(part('label').hidden).to.equal(true);
    field.innerHTML = '<b slot="label">Phones</b>';
    await settle();
    expect(part('label').hidden).to.equal(false);
  });
});

describe('the layout', () => {
  it('keeps numbers left to right on a right-to-left page', async () => {
    const { root, field } = await mount(
      html`<div dir="rtl" lang="ar">
        <phone-list-field text="89081271669, 8 908 127"></phone-list-field>
        <phone-list value="79081271669"></phone-list>
      </div>`,
    );
    field.reportValidity();
    await settle();
    const numbers = [
      ...field.shadowRoot.querySelectorAll('input,bdi'),
      root.lastElementChild.shadowRoot.querySelector('a'),
    ];
    expect(numbers.map((number) => getComputedStyle(number).direction)).to.eql(
      Array(4).fill('ltr'),
    );
  });

  it('fits 320 px at 200% zoom', async () => {
    const { root, field } = await mount(
      html`<div style="width: 160px">
        <phone-list-field
          label="Phones"
          text="89081271669, 84957221625, 8 908 127 16 69 1234 5678 9, ${'w'.repeat(60)}"
        ></phone-list-field>
      </div>`,
    );
    field.reportValidity();
    await settle();
    expect(root.scrollWidth).to.equal(160);
  });

  it('keeps its styles in another document', async () => {
    const { root, field } = await mount(
      html`<div>
        <phone-list-field></phone-list-field><phone-list value="79081271669"></phone-list
        ><iframe></iframe>
      </div>`,
    );
    await settle();
    const list = root.querySelector('phone-list');
    const frame = root.querySelector('iframe').contentWindow;
    document.createElement('template').content.append(field);
    frame.document.body.append(field, list);
    expect(frame.getComputedStyle(field).display).to.equal('block');
    expect(frame.getComputedStyle(list.shadowRoot.querySelector('a')).whiteSpace).to.equal(
      'nowrap',
    );
  });

  if (engine === 'chromium') {
    it('marks focus and errors by shape in forced colours', async () => {
      const { field } = await mount(html`<phone-list-field error="Taken"></phone-list-field>`);
      await devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'forced-colors', value: 'active' }],
      });
      field.focus();
      const { borderTopStyle, outlineStyle } = getComputedStyle(boxOf(field));
      await devtools('Emulation.setEmulatedMedia', { features: [] });
      expect([borderTopStyle, outlineStyle]).to.eql(['dashed', 'solid']);
    });
  }
});
