// A German sign-up form with a picker, opened cold over a slow network, beside intl-tel-input.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { listen } from '../support/waiting.mjs';
import { untilQuiet } from './quiet.mjs';
import { median, rounded } from './statistics.mjs';

const ROUNDS = 11;
const NETWORK = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };
const NUMBER = '0171 2345678';
const TYPES = {
  js: 'text/javascript',
  mjs: 'text/javascript',
  css: 'text/css',
  webp: 'image/webp',
};

const read = (path) => readFileSync(new URL(path, import.meta.url));
const [, README_FORM] = /```html\n([^]*?)```/.exec(`${read('../../README.md')}`);

/** Each notes in `validatedAt` when it can first tell that the number in its box is valid. */
const PAGES = {
  ours: `${README_FORM.replace('"GB"', '"DE"').replace('gb.min.js">', 'de.min.js"><link rel="modulepreload" href="dist/locales/de.min.js">').replace(' required', ` required value="${NUMBER}"`)}
    <script type="module">
      const field = document.querySelector('phone-list-field');
      const note = () => field.value === '+491712345678' && (window.validatedAt ??= performance.now());
      field.addController({ hostUpdated: note });
      note();
    </script>`,
  theirs: `<link rel="stylesheet" href="iti/css/intlTelInput.min.css">
    <link rel="modulepreload" href="iti/js/utils.js"><script defer src="iti/js/intlTelInput.min.js"></script>
    <form method="post"><label for="phone">Mobile number</label>
      <input id="phone" name="phone" type="tel" autocomplete="tel" required value="${NUMBER}"><button>Sign up</button></form>
    <script type="module">
      const input = document.getElementById('phone');
      const iti = intlTelInput(input, { initialCountry: 'de', countryNameLocale: 'de', loadUtils: () => import('/iti/js/utils.js') });
      const validate = () => input.setCustomValidity(iti.isValidNumber() ? '' : 'Ungültig');
      input.addEventListener('input', validate);
      await iti.promise;
      if (iti.isValidNumber()) window.validatedAt = performance.now();
    </script>`,
};
const WATCH_SHIFTS = `<script>window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: 'layout-shift', buffered: true });</script>`;

function bodyOf(path) {
  if (path.startsWith('/dist/')) return read(`../..${path}`);
  if (path.startsWith('/iti/')) return read(`node_modules/intl-tel-input/dist${path.slice(4)}`);
  return `<!doctype html><html lang="de"><meta charset="utf-8"><link rel="icon" href="data:,">${WATCH_SHIFTS}${PAGES[path.slice(1)]}<p>Datenschutz</p>`;
}

/** `sent.bytes` counts the gzipped files, less the page itself. */
export async function startSite() {
  const zipped = new Map();
  const sent = { bytes: 0 };
  const server = createServer(({ url }, response) => {
    const type = TYPES[url.split('.').at(-1)];
    if (!zipped.has(url)) zipped.set(url, gzipSync(bodyOf(url), { level: 9 }));
    if (type) sent.bytes += zipped.get(url).length;
    response
      .writeHead(200, { 'content-type': type ?? 'text/html', 'content-encoding': 'gzip' })
      .end(zipped.get(url));
  });
  return { server, sent, site: await listen(server) };
}

async function visit(browser, address, sent) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  /** Milliseconds so far, of the main thread's tasks unless another clock is named. */
  const cpu = async (clock = 'TaskDuration') => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === clock).value * 1000;
  };
  await page.emulateTimezone('Europe/Berlin');
  await page.emulateNetworkConditions(NETWORK);
  await untilQuiet(browser);
  sent.bytes = 0;
  const atStart = await cpu('ProcessTime');
  await page.goto(address);
  await sleep(700);
  const toLoad = await cpu();
  const onAllThreads = (await cpu('ProcessTime')) - atStart;
  const { validatedAt, shift } = await page.evaluate(() => ({
    validatedAt: window.validatedAt,
    shift: window.shift,
  }));
  if (!validatedAt) throw new Error(`${address} has not validated its number`);

  await page.$eval('#phone', (input) => (input.focus(), input.select()));
  await sleep(100);
  const before = await cpu();
  await page.keyboard.type(NUMBER, { delay: 80 });
  const perKey = ((await cpu()) - before) / NUMBER.length;
  await context.close();
  return {
    bytes: sent.bytes,
    'until validated, ms': validatedAt,
    'CPU to load, ms': toLoad,
    'CPU to load on all threads, ms': onAllThreads,
    'CPU for a key, ms': perKey,
    'layout shift': shift,
  };
}

/** The two take turns, so that a busy moment of the machine's falls on both. */
export async function firstVisit(browser) {
  const { server, sent, site } = await startSite();
  const runs = { ours: [], theirs: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const name in runs) runs[name].push(await visit(browser, `${site}/${name}`, sent));
  server.close();
  console.table(
    Object.keys(runs.ours[0]).map((measure) => {
      const [ours, theirs] = Object.values(runs).map((all) =>
        median(all.map((run) => run[measure])),
      );
      return {
        measure,
        ours: rounded(ours),
        'intl-tel-input': rounded(theirs),
        ratio: theirs ? rounded(ours / theirs) : '',
      };
    }),
  );
}
