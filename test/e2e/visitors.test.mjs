// What needs a real time zone, a real page load or the browser's own autofill.
import { it } from 'node:test';
import { createDemoServer } from '../../demo/server/index.mjs';
import { engines } from '../browsers/index.mjs';
import { inEachEngine, pageServer, serve } from '../support/pages.mjs';

const TYPED = '06 12 34 56 78';
const pages = {
  '/away': 'Away',
  '/readme': `<script type="module" src="dist/phone-list-field.auto.min.js"></script>
<form method="post">
  <phone-list-field name="phone" label="Mobile number" required
    country="GB" country-picker types="mobile" max-count="1"></phone-list-field>
  <button>Sign up</button>
</form>`,
};
const site = await serve(pageServer(pages));
const demo = await serve(createDemoServer());

function page(markup, script = 'international') {
  const path = `/page-${Object.keys(pages).length}`;
  // An unload listener keeps the page out of the back-forward cache, so that Back must restore it.
  pages[path] = `<!doctype html><script>onunload = () => {}</script>
    <script type="module" src="/dist/phone-list-field.${script}.min.js"></script>
    <form>${markup}</form><a href="/away">Away</a>`;
  return site + path;
}

const BOXES = {
  'the plain tag': (attributes) =>
    `<phone-list-field name="phone" country="NL" ${attributes}></phone-list-field>`,
  'the page’s own input': (attributes) =>
    `<phone-list-field country="NL" ${attributes}><input slot="input" type="tel" name="phone"></phone-list-field>`,
};
const plain = BOXES['the plain tag'];

const state = () => {
  const { chosenCountry, text, shadowRoot } = document.querySelector('phone-list-field');
  const buttons = [...shadowRoot.querySelectorAll('button')].map(({ innerText }) => innerText);
  return [chosenCountry, text, new FormData(document.forms[0]).get('phone'), ...buttons];
};
const AS_DUTCH = ['NL', TYPED, '+31612345678'];
const AS_FRENCH = ['FR', TYPED, '+33612345678'];

async function openAndType(tab, url, start) {
  await tab.open(url);
  await tab.sees(state, [start, '', '']);
  await tab.replaceText(TYPED);
}

inEachEngine(
  'a visitor in Paris',
  (tab) => {
    for (const script of ['international', 'auto']) {
      it(`is offered the French reading on a page that knows nothing of it: ${script}`, async () => {
        await openAndType(tab, page(plain(''), script), 'NL');
        await tab.sees(state, [...AS_DUTCH, 'Use +33 6 12 34 56 78 (France)']);
      });

      it(`finds the picker on France: ${script}`, async () => {
        await openAndType(tab, page(plain('country-picker'), script), 'FR');
        await tab.sees(state, AS_FRENCH);
      });
    }

    for (const attributes of [
      'visitor-country="none"',
      'countries="NL BE"',
      'country-picker visitor-country="none"',
    ]) {
      it(`is not guessed under ${attributes}`, async () => {
        await openAndType(tab, page(plain(attributes)), 'NL');
        await tab.press('Tab');
        await tab.sees(state, AS_DUTCH);
      });
    }

    for (const [name, tag] of Object.entries(BOXES)) {
      it(`has their choice after Back: ${name}`, async () => {
        await openAndType(tab, page(tag('country-picker countries="FR NL"')), 'FR');
        await tab.look(() =>
          document.querySelector('phone-list-field').shadowRoot.querySelector('select').focus(),
        );
        await tab.type('N');
        await tab.sees(state, AS_DUTCH);
        await tab.leaveBy(() => tab.click('a'));
        await tab.page.goBack();
        await tab.sees(state, AS_DUTCH);
      });
    }

    it('can type at once under autofocus', async () => {
      await tab.open(
        page(
          `<script src="/dist/phone-list-field.international.min.js"></script>${plain('country-picker autofocus')}`,
        ),
      );
      await tab.sees(() => document.activeElement.shadowRoot?.activeElement.localName, 'input');
    });

    it('fills in the README’s form', async () => {
      await openAndType(tab, `${site}/readme`, 'FR');
      await tab.sees(state, AS_FRENCH);
    });

    it('signs up in the demo, and can try it as a visitor from elsewhere', async () => {
      await openAndType(tab, `${demo}/sign-up`, 'FR');
      await tab.leaveBy(() => tab.click('#save'));
      await tab.sees(() => document.querySelector('.saved').textContent, 'Stored as +33612345678');
      await tab.leaveBy(() => tab.click('[href$=BR]'));
      await tab.sees(state, ['BR', '', '']);
    });
  },
  { timeZone: 'Europe/Paris', pageCache: false },
);

inEachEngine(
  'a browser that says Reykjavik, and not in Icelandic',
  (tab) => it('gives no guess', () => openAndType(tab, page(plain('country-picker')), 'NL')),
  { timeZone: 'Atlantic/Reykjavik' },
);

inEachEngine(
  'the browser’s own autofill',
  (tab) => {
    for (const [name, tag] of Object.entries(BOXES)) {
      it(`gives a French number with its code: ${name}`, async () => {
        await tab.open(
          page(`<input id="name" autocomplete="name"><input autocomplete="email">${tag('')}`),
        );
        await tab.sees(() => {
          const field = document.querySelector('phone-list-field');
          return (field.firstChild ?? field.shadowRoot.querySelector('input')).autocomplete;
        }, 'tel');
        const session = await tab.page.createCDPSession();
        const fields = Object.entries({
          NAME_FULL: 'Anna Example',
          EMAIL_ADDRESS: 'anna@example.com',
          ADDRESS_HOME_COUNTRY: 'FR',
          PHONE_HOME_WHOLE_NUMBER: '+33612345678',
        }).map(([name, value]) => ({ name, value }));
        await tab.click('#name');
        const fieldId = await (await tab.page.$('#name')).backendNodeId();
        await session.send('Autofill.trigger', { fieldId, address: { fields } });
        await tab.sees(() => new FormData(document.forms[0]).get('phone'), '+33612345678');
      });
    }
  },
  undefined,
  // The Chromium that comes as a package has no autofill.
  engines.filter(({ name, source }) => name === 'chromium' && !source.startsWith('@')),
);
