// The page's own input, under the libraries that server-rendered pages use.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { chromium as playwright } from 'playwright-core';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { chromium } from '../browsers/chromium.mjs';
import { inEachEngine, inOneEngine } from '../support/pages.mjs';
import { add, bundle, FIELD_SCRIPT, page, script } from './site.mjs';

const STORED = '74957221625';
const SHOWN = '(+7 495) 722-16-25';
const TYPED = '8 908 1271669';
const MOBILE = '79081271669';

const field = (attributes = '', value = STORED) =>
  `<phone-list-field phone-code="7495"><input slot="input" id="phone" name="phone" type="tel" value="${value}" ${attributes}></phone-list-field>`;
const form = (...given) =>
  `<form><label for="phone">Phones</label>${field(...given)}<button>Save</button></form>`;
const JQUERY = script('/jquery/dist/jquery.js');
const TURBO = script('/@hotwired/turbo/dist/turbo.es2017-umd.js');

const state = () => [
  document.getElementById('phone').value,
  new FormData(document.forms[0]).get('phone'),
  document.activeElement.id,
  window.complaints,
];

const description = () => document.getElementById('phone')?.getAttribute('aria-describedby');

inEachEngine('the page’s own input', (tab) => {
  async function openAndType(url, text = TYPED) {
    await tab.open(url);
    await tab.sees(() => document.getElementById('phone').value, SHOWN);
    await tab.replaceText(text, '#phone');
  }

  it('is in jQuery’s serialize() as typed, and takes stored text from val()', async () => {
    await openAndType(page(FIELD_SCRIPT + JQUERY, form()));
    await tab.sees(() => window.$('form').serialize(), 'phone=8%20908%201271669');
    await tab.sees(() => window.$('#phone').val('74957221626').val(), '(+7 495) 722-16-26');
  });

  it('is required under jquery-validation, and checked by the rule in the docs', async () => {
    const validation = script('/jquery-validation/dist/jquery.validate.js');
    await openAndType(page(FIELD_SCRIPT + JQUERY + validation, form('required')), '1');
    await tab.look(() => {
      const { $ } = window;
      $.validator.addMethod('readable', (text, input) => input.validity.valid);
      $('form').validate({
        rules: { phone: 'readable' },
        submitHandler: (form) => void (window.sent = new FormData(form).get('phone')),
      });
    });
    const outcome = () => [window.sent ?? null, window.$('label.error:visible').length];
    await tab.press('Enter');
    await tab.sees(outcome, [null, 1]);
    await tab.press('Backspace');
    await tab.press('Enter');
    await tab.sees(() => window.$('label.error').text(), 'This field is required.');
    await tab.replaceText(TYPED, '#phone');
    await tab.press('Enter');
    await tab.sees(outcome, [MOBILE, 0]);
  });

  it('is sent by htmx: stored from a form, and as typed from a container', async () => {
    const markup = `<form hx-post="/echo" hx-target="#out"><div id="box">${field()}</div><button id="save">Save</button></form>
      <button id="include" hx-post="/echo" hx-include="#box" hx-target="#out">Check</button><p id="out"></p>`;
    await openAndType(page(FIELD_SCRIPT + script('/htmx.org/dist/htmx.js'), markup));
    const sent = () => decodeURIComponent(document.getElementById('out').textContent);
    await tab.click('#save');
    await tab.sees(sent, `phone=${MOBILE}`);
    await tab.click('#include');
    await tab.sees(sent, `phone=${TYPED}`);
  });

  it('has its typed text after Turbo’s Back', async () => {
    const away = page(FIELD_SCRIPT + TURBO, '<h1>Away</h1>');
    await openAndType(page(FIELD_SCRIPT + TURBO, `<a href="${away}">Away</a>${form()}`));
    await tab.look(() => void (window.samePage = true));
    await tab.click('a');
    await tab.sees(() => document.querySelector('h1')?.textContent, 'Away');
    await tab.look(() => history.back());
    await tab.sees(state, [TYPED, MOBILE, '', []]);
    await tab.sees(() => window.samePage, true);
  });

  it('keeps text and focus through Turbo’s morphing refresh, if the server has the same number', async () => {
    const morphs = '<meta name="turbo-refresh-method" content="morph">';
    await openAndType(page(morphs + FIELD_SCRIPT + TURBO, form()), '722 16 25');
    await tab.look(() => {
      addEventListener('turbo:morph', () => (window.morphed = true));
      window.Turbo.visit(location.href, { action: 'replace' });
    });
    await tab.sees(() => window.morphed, true);
    await tab.sees(state, ['722 16 25', STORED, 'phone', []]);
  });

  const MORPHS = {
    idiomorph: ['/idiomorph/dist/idiomorph.js', 'Idiomorph.morph'],
    morphdom: ['/morphdom/dist/morphdom-umd.js', 'morphdom'],
  };
  for (const [name, [path, call]] of Object.entries(MORPHS)) {
    it(`keeps text and focus when ${name} echoes its number, and shows another formatted`, async () => {
      const morph = (value) =>
        tab.look(
          (call, markup) => void (0, eval)(call)(document.forms[0], markup),
          call,
          form('', value),
        );
      await openAndType(page(FIELD_SCRIPT + script(path), form()));
      await morph(MOBILE);
      await tab.sees(state, [TYPED, MOBILE, 'phone', []]);
      await morph('74957221626');
      await tab.sees(state, ['(+7 495) 722-16-26', '74957221626', 'phone', []]);
    });

    it(`keeps text and focus when ${name} morphs an input that has a description`, async () => {
      const described = (value) =>
        form('aria-describedby="hint"', value).replace('<phone-list-field', '$& help-text="Help"');
      await openAndType(page(FIELD_SCRIPT + script(path), `${described()}<p id="hint">Any</p>`));
      await tab.look(
        (call, markup) => void (0, eval)(call)(document.forms[0], markup),
        call,
        described(MOBILE),
      );
      await tab.sees(state, [TYPED, MOBILE, 'phone', []]);
      await tab.sees(description, 'hint');
    });
  }

  it('keeps its aria-describedby through Turbo’s Back, and loses our error there once mended', async () => {
    const away = page(FIELD_SCRIPT + TURBO, '<h1>Away</h1>');
    const markup = `<a href="${away}">Away</a>${form('aria-describedby="hint"')}<p id="hint">Any</p>`;
    const isInvalid = () => document.getElementById('phone')?.ariaInvalid;
    await openAndType(page(FIELD_SCRIPT + TURBO, markup), '8 908');
    await tab.press('Enter');
    await tab.sees(isInvalid, 'true');
    await tab.click('a');
    await tab.sees(() => document.querySelector('h1')?.textContent, 'Away');
    await tab.look(() => history.back());
    await tab.sees(description, 'hint');
    await tab.replaceText(TYPED, '#phone');
    await tab.sees(isInvalid, null);
  });

  it('keeps its aria-describedby, to which jquery-validation adds', async () => {
    const validation = script('/jquery-validation/dist/jquery.validate.js');
    const markup = `${form('required aria-describedby="hint"')}<p id="hint">Any</p>`;
    await openAndType(page(FIELD_SCRIPT + JQUERY + validation, markup), '1');
    await tab.look(() => void window.$('form').validate({ errorElement: 'span' }));
    await tab.press('Backspace');
    await tab.press('Enter');
    await tab.sees(description, 'hint phone-error');
  });

  it('lets a required Material Web field after it show its error', async () => {
    const material = script(
      add('js', bundle("import '@material/web/textfield/outlined-text-field.js';")),
    );
    const markup = `<form>${field()}<md-outlined-text-field name="city" required></md-outlined-text-field><button>Save</button></form>`;
    await openAndType(page(FIELD_SCRIPT + material, markup), '8 908');
    await tab.click('button');
    const showsError = () =>
      document.querySelector('md-outlined-text-field').shadowRoot.querySelector('.field').error;
    await tab.sees(showsError, true);
  });

  const STYLING = readFileSync(new URL('../../docs/styling.md', import.meta.url), 'utf8');
  const [, forInputGroups] = /```css\n(\.input-group[^`]+)```/.exec(STYLING);
  const BOOTSTRAP = `<link rel="stylesheet" href="/bootstrap/dist/css/bootstrap.css"><style>${forInputGroups}</style>${script('/bootstrap/dist/js/bootstrap.bundle.js')}`;

  it('is one box in Bootstrap’s input group, with errors below, and does not move', async () => {
    const group = (inner) =>
      `<div class="input-group"><span class="input-group-text">☎</span>${inner}<button class="btn btn-primary">Go</button></div>`;
    await tab.open(
      page(
        BOOTSTRAP,
        `<form>${group(field('class="form-control"'))}${group('<input class="form-control">')}</form>`,
      ),
    );
    const boxes = () =>
      [...document.querySelectorAll('.input-group')].map((one) =>
        [...one.querySelectorAll('span,input,button')].map((part) => {
          const { x, y, width, height } = part.getBoundingClientRect();
          return [
            x,
            y - one.getBoundingClientRect().y,
            width,
            height,
            getComputedStyle(part).borderRadius,
          ];
        }),
      );
    const [before, native] = await tab.look(boxes);
    deepStrictEqual(before, native);
    await tab.look(
      (markup) => document.head.append(document.createRange().createContextualFragment(markup)),
      FIELD_SCRIPT,
    );
    await tab.sees(() => document.getElementById('phone').value, SHOWN);
    await tab.replaceText('722-16-25/26', '#phone');
    await tab.press('Enter');
    const suggestionTop = () =>
      document
        .querySelector('phone-list-field')
        .shadowRoot.querySelector('button')
        .getBoundingClientRect().top;
    ok((await tab.look(suggestionTop)) > before[1][3]);
    deepStrictEqual(await tab.look(boxes), [native, native]);
  });

  const bootstrapMarkup = (className) =>
    STYLING.match(/(?<=```html\n)[^`]+/g).find((markup) => markup.includes(className));

  it('has Bootstrap’s floating label, which stays on the box above an error', async () => {
    const native =
      '<div class="form-floating"><input class="form-control" placeholder="" value="1"><label>A</label></div>';
    await tab.open(
      page(FIELD_SCRIPT + BOOTSTRAP, `<form>${bootstrapMarkup('form-floating')}${native}</form>`),
    );
    await tab.replaceText('8 908', '#phones');
    await tab.press('Tab');
    await tab.sees(() => {
      const [ours, theirs] = [...document.querySelectorAll('.form-floating')].map((one) => {
        const [box, label] = ['input', 'label'].map((tag) => one.querySelector(tag));
        const words = new Range();
        words.selectNodeContents(label);
        return Math.round(words.getBoundingClientRect().top - box.getBoundingClientRect().top);
      });
      return [document.getElementById('phones').ariaInvalid, ours - theirs];
    }, ['true', 0]);
  });

  it('shows Bootstrap’s invalid-feedback while the box is marked invalid', async () => {
    await tab.open(
      page(FIELD_SCRIPT + BOOTSTRAP, `<form>${bootstrapMarkup('invalid-feedback')}</form>`),
    );
    const isShown = () => document.querySelector('.invalid-feedback').offsetHeight > 0;
    await tab.sees(() => !!document.querySelector('phone-list-field').shadowRoot, true);
    await tab.sees(isShown, true);
    await tab.look(() => document.querySelector('.is-invalid').classList.remove('is-invalid'));
    await tab.sees(isShown, false);
  });

  it('can be reached and mended by keyboard in Bootstrap’s modal', async () => {
    await tab.open(
      page(
        FIELD_SCRIPT + BOOTSTRAP,
        `<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${form('class="form-control"')}</div></div></div>`,
      ),
    );
    await tab.look(() => void new window.bootstrap.Modal('.modal').show());
    await tab.sees(() => document.activeElement.className, 'modal show');
    await tab.press('Tab');
    await tab.type('7221626 desk');
    for (const key of ['Enter', 'Tab', 'Enter']) await tab.press(key);
    await tab.sees(state, ['(+7 495) 722-16-26', '74957221626', 'phone', []]);
  });

  it('is hydrated by Vue, with v-model on it', async () => {
    const app = {
      data: () => ({ phone: STORED }),
      template:
        '<form><phone-list-field phone-code="7495"><input slot="input" id="phone" name="phone" v-model="phone"></phone-list-field><output>{{ phone }}</output></form>',
    };
    const isCustomElement = (tag) => tag.includes('-');
    const server = createSSRApp(app);
    server.config.compilerOptions.isCustomElement = isCustomElement;
    const client = bundle(
      `import 'phone-list-field';
      import { createSSRApp } from 'vue/dist/vue.esm-bundler.js';
      const app = createSSRApp({ data: () => ({ phone: '${STORED}' }), template: ${JSON.stringify(app.template)} });
      app.config.compilerOptions.isCustomElement = ${isCustomElement};
      app.mount('main');`,
      {
        define: {
          __VUE_OPTIONS_API__: 'true',
          __VUE_PROD_DEVTOOLS__: 'false',
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
        },
      },
    );
    await openAndType(
      page(script(add('js', client)), `<main>${await renderToString(server)}</main>`),
    );
    await tab.sees(state, [TYPED, MOBILE, 'phone', []]);
    await tab.sees(() => document.querySelector('output').textContent, TYPED);
  });
});

inOneEngine('Alpine', (tab) => {
  const ALPINE = FIELD_SCRIPT + script('/alpinejs/dist/cdn.js');
  const SENT = `${MOBILE}, 7221625`;
  for (const [name, markup, model] of [
    [
      'x-model on the plain tag',
      '<phone-list-field x-model="phone"></phone-list-field>',
      `${MOBILE} ${STORED}`,
    ],
    [
      'x-model around the page’s input',
      '<phone-list-field x-model="phone"><input slot="input"></phone-list-field>',
      SENT,
    ],
    [
      'the element’s value around the page’s input',
      '<phone-list-field :value="phone" @input="phone = $el.value"><input slot="input"></phone-list-field>',
      `${MOBILE} ${STORED}`,
    ],
  ]) {
    it(`leaves typed text alone: ${name}`, async () => {
      const bound = markup.replace('<phone-list-field', '$& phone-code="7495"');
      await tab.open(
        page(
          ALPINE,
          `<div x-data="{ phone: '${STORED}' }">${bound}<output x-text="phone"></output></div>`,
        ),
      );
      const seen = () => [
        document.querySelector('phone-list-field').text,
        document.querySelector('output').textContent,
      ];
      await tab.sees(seen, [SHOWN, STORED]);
      await tab.replaceText(SENT);
      await tab.sees(seen, [SENT, model]);
    });
  }
});

it('Playwright fills the page’s own input by its label', async (context) => {
  const { executablePath, args } = await chromium.launchOptions();
  const browser = await playwright.launch({ executablePath, args });
  context.after(() => browser.close());
  const tab = await browser.newPage();
  await tab.goto(page(FIELD_SCRIPT, form()));
  await tab.getByLabel('Phones').fill(TYPED);
  equal(await tab.evaluate(() => new FormData(document.forms[0]).get('phone')), MOBILE);
});
