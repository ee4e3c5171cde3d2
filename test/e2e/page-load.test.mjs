import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { inEachEngine, pageServer, serve } from '../support/pages.mjs';

// The scenes of the contract that need a page of their own. Each runs on a native input too.
const script = (name, how = '') => `<script ${how} src="/dist/${name}.js"></script>`;
const ownInput = (attributes) =>
  `<phone-list-field><input slot="input" type="tel" ${attributes}></phone-list-field>`;
const SUBJECTS = {
  native: (attributes) => `<input type="tel" ${attributes}>`,
  'field, script first': (attributes) =>
    `${script('phone-list-field.min')}<phone-list-field ${attributes}></phone-list-field>`,
  'field, script deferred': (attributes) =>
    `${script('phone-list-field.min', 'defer')}<phone-list-field ${attributes}></phone-list-field>`,
  'own input, script first': (attributes) => script('phone-list-field.min') + ownInput(attributes),
  'own input, script as a module': (attributes) =>
    script('phone-list-field.min', 'type="module"') + ownInput(attributes),
};

const pages = { '/away': 'Away' };
const site = await serve(pageServer(pages));
let count = 0;

function page(markup) {
  const path = `/page-${count++}`;
  // An unload listener keeps the page out of the back-forward cache, so that Back must restore it.
  pages[path] = `<!doctype html><script>onunload = () => {}</script>${markup}`;
  return { path, url: site + path };
}

const state = () => {
  const { text, value } = document.getElementById('p');
  return [text ?? value, new FormData(document.forms[0]).has('p')];
};

const formWith = (subject) => (attributes) =>
  `<form>${subject(`id="p" name="p" ${attributes}`)}</form><a href="/away">Away</a>`;

async function awayAndBack(tab) {
  await tab.leaveBy(() => tab.click('a'));
  await tab.page.goBack();
}

inEachEngine('a page that the browser may keep', (tab) => {
  let nativeUnderOff;
  for (const [name, subject] of Object.entries(SUBJECTS)) {
    const form = formWith(subject);
    it(`Back to a kept page leaves an untouched field as it was: ${name}`, async () => {
      await tab.open(page(form('value="74957221625"')).url);
      const before = await tab.look(state);
      await awayAndBack(tab);
      await tab.sees(state, before);
    });

    it(`Back under autocomplete="off" does as the engine does: ${name}`, async () => {
      await tab.open(page(form('value="1" autocomplete="off"')).url);
      await tab.replaceText('2', '#p');
      await awayAndBack(tab);
      // Restoring comes a moment after the load.
      await sleep(300);
      nativeUnderOff ??= await tab.look(state);
      await tab.sees(state, nativeUnderOff);
    });
  }
});

inEachEngine(
  'a page load',
  (tab, engine) => {
    const wasLoadedAnew = () => tab.sees(() => !window.left, true);

    for (const [name, subject] of Object.entries(SUBJECTS)) {
      const form = formWith(subject);

      for (const extra of ['', 'text-name="t"']) {
        it(`Back restores the verbatim text: ${name} ${extra}`, async () => {
          await tab.open(page(form(`value="74957221625" ${extra}`)).url);
          await tab.replaceText('8 (908) 1271669 ', '#p');
          await awayAndBack(tab);
          await wasLoadedAnew();
          await tab.sees(state, ['8 (908) 1271669 ', true]);
        });
      }

      it(`Back leaves an untouched field to the page: ${name}`, async () => {
        await tab.open(page(form('value="1"')).url);
        await awayAndBack(tab);
        await wasLoadedAnew();
        await tab.sees(state, ['1', true]);
        await tab.look(() => void (document.getElementById('p').defaultValue = '2'));
        await tab.sees(state, ['2', true]);
      });

      it(`Back shows an untouched field what the server has by now: ${name}`, async () => {
        const { path, url } = page(form('value="74957221625"'));
        await tab.open(`${url}?no-store`);
        await tab.leaveBy(() => tab.click('a'));
        pages[path] = pages[path].replace('74957221625', '74957221626');
        await tab.page.goBack();
        await wasLoadedAnew();
        await sleep(300);
        await tab.sees(() => new FormData(document.forms[0]).get('p'), '74957221626');
      });

      it(`autofocus: ${name}`, async () => {
        await tab.open(page(`<input>${form('autofocus')}${subject('autofocus')}`).url);
        await tab.sees(() => document.activeElement.id, 'p');
      });
    }

    for (const [name, box] of Object.entries({
      multiline:
        '<phone-list-field multiline id="p" name="p" value="74957221625"></phone-list-field>',
      textarea:
        '<phone-list-field><textarea slot="input" id="p" name="p">74957221625</textarea></phone-list-field>',
    })) {
      it(`Back restores typed lines, the first of them empty: ${name}`, async () => {
        const markup = `${script('phone-list-field.min')}<form>${box}</form><a href="/away">Away</a>`;
        await tab.open(page(markup).url);
        await tab.sees(state, ['+7 495 722-16-25', true]);
        await tab.replaceText('1', '#p');
        for (const key of ['Backspace', 'Enter', '2', 'Enter', '3']) await tab.press(key);
        await awayAndBack(tab);
        await wasLoadedAnew();
        await tab.sees(state, ['\n2\n3', true]);
      });
    }

    // With a blocking script first, WebKit looks for the name before it can be handed over.
    for (const how of ['defer', 'async', ...(engine === 'webkit' ? [] : [''])]) {
      it(`Back restores the text of a field that took over a child input: ${how}`, async () => {
        const field = '<phone-list-field><input id="p" name="p" value="1"></phone-list-field>';
        await tab.open(
          page(
            `${script('phone-list-field.min', how)}<form>${field}</form><a href="/away">Away</a>`,
          ).url,
        );
        await tab.replaceText('8 908 1271669');
        await awayAndBack(tab);
        await wasLoadedAnew();
        await tab.sees(state, ['8 908 1271669', true]);
      });
    }
  },
  // WebKit keeps a page alive even if it has an unload listener.
  { pageCache: false },
);

