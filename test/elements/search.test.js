// The names that the search knows are written by the build, so this runs on dist/.
import { expect, fixture } from '@open-wc/testing';
import { sendMouse, setViewport } from '@web/test-runner-commands';
import 'axe-core/axe.min.js';
import '../../dist/index.js';
import '../../dist/international/index.js';
import '../../dist/locales/az.js';
import '../../dist/locales/de.js';
import '../../dist/locales/nb.js';
import '../../dist/search/index.js';
import { centreOf, click, engine, frames, press, settle, type } from '../support/person.js';

const OPTIONS = 'country="NL" country-picker country-search visitor-country="none"';
const BOXES = {
  'the plain tag': (more) =>
    `<phone-list-field name="phone" label="Mobile" ${OPTIONS} ${more}></phone-list-field>`,
  'the page’s own input': (more) =>
    `<phone-list-field ${OPTIONS} ${more}><input slot="input" name="phone" aria-label="Mobile" size="30"></phone-list-field>`,
};

async function mount(tag, around = (form) => form) {
  const form = `<form style="width: 340px"><input id="before" aria-label="Name">${tag}<button>Send</button></form>`;
  const root = await fixture(`<div>${around(form)}</div>`);
  const field = root.querySelector('phone-list-field');
  const find = (selector) => field.shadowRoot.querySelector(selector);
  const heard = [];
  for (const type of ['input', 'change', 'countrychange', 'submit'])
    root.addEventListener(type, (event) => (event.preventDefault(), heard.push(type)), true);
  await frames();
  const [button, panel, search] = ['[part=country] button', '[popover]', '[part=search]'].map(find);
  const box = field.querySelector('input') ?? find('[part=input]');
  const rows = () => [...panel.querySelectorAll('[role=option]')];
  return {
    ...{ root, field, find, heard, button, panel, search, box, rows },
    isOpen: () => panel.matches(':popover-open'),
    focused: () => field.shadowRoot.activeElement ?? document.activeElement,
    row: (region) => rows().find(({ dataset }) => dataset.region === region),
    active: () => find('[part~=active-option]'),
    found(query) {
      if (!panel.matches(':popover-open')) button.click();
      search.value = query;
      search.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      return rows().map(({ dataset }) => dataset.region);
    },
  };
}

const plain = (more = '', around) => mount(BOXES['the plain tag'](more), around);

describe('the search finds', () => {
  for (const [lang, queries] of Object.entries({
    en: {
      ...{ germ: 'DE', GERMANY: 'DE', deutsch: 'DE', ' de ': 'DE', ch: 'CH', svizzera: 'CH' },
      ...{ uk: 'GB', 'U.S.A.': 'US', uae: 'AE', england: 'GB', holland: 'NL', turkey: 'TR' },
      ...{ 'cote divoire': 'CI', 'sao tome': 'ST', aland: 'AX', 'saint lucia': 'LC' },
      ...{ guinea: 'GN', niger: 'NE', dominica: 'DM', 'korea south': 'KR', zealand: 'NZ' },
      ...{ россия: 'RU', 日本: 'JP', ελλαδα: 'GR', 'viet nam': 'VN', مصر: 'EG', भारत: 'IN' },
      ...{ 44: 'GB', '+44': 'GB', '0044': 'GB', '+1': 'US', 7: 'RU', '٩٧١': 'AE' },
      ...{ '+49 171 2345678': 'DE', 'jersey +44': 'JE', embour: 'LU' },
    },
    de: {
      osterreich: 'AT',
      oester: 'AT',
      gross: 'GB',
      Österreich: 'AT',
      austria: 'AT',
      vae: 'AE',
      frankr: 'FR',
    },
    ru: { сша: 'US', оаэ: 'AE', герм: 'DE', germany: 'DE' },
    tr: { ispanya: 'ES', İsveç: 'SE', irak: 'IQ' },
    ja: { どいつ: 'DE' },
    az: { almaniya: 'DE', azerbaycan: 'AZ' },
  })) {
    it(`the best match first, in ${lang}`, async () => {
      const { found } = await plain(`lang="${lang}"`);
      const firsts = Object.keys(queries).map((query) => [query, found(query)[0]]);
      expect(Object.fromEntries(firsts)).to.eql(queries);
    });
  }

  it('each country by the name that it shows', async () => {
    const { found, rows } = await plain('lang="de"');
    found('');
    const names = rows().map((row) => [row.querySelector('.name').textContent, row.dataset.region]);
    expect(names.length).to.be.above(240);
    expect(names.filter(([name, region]) => found(name)[0] !== region)).to.eql([]);
  });

  it('only what is listed, in the list’s order, and by the site’s names too', async () => {
    const { field, found, row } = await plain(
      'countries="NL BE DE FR ES" exclude-countries="fr" preferred-countries="es de"',
    );
    expect([found(''), found('fra'), found('+3')]).to.eql([
      ['NL', 'ES', 'DE', 'BE'],
      [],
      ['NL', 'BE', 'ES'],
    ]);
    field.countryNames = { be: '<b>Flanders</b>' };
    await settle();
    expect([found('belg'), found('flan'), row('BE').querySelector('.name').textContent]).to.eql([
      ['BE'],
      ['BE'],
      '<b>Flanders</b>',
    ]);
  });

  it('nothing, and says so', async () => {
    const { found, find, search, isOpen, field } = await plain('lang="de"');
    expect([found('xqz'), find('[role=status]').textContent, search.ariaExpanded]).to.eql([
      [],
      'Kein Land gefunden',
      'false',
    ]);
    await press('Enter');
    expect([isOpen(), field.chosenCountry]).to.eql([true, 'NL']);
  });
});

