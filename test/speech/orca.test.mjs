// npm run test:speech
import { deepStrictEqual } from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { pageServer, serve } from '../support/pages.mjs';
import { startDesktop } from './desktop.mjs';

const OPTIONS = 'phone-code="7495" help-text="Any way you like"';
const FIELDS = {
  '/plain-tag': `<phone-list-field id="p" ${OPTIONS}></phone-list-field>`,
  '/own-input': `<phone-list-field ${OPTIONS}><input slot="input" id="p" type="tel"></phone-list-field>`,
  '/described-input': `<phone-list-field ${OPTIONS}><input slot="input" id="p" type="tel" aria-describedby="d"></phone-list-field><p id="d">For couriers</p>`,
};
const pageWith = (
  field,
) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title>
  <script defer src="/dist/phone-list-field.international.min.js"></script><p style="line-height: 250px; margin: 0">Contacts</p>
  <form onsubmit="return false"><input aria-label="Name"><label for="p">Phones</label>${field}<button>Save</button></form>`;
const ABROAD = {
  '/picker':
    '<phone-list-field id="p" country="NL" country-picker visitor-country="FR"></phone-list-field>',
  '/search':
    '<phone-list-field id="p" country="NL" country-picker country-search visitor-country="none"></phone-list-field>',
  '/both': '<phone-list-field id="p" country="NL" visitor-country="FR"></phone-list-field>',
};
const site = await serve(
  pageServer(
    Object.fromEntries(
      Object.entries({ ...FIELDS, ...ABROAD }).map(([at, field]) => [at, pageWith(field)]),
    ),
  ),
);

const KEY = /^(\d|dash|slash|comma|backspace)$/;
const besidesKeys = (heard) => heard.filter((words) => !KEY.test(words));
const only = (pattern, heard) => heard.join(' ').match(pattern) ?? [];

for (const engine of ['chromium', 'firefox']) {
  describe(`Orca and ${engine}`, () => {
    let desktop;
    before(async () => (desktop = await startDesktop(engine)));
    after(() => desktop?.stop());

    it('the picker is one stop, and says its name and its country', async () => {
      const { open, press } = desktop;
      await open(`${site}/picker`);
      await press('Tab');
      deepStrictEqual(only(/Country|France/g, await press('Tab')), ['Country', 'France']);
      deepStrictEqual(only(/Netherlands/g, await press('Down')).slice(0, 1), ['Netherlands']);
      deepStrictEqual(only(/Phones|Country/g, await press('Tab')), ['Phones']);
      deepStrictEqual(only(/Save/g, await press('Tab')), ['Save']);
    });

    it('the search says its button, each match, no match, and the box after a choice', async () => {
      const { open, press, type } = desktop;
      await open(`${site}/search`);
      await press('Tab');
      deepStrictEqual(only(/Country|Netherlands/g, await press('Tab')), ['Country', 'Netherlands']);
      deepStrictEqual(only(/Search/g, await press('Return')).slice(0, 1), ['Search']);
      deepStrictEqual(only(/United \w+/g, await type('united')).at(-1), 'United Arab');
      deepStrictEqual(only(/United \w+/g, await press('Down')), ['United Kingdom']);
      deepStrictEqual(only(/No country found/g, await type('q')), ['No country found']);
      deepStrictEqual(only(/collapsed/g, await press('Escape')), ['collapsed']);
      await press('Return');
      await type('fra');
      deepStrictEqual(only(/Phones/g, await press('Return')), ['Phones']);
    });

    it('under a picker, the site’s number is offered and taken by its keys', async () => {
      const { open, press, type } = desktop;
      await open(`${site}/picker`);
      for (let stop = 0; stop < 3; stop++) await press('Tab');
      deepStrictEqual(only(/Netherlands|France|Down Arrow/g, await type('0612345678')), [
        'France',
        'Netherlands',
        'Down Arrow',
      ]);
      deepStrictEqual(only(/Netherlands/g, await press('Down')), ['Netherlands']);
      deepStrictEqual(only(/Phones/g, await press('Return')), ['Phones']);
    });

    it('a number that fits two countries is told once, with the keys that reach it', async () => {
      const { open, press, type } = desktop;
      await open(`${site}/both`);
      await press('Tab');
      await press('Tab');
      deepStrictEqual(only(/Netherlands|France|Down Arrow/g, await type('0612345678')), [
        'Netherlands',
        'France',
        'Down Arrow',
      ]);
      deepStrictEqual(only(/Use \S*33|button/g, await press('Down')).length, 2);
      deepStrictEqual(only(/Phones/g, await press('Escape')), ['Phones']);
    });

    for (const path of Object.keys(FIELDS)) {
      it(path, async () => {
        const { open, press, type } = desktop;
        await open(site + path);
        await press('Tab');
        deepStrictEqual(only(/Phones|Any way/g, await press('Tab')).sort(), ['Any way', 'Phones']);
        deepStrictEqual(besidesKeys(await type('89081271669,722-16-25/26')), []);
        deepStrictEqual(only(/shortened|Use /g, await press('Tab')), ['shortened', 'Use ']);
        deepStrictEqual(only(/Phones|invalid|shortened/g, await press('Return')), ['Phones']);

        await type(',8908127166');
        deepStrictEqual(only(/too few/g, await press('Return')), ['too few']);
        await press('End');
        deepStrictEqual(besidesKeys(await type('9')), []);
        await press('Tab');
        deepStrictEqual(only(/Phones|invalid/g, await press('shift+Tab')), ['Phones']);
        await press('End');
        await type(',12');
        deepStrictEqual(only(/shortened/g, await press('shift+Tab')), ['shortened']);
      });
    }
  });
}
