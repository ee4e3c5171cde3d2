// What needs a real time zone, a real page load or the browser's own autofill.
import { deepStrictEqual, match } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createDemoServer } from '../../demo/server/index.mjs';
import { engines } from '../browsers/index.mjs';
import { inEachEngine, pageServer, serve } from '../support/pages.mjs';
import { until } from '../support/waiting.mjs';

const TYPED = '06 12 34 56 78';
const pages = {
  '/away': 'Away',
  '/readme': `<script type="module" src="dist/phone-list-field.auto.min.js"></script>
<link rel="modulepreload" href="dist/countries/gb.min.js">
<style>phone-list-field { display: block }</style>
<form method="post">
  <label for="phone">Mobile number</label>
  <phone-list-field country="GB" country-picker country-name="phone_country" types="mobile" max-count="1">
    <input slot="input" id="phone" name="phone" type="tel" autocomplete="tel" required>
  </phone-list-field>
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
        await tab.sees(state, [...AS_FRENCH, 'Use +31 6 12345678 (Netherlands)']);
      });
    }

    for (const standIn of ['undefined', '{}', '{ Now: {} }']) {
      it(`finds it there though the page’s Temporal is ${standIn}`, async () => {
        const markup = `<script>window.Temporal = ${standIn}</script>${plain('country-picker')}`;
        await openAndType(tab, page(markup), 'FR');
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

    it('has their pick on a stored number after Back, in the page’s own input', async () => {
      await tab.open(
        page(
          '<phone-list-field country="NL" country-picker countries="FR NL" max-count="1"><input slot="input" name="phone" value="+31612345678"></phone-list-field>',
        ),
      );
      await tab.sees(state, ['NL', '06 12345678', '+31612345678']);
      await tab.look(() =>
        document.querySelector('phone-list-field').shadowRoot.querySelector('select').focus(),
      );
      await tab.type('F');
      await tab.replaceText('06 12345679');
      await tab.leaveBy(() => tab.click('a'));
      await tab.page.goBack();
      await tab.sees(state, ['FR', '06 12345679', '+33612345679']);
    });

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
      await tab.replaceText('0');
      await tab.sees(() => document.querySelectorAll('.saved').length, 0);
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
    async function autofill(country, number) {
      await tab.sees(() => {
        const field = document.querySelector('phone-list-field');
        return (field.firstChild ?? field.shadowRoot.querySelector('input')).autocomplete;
      }, 'tel');
      const session = await tab.page.createCDPSession();
      const fields = Object.entries({
        NAME_FULL: 'Anna Example',
        EMAIL_ADDRESS: 'anna@example.com',
        ADDRESS_HOME_CITY: 'Springfield',
        ADDRESS_HOME_COUNTRY: country,
        PHONE_HOME_WHOLE_NUMBER: number,
      }).map(([name, value]) => ({ name, value }));
      await tab.click('#name');
      const fieldId = await (await tab.page.$('#name')).backendNodeId();
      await until(async () => {
        await session.send('Autofill.trigger', { fieldId, address: { fields } });
        return tab.look(() => document.getElementById('name').value);
      });
    }
    const PERSON =
      '<input id="name" name="name" autocomplete="name"><input name="email" autocomplete="email"><input name="city" autocomplete="address-level2">';
    const outcome = () => {
      const { chosenCountry, value, validity } = document.querySelector('phone-list-field');
      return validity.valid ? [chosenCountry, value] : 'refused';
    };

    for (const [name, tag] of Object.entries(BOXES)) {
      const withPicker = (attributes = '') =>
        page(PERSON + tag(`country-picker max-count="1" ${attributes}`));

      it(`leaves typed text and its country alone: ${name}`, async () => {
        await tab.open(withPicker());
        await tab.replaceText('06 23456789');
        await autofill('FR', '+33612345678');
        await tab.sees(outcome, ['NL', '+31623456789']);
      });

      it(`has a number refused whose country is not allowed: ${name}`, async () => {
        await tab.open(withPicker('countries="NL BE DE LU AT CH"'));
        await autofill('FR', '+33612345678');
        await tab.sees(outcome, 'refused');
      });

      for (const [country, number, flag] of [
        ['AR', '+5491123456789', 'NL'],
        ['US', '+12125550123', 'DE'],
        ['FR', '+33612345678', 'IT'],
        ['IN', '+917400123456', 'DE'],
        ['RU', '+79081271669', 'DE'],
        ['NL', '+31612345678', 'NL'],
      ]) {
        it(`gives ${number} and its flag, though that was ${flag}: ${name}`, async () => {
          await tab.open(withPicker(`chosen-country="${flag}"`));
          await autofill(country, number);
          await tab.sees(outcome, [country, number]);
        });
      }

      it(`gives a French number with its code: ${name}`, async () => {
        await tab.open(
          page(`<input id="name" autocomplete="name"><input autocomplete="email">${tag('')}`),
        );
        await autofill('FR', '+33612345678');
        await tab.sees(() => new FormData(document.forms[0]).get('phone'), '+33612345678');
      });
    }
  },
  undefined,
  // The Chromium that comes as a package has no autofill.
  engines.filter(({ name, source }) => name === 'chromium' && !source.startsWith('@')),
);

inEachEngine(
  'a visitor in Bangkok’s time zone, with a browser in English',
  (tab) =>
    it('starts on a Vietnamese site’s country, and is offered the Thai number', async () => {
      await tab.open(
        page(
          '<phone-list-field name="phone" country="VN" country-picker max-count="1"></phone-list-field>',
        ),
      );
      await tab.replaceText('091 234 5678');
      await tab.press('Tab');
      await tab.sees(state, [
        'VN',
        '091 234 5678',
        '+84912345678',
        'Use +66 91 234 5678 (Thailand)',
      ]);
    }),
  { timeZone: 'Asia/Bangkok' },
);

describe('the demo’s sign-up page, without JavaScript', () => {
  async function post(phone, from = '') {
    const response = await fetch(`${demo}/sign-up?from=${from}`, {
      method: 'POST',
      body: new URLSearchParams({ phone }),
    });
    const html = await response.text();
    const find = (pattern) => pattern.exec(html)?.[1];
    return [/<input [^>]*value="([^"]*)"/, /role="alert">([^<]*)/, /Stored as ([^<]*)/].map(find);
  }

  it('says which country it assumes', async () =>
    match(await (await fetch(`${demo}/sign-up`)).text(), /taken as British/));

  it('keeps refused text, and shows its error', async () => {
    const [text, error, stored] = await post('07400 12');
    deepStrictEqual([text, stored], ['07400 12', undefined]);
    match(error, /too few digits/);
  });

  it('asks a known visitor about a number that fits both countries', async () => {
    deepStrictEqual(await post('74001 23456', 'IN'), [
      '74001 23456',
      'That number fits two countries. Write it as +91 74001 23456 or as +44 7400 123456.',
      undefined,
    ]);
    deepStrictEqual(await post('+91 74001 23456', 'IN'), ['', undefined, '+917400123456']);
  });
});
