import { deepStrictEqual, equal, match, ok } from 'node:assert/strict';
import { createServer, request } from 'node:http';
import { describe, it } from 'node:test';
import { createDemoServer } from '../../demo/server/index.mjs';
import { inEachEngine, serve } from '../support/pages.mjs';

const TYPED = '8 (908) 1271669, 495 722-16-25';
const SHOWN = '+7 908 127-16-69, (+7 495) 722-16-25';

const fieldText = () => document.querySelector('phone-list-field').text;
const listText = () => document.querySelector('phone-list').shadowRoot.textContent;
const errorText = () =>
  document.querySelector('phone-list-field').shadowRoot.querySelector('[part=error]').textContent;
const live = () => ['typed', 'stored'].map((id) => document.getElementById(id).textContent);

const restaurant = async (context) => `${await serve(createDemoServer(), context)}/restaurant`;

/** The demo behind a proxy that blocks the scripts which the page asks for. */
async function demoWithoutScripts(context) {
  const demo = await serve(createDemoServer(), context);
  const proxy = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (url.endsWith('.js')) return outgoing.writeHead(404).end();
    const forward = (answer) => {
      // The test adds the script later, which the demo's policy would forbid.
      delete answer.headers['content-security-policy'];
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    };
    incoming.pipe(request(demo + url, { method, headers }, forward));
  });
  return `${await serve(proxy, context)}/restaurant`;
}

inEachEngine('the demo', (tab, engine) => {
  it('saves typed numbers and shows them formatted, under a strict policy', async (context) => {
    await tab.open(await restaurant(context));
    await tab.sees(fieldText, '(+7 495) 722-16-25, +7 968 127-31-32');
    await tab.sees(
      () => getComputedStyle(document.querySelector('phone-list-field')).display,
      'block',
    );
    await tab.replaceText(TYPED);
    await tab.sees(live, [TYPED, '79081271669 74957221625']);
    await tab.leaveBy(() => tab.click('#save'));
    await tab.sees(fieldText, SHOWN);
    await tab.sees(listText, SHOWN);
  });

  it("shows a rejected form verbatim, with the server's message", async (context) => {
    await tab.open(`${await restaurant(context)}?lang=ru`);
    await tab.replaceText(' 8 908 1271669 / 495 123 45 67');
    await tab.leaveBy(() => tab.press('Enter'));
    await tab.sees(fieldText, ' 8 908 1271669 / 495 123 45 67');
    match(await tab.look(errorText), /^Номер \(\+7 495\) 123-45-67 уже есть/);
    await tab.replaceText('7221626');
    await tab.sees(errorText, '');
  });

  it('focuses a refusal, forgets it at Reset, and takes "Saved." away at the next edit', async (context) => {
    await tab.open(await restaurant(context));
    await tab.replaceText('495 123 45 67');
    await tab.leaveBy(() => tab.click('#save'));
    await tab.sees(() => document.activeElement.id, 'phone');
    await tab.leaveBy(() => tab.click('#reset'));
    await tab.sees(fieldText, '(+7 495) 722-16-25, +7 968 127-31-32');
    await tab.leaveBy(() => tab.click('#save'));
    const saved = () => document.querySelectorAll('.saved').length;
    await tab.sees(saved, 1);
    await tab.replaceText('1');
    await tab.sees(saved, 0);
  });

  it('keeps the playground’s options under a sample, and explains a wrong one on the page', async (context) => {
    const mistakes = () => document.getElementById('mistakes').textContent;
    await tab.open(`${await serve(createDemoServer(), context)}/playground`);
    await tab.look(() => document.querySelector('[name=country]').focus());
    await tab.type('Fra');
    await tab.replaceText('mobil', '[name=types]');
    await tab.sees(mistakes, 'Check the options: unknown type "mobil".');
    await tab.type('e fixed-line');
    await tab.sees(mistakes, '');
    await tab.click('.examples button');
    await tab.sees(
      () =>
        ['country', 'types', 'value'].map(
          (name) => `${document.querySelector('phone-list-field')[name]}`,
        ),
      ['FR', 'mobile,fixed-line', '+442079460958 +447400123456'],
    );
  });

  it('reads local numbers in the chosen city', async (context) => {
    await tab.open(await restaurant(context));
    await tab.replaceText('124-53-80');
    for (const key of ['Tab', 'Tab', 'Enter']) await tab.press(key);
    await tab.sees(live, ['(+7 499) 124-53-80', '74991245380']);
    await tab.replaceText('22-16-25');
    await tab.look(() => document.getElementById('city').focus());
    await tab.type('O');
    await tab.sees(live, ['22-16-25', '73812221625']);
  });

  it('works with scripts off', async (context) => {
    const fallback = () => [
      document.getElementById('phone').localName,
      document.getElementById('phone').value,
    ];
    // Chromium can turn scripts off; for the other engines they never arrive.
    if (engine === 'chromium') {
      await tab.page.setJavaScriptEnabled(false);
      context.after(() => tab.page.setJavaScriptEnabled(true));
    }
    await tab.open(
      await (engine === 'chromium' ? restaurant(context) : demoWithoutScripts(context)),
    );
    await tab.replaceText('722-16', '#phone');
    await tab.leaveBy(() => tab.press('Enter'));
    await tab.sees(fallback, ['input', '722-16']);
    match(await tab.look(() => document.querySelector('[role=alert]').innerText), /too few digits/);
    await tab.replaceText(TYPED, '#phone');
    await tab.leaveBy(() => tab.press('Enter'));
    await tab.sees(fallback, ['input', SHOWN]);
  });

  it('loses nothing when the script arrives in mid-typing', async (context) => {
    await tab.open(await demoWithoutScripts(context));
    await tab.replaceText(TYPED.slice(0, 10), '#phone');
    await tab.look(() => {
      const src = '/dist/phone-list-field.min.js?late';
      document.head.append(Object.assign(document.createElement('script'), { src }));
    });
    await tab.sees(fieldText, TYPED.slice(0, 10));
    await tab.type(TYPED.slice(10));
    deepStrictEqual(await tab.look(() => [...new FormData(document.forms[0])].slice(2)), [
      ['phone', '79081271669 74957221625'],
      ['phone_text', TYPED],
    ]);
  });

  it('has a front page with a live field, samples and its markup', async (context) => {
    await tab.open(await serve(createDemoServer(), context));
    const stored = () => document.getElementById('stored').textContent;
    await tab.sees(stored, '+442079460958 +447400123456');
    await tab.click('.examples button:nth-of-type(3)');
    await tab.sees(stored, '+33123456789');
    match(
      await tab.look(() => document.getElementById('html').textContent),
      /auto\.min\.js[^]+country="GB"/,
    );
  });

  it('has a playground that shows the HTML for its options', async (context) => {
    await tab.open(`${await serve(createDemoServer(), context)}/playground`);
    const stored = () => document.getElementById('stored').textContent;
    await tab.sees(stored, '+442079460958 +447400123456');
    const chipTop = () => document.querySelector('.examples button').offsetTop;
    const top = await tab.look(chipTop);
    await tab.click('.examples button:nth-of-type(2)');
    await tab.sees(errorText, '“020 7946 0958/59” looks shortened. Write each number in full.');
    equal(await tab.look(chipTop), top);
    await tab.click('.examples button:nth-of-type(4)');
    await tab.sees(stored, '+442079460958 +441614960123 +447400123456');
    await tab.click('[name=extensions]');
    await tab.replaceText('020 7946 0958 x12');
    await tab.sees(() => document.getElementById('stored').textContent, '+442079460958;ext=12');
    const html = await tab.look(() => document.getElementById('html').textContent);
    match(html, /auto\.min\.js[^]+<phone-list-field .*country="GB".* extensions>/);
    for (const name of ['multiline', 'drop-remarks']) await tab.click(`[name=${name}]`);
    await tab.click('.examples button:nth-of-type(5)');
    await tab.sees(stored, '+442079460958 +447400123456');
    match(await tab.look(fieldText), /^Best regards,\n/);
  });
});

