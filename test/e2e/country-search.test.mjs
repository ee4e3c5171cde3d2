// How the standalone scripts come by the search, and by the data of many countries.
import { deepStrictEqual } from 'node:assert/strict';
import { it } from 'node:test';
import { getCountries } from 'libphonenumber-js/max';
import { inEachEngine, inOneEngine } from '../support/pages.mjs';
import { asked, AUTO, form, gates, holdBack, opener, script, state } from './auto-site.mjs';

const PICKER = 'country="DE" visitor-country="none" country-picker';
const CLASSIC = '<script src="/dist/phone-list-field.international.min.js"></script>';
const SCRIPTS = {
  'the auto script': script(AUTO),
  'a classic script': CLASSIC,
  'a classic script that runs as a module': script('phone-list-field.international'),
};
const control = () =>
  document
    .querySelector('phone-list-field')
    .shadowRoot.querySelector('[part=country] > :last-child')?.localName;
const chosen = () => document.querySelector('phone-list-field').chosenCountry;
const countryFiles = () => asked.filter((name) => name.startsWith('countries/'));

inEachEngine('country-search under a strict content policy', (tab) => {
  const open = opener(tab);

  for (const [name, scripts] of Object.entries(SCRIPTS)) {
    it(`is fetched by ${name} once a field asks for it`, async () => {
      await open(form(PICKER), scripts);
      await tab.sees(control, 'select');
      deepStrictEqual(asked.includes('country-search'), false);
      await tab.look(() => void (document.querySelector('phone-list-field').countrySearch = true));
      await tab.sees(control, 'button');
      await tab.look(() => document.querySelector('phone-list-field').focus());
      await tab.page.keyboard.down('Shift');
      await tab.press('Tab');
      await tab.page.keyboard.up('Shift');
      await tab.type('frankr');
      await tab.press('Enter');
      await tab.type('0612345678');
      await tab.sees(state, ['0612345678', '+33612345678', '', []]);
    });
  }

  it('leaves the native list until its code has come, and the person has left that', async () => {
    await open(form(PICKER));
    const release = holdBack('country-search');
    await tab.look(() => {
      const field = document.querySelector('phone-list-field');
      field.countrySearch = true;
      field.shadowRoot.querySelector('select').focus();
    });
    release();
    const hasCome = () =>
      Object.entries(globalThis[Symbol.for('phone-list-field')].tables).some(
        ([name, { size }]) => name.startsWith('search lists') && size > 0,
      );
    await tab.sees(hasCome, true);
    await tab.type('Bel');
    deepStrictEqual([await tab.look(control), await tab.look(chosen)], ['select', 'BY']);
    await tab.press('Tab');
    await tab.sees(control, 'button');
  });

  it('leaves the native list if its code cannot be had', async () => {
    gates['country-search'] = false;
    await open(form(`${PICKER} country-search`), CLASSIC);
    await tab.sees(
      () => window.complaints.map((line) => /could not load \S+js/.exec(line)?.[0]),
      ['could not load country-search.min.js'],
    );
    deepStrictEqual(await tab.look(control), 'select');
  });
});

inOneEngine('the auto script with `countries`', (tab) => {
  const open = opener(tab);
  const read = async (attributes, text, stored) => {
    await open(form(`visitor-country="none" text="${text}" ${attributes}`));
    await tab.sees(state, [text, stored, '', []]);
  };

  it('fetches one file for all of them, where they are many', async () => {
    await read(
      `country="DE" countries="${getCountries().slice(4).join(' ')}"`,
      '0171 2345678',
      '+491712345678',
    );
    deepStrictEqual(countryFiles(), ['countries/world']);
  });

  it('fetches no more once the visitor’s own has come', async () => {
    const release = holdBack('countries/world');
    await open(form('country="DE" visitor-country="FR" countries="DE FR IT ES PT NL BE AT CH"'));
    await tab.sees(() => globalThis[Symbol.for('phone-list-field')].tables.numbering.size, 1);
    release();
    await tab.replaceText('0171 2345678');
    await tab.sees(state, ['0171 2345678', '+491712345678', '', []]);
    deepStrictEqual(countryFiles().sort(), ['countries/fr', 'countries/world']);
  });

  it('fetches their own files where that one fails', async () => {
    gates['countries/world'] = false;
    await read(
      'country="DE" countries="DE AT CH FR IT ES PT NL BE LU"',
      '0171 2345678',
      '+491712345678',
    );
    deepStrictEqual(countryFiles().length, 11);
  });

  it('fetches a calling code once, under the name of the site’s country', async () => {
    await read('country="CA" countries="US CA"', '212 555 0123', '+12125550123');
    deepStrictEqual(countryFiles(), ['countries/ca']);
  });

  it('fetches nothing for an excluded country until its code is typed', async () => {
    await read('country="DE" exclude-countries="FR US"', '0171 2345678', '+491712345678');
    deepStrictEqual(countryFiles(), ['countries/de']);
    await tab.replaceText('+33612345678');
    await tab.sees(
      () => document.querySelector('phone-list-field').problems[0]?.code,
      'unsupported-country',
    );
  });
});