inEachEngine('the standalone scripts', (tab) => {
  const FIELD =
    '<phone-list-field lang="de" country="GB" value="+442079460958" required></phone-list-field>';
  const result = () => {
    const field = document.querySelector('phone-list-field');
    const { text } = field;
    const empty = Object.assign(field.cloneNode(), { value: '' });
    return [text, empty.validationMessage, window.PhoneList.parsePhones('тел. 89081271669').value];
  };
  const orders = [
    [script('locales/de.min'), script('phone-list-field.international.min')],
    [
      script('phone-list-field.min'),
      script('phone-list-field.international.min'),
      script('locales/de.min'),
    ],
    [
      script('phone-list-field.international.min'),
      script('phone-list-field.min'),
      script('locales/de', 'type="module"'),
    ],
    [script('countries/gb.min'), script('phone-list-field.regional.min'), script('locales/de.min')],
    ['phone-list-field.regional.min', 'countries/fr.min', 'locales/de.min', 'countries/gb.min'].map(
      (name) => script(name, 'type="module"'),
    ),
    [script('phone-list-field.international.min', 'type="module"'), script('locales/de.min')],
  ];

  it('widen a live field when every country comes later, and lose no text', async () => {
    const field =
      '<phone-list-field country="DE" value="+493012345678 +33123456789"></phone-list-field>';
    await tab.open(
      page(field + script('phone-list-field.regional.min') + script('countries/de.min')).url,
    );
    const seen = () => {
      const { text, value, problems } = document.querySelector('phone-list-field');
      return [text, value, problems.map(({ code }) => code)];
    };
    await tab.sees(seen, [
      '030 12345678, +33123456789',
      '+493012345678 +33123456789',
      ['unsupported-country'],
    ]);
    await tab.look(() => {
      const field = document.querySelector('phone-list-field');
      field.text += ', +44 20 7946 0958';
      const src = '/dist/phone-list-field.international.min.js';
      document.head.append(Object.assign(document.createElement('script'), { src }));
    });
    await tab.sees(seen, [
      '030 12345678, +33123456789, +44 20 7946 0958',
      '+493012345678 +33123456789 +442079460958',
      [],
    ]);
  });

  it('let a subclass that the parser makes set defaults in its constructor', async () => {
    const subclass = `customElements.define('my-field', class extends PhoneList.PhoneListField {
      constructor() { super(); this.name = 'p'; } })`;
    await tab.open(
      page(`${script('phone-list-field.min')}<script>${subclass}</script><my-field></my-field>`)
        .url,
    );
    await tab.sees(
      () => document.querySelector('my-field').outerHTML,
      '<my-field name="p"></my-field>',
    );
  });

  orders.forEach((scripts, at) =>
    it(`find each other in order ${at + 1}, on a page that is not UTF-8`, async () => {
      await tab.open(page(`<meta charset="windows-1251">${FIELD}${scripts.join('')}`).url);
      await tab.sees(result, ['020 7946 0958', 'Geben Sie eine Telefonnummer ein.', '79081271669']);
    }),
  );
});