describe("the demo's server", () => {
  const post = async (context, fields) =>
    fetch(await restaurant(context), {
      method: 'POST',
      body: new URLSearchParams({ name: 'Samovar', city: '7495', phone: '79081271669', ...fields }),
    });

  it('escapes what it echoes', async (context) => {
    const text = '"><img src=x>';
    const response = await post(context, { name: text, phone: text, phone_text: text });
    const page = await response.text();
    equal(response.status, 422);
    ok(page.includes('&#34;&#62;&#60;img') && !page.includes('<img'));
  });

  it('refuses a large body, an unknown city and empty fields', async (context) => {
    equal((await post(context, { phone: '1'.repeat(70_000) })).status, 413);
    equal((await post(context, { city: 'constructor' })).status, 400);
    for (const empty of [{ name: ' ' }, { phone: '' }])
      equal((await post(context, empty)).status, 422);
  });

  it('links each page to all the others', async (context) => {
    const demo = await serve(createDemoServer(), context);
    const paths = ['/', '/sign-up', '/restaurant', '/playground'];
    for (const path of [...paths, '/restaurant?lang=ru']) {
      const [nav] = /<nav>.*<\/nav>/.exec(await (await fetch(demo + path)).text());
      deepStrictEqual(
        paths.filter((other) => !nav.includes(`href="${other}"`)),
        [],
      );
    }
  });

  it('serves only its own files', async (context) => {
    const demo = await serve(createDemoServer(), context);
    for (const path of [
      '/package.json',
      '/dist/..%2Feslint.config.js',
      '/none.js',
      '//',
      '//example.com/',
    ]) {
      equal((await fetch(demo + path)).status, 404);
    }
  });
});