describe('names that a browser may lack', () => {
  it('come with the language, in its order', async () => {
    const { found, row } = await plain('lang="az" countries="NL DE HR IT CN CY"');
    expect([found(''), row('DE').querySelector('.name').textContent]).to.eql([
      ['NL', 'DE', 'CN', 'HR', 'IT', 'CY'],
      'Almaniya',
    ]);
  });

  for (const [lang, name] of Object.entries({
    nn: 'Tyskland',
    pt_BR: 'Alemanha',
    iw: 'גרמניה',
    in: 'Jerman',
  }))
    it(`are found for ${lang}`, async () => {
      const { found, row } = await plain(`lang="${lang}"`);
      found('');
      expect(row('DE').querySelector('.name').textContent).to.equal(name);
    });
});

for (const [name, tag] of Object.entries(BOXES)) {
  describe(`country-search with ${name}`, () => {
    for (const key of ['Enter', ' ', 'ArrowDown'])
      it(`opens at “${key}”, on the chosen country`, async () => {
        const { root, button, search, focused, active, heard } = await mount(
          tag('chosen-country="PL"'),
        );
        root.querySelector('#before').focus();
        await press('Tab');
        expect([focused() === button, button.ariaLabel]).to.eql([true, 'Country: Poland +48']);
        await press(key);
        expect([
          focused() === search,
          search.value,
          button.ariaExpanded,
          active().dataset.region,
          heard,
        ]).to.eql([true, '', 'true', 'PL', []]);
      });

    it('opens at a letter, chooses at Enter, and goes to the box without submitting', async () => {
      const { field, button, search, box, focused, isOpen, heard } = await mount(
        tag('text="06 12 34 56 78"'),
      );
      button.focus();
      await type('fra');
      expect([search.value, heard]).to.eql(['fra', []]);
      await press('Enter');
      expect([isOpen(), focused() === box, field.text, field.value]).to.eql([
        false,
        true,
        '06 12 34 56 78',
        '+33612345678',
      ]);
      expect(heard.toSorted()).to.eql(['change', 'countrychange', 'input']);
    });

    it('leaves the old number to be typed over, as Tab does', async () => {
      const { root, field } = await mount(tag('max-count="1" text="06 12345678"'));
      root.querySelector('#before').focus();
      await press('Tab');
      await type('belg');
      await press('Enter');
      await type('0470123456');
      expect(field.value).to.equal('+32470123456');
    });

    it('moves by the arrows, and Tab takes what was found', async () => {
      const { field, button, box, focused, active } = await mount(tag(''));
      button.focus();
      await type('united');
      await press('ArrowUp', 'ArrowDown');
      expect([active().dataset.region, focused().getAttribute('aria-activedescendant')]).to.eql([
        'GB',
        active().id,
      ]);
      await press('Tab');
      expect([field.chosenCountry, focused() === box]).to.eql(['GB', true]);
    });

    it('takes a real click on a row, inside a label too', async () => {
      const { field, button, box, row, focused, isOpen } = await mount(
        `<label>Mobile ${tag('preferred-countries="BE"')}</label>`,
      );
      await click(button);
      await click(row('BE'));
      expect([field.chosenCountry, isOpen(), focused() === box]).to.eql(['BE', false, true]);
    });

    it('closes at its button and at a press outside, and shows no error while it is open', async () => {
      const { root, field, button, box, isOpen, find } = await mount(tag(''));
      box.focus();
      await type('06');
      await click(button);
      expect([isOpen(), find('#error').innerText]).to.eql([true, '']);
      await click(button);
      expect([isOpen(), button.ariaExpanded]).to.eql([false, 'false']);
      await click(button);
      await click(root.querySelector('#before'));
      expect([isOpen(), field.chosenCountry]).to.eql([false, 'NL']);
    });

    it('leaves a dialog open at Escape, and is not clipped by it', async () => {
      const inDialog = (form) =>
        `<dialog style="height: 70px; margin-top: 20px; overflow: auto; scale: 0.95">${form}</dialog>`;
      const { root, field, button, rows, focused, isOpen } = await mount(tag(''), inDialog);
      const dialog = root.querySelector('dialog');
      const keys = [];
      const note = ({ key }) => keys.push(key);
      dialog.showModal();
      button.focus();
      await type('a');
      const fourth = rows()[3];
      expect(centreOf(fourth)[1]).to.be.above(dialog.getBoundingClientRect().bottom);
      expect(fourth.contains(field.shadowRoot.elementFromPoint(...centreOf(fourth)))).to.equal(
        true,
      );
      document.addEventListener('keydown', note, true);
      await press('Escape');
      document.removeEventListener('keydown', note, true);
      expect([isOpen(), dialog.open, focused() === button, keys, field.chosenCountry]).to.eql([
        false,
        true,
        true,
        [],
        'NL',
      ]);
    });

    it('passes a digit on to the box', async () => {
      const { field, button, isOpen } = await mount(tag(''));
      button.focus();
      await type('+33612345678');
      expect([field.value, isOpen()]).to.eql(['+33612345678', false]);
    });
  });
}

describe('the popover', () => {
  it('stands above a box at the foot of the window', async () => {
    const { button, panel } = await plain(
      '',
      (form) => `<div style="position: fixed; bottom: 0">${form}</div>`,
    );
    await click(button);
    const { top, bottom } = panel.getBoundingClientRect();
    expect([top >= 0, Math.round(button.getBoundingClientRect().top - bottom)]).to.eql([true, 4]);
  });

  it('closes when the field is disabled, and gives way to the native list', async () => {
    const { field, button, isOpen, find } = await plain();
    await click(button);
    field.disabled = true;
    await settle();
    expect([isOpen(), button.disabled]).to.eql([false, true]);
    Object.assign(field, { disabled: false, countrySearch: false });
    document.querySelector('#before').focus();
    await settle();
    expect([find('[popover]'), find('select').value]).to.eql([null, 'NL']);
  });

  for (const colours of ['color: #000; background: #fff', 'color: #eee; background: #121212'])
    it(`passes axe, closed, open and with no match: ${colours}`, async () => {
      const { root, found } = await plain(
        'countries="NL BE DE FR ES IT PL PT SE NO DK FI"',
        (form) => `<div style="${colours}">${form}</div>`,
      );
      await sendMouse({ type: 'move', position: [1, 1] });
      for (const query of [null, '', 'xqz']) {
        if (query !== null) found(query);
        const { violations } = await window.axe.run(root);
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.eql([]);
      }
    });

  it('is dark under light text, though the page declares no colour scheme', async () => {
    const lightness = async (colour) => {
      const { panel } = await plain(`style="color: ${colour}"`);
      return Number(/[\d.]+/.exec(getComputedStyle(panel).backgroundColor)[0]);
    };
    expect([await lightness('#eee'), await lightness('#222')]).to.eql([0.26, 1]);
  });

  // WebKit's driver cannot make the window this small.
  (engine === 'webkit' ? it.skip : it)(
    'is a sheet on a narrow screen, and follows what a keyboard leaves of it',
    async () => {
      const { button, panel, isOpen } = await plain();
      const edges = () =>
        ['left', 'right', 'bottom'].map((edge) => Math.round(panel.getBoundingClientRect()[edge]));
      try {
        await setViewport({ width: 380, height: 600 });
        await click(button);
        expect(edges()).to.eql([0, 380, 600]);
        await setViewport({ width: 380, height: 300 });
        await frames();
        expect(edges()).to.eql([0, 380, 300]);
        await click(panel.querySelector('button'));
        expect(isOpen()).to.equal(false);
      } finally {
        await setViewport({ width: 800, height: 600 });
      }
    },
  );
});
