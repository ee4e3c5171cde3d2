import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { chromium } from '../browsers/chromium.mjs';
import { AWKWARD, fill } from '../support/awkward-texts.js';
import { listen } from '../support/waiting.mjs';
import { firstVisit } from './first-visit.mjs';
import * as inPage from './in-page.js';
import { untilQuiet } from './quiet.mjs';
import { sizes } from './sizes.mjs';
import { median, rounded } from './statistics.mjs';

const ROUNDS = 11;
const PEERS = ['lion', 'intl-tel-input'];

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const read = (relative) => readFileSync(path(relative), 'utf8');
const bundle = (name) =>
  buildSync({
    entryPoints: [path(`subjects/${name}.js`)],
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text;

const ours = (files, country = '') =>
  `${files.map((file) => read(`../../dist/${file}.min.js`)).join('')};window.country='${country}';${bundle('field')}`;

/** The auto script is a module. Here it runs as the others do, with its country preloaded. */
const auto = transformSync(read('../../dist/phone-list-field.auto.min.js'), {
  format: 'iife',
  minify: true,
  logLevel: 'silent',
}).code;

const scripts = {
  'field, auto': auto + ours(['countries/us'], 'US'),
  field: ours(['phone-list-field']),
  'field, one country': ours(['phone-list-field.regional', 'countries/us'], 'US'),
  'field, every country': ours(['phone-list-field.international'], 'US'),
  'field, with the picker': `${ours(['phone-list-field.international'], 'US')};window.hasPicker=true;`,
  ...Object.fromEntries([...PEERS, 'native'].map((name) => [name, bundle(name)])),
};
const styles = {
  'intl-tel-input': read('node_modules/intl-tel-input/dist/css/intlTelInput-no-assets.css'),
};

const server = createServer((request, response) => {
  response.writeHead(200, {
    'content-type': 'text/html',
    // An isolated page has a finer clock.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  // The form that is already there takes the cost of loading fonts off whichever subject is first.
  response.end('<!doctype html><html lang="en"><p><b>Name</b> <input value="+7 1"></p>');
});
const site = await listen(server);
const browser = await chromium.launch();

/** A context of its own has no code cached from an earlier round. */
async function inNewPage(measure, name) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.goto(site);
  if (styles[name]) await page.addStyleTag({ content: styles[name] });
  await untilQuiet(browser);
  return measure(page).finally(() => context.close());
}

/** Every subject gets the same numbers, which count up from `first`. */
async function mountingOf(ourNames, first) {
  const names = [...ourNames, ...PEERS, 'native'];
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) {
      const time = (page) => page.evaluate(inPage.timeMounting, scripts[name], first);
      runs[name].push(await inNewPage(time, name));
    }
  }
  const of = (name, measure) => median(runs[name].map((run) => run[measure]));
  const lead = (name, measure) =>
    Math.min(...PEERS.map((peer) => of(peer, measure))) / of(name, measure);
  console.log(`Numbers from +${first}`);
  console.table(
    names.map((name) => ({
      subject: name,
      'gzip bytes': gzipSync(scripts[name], { level: 9 }).length,
      'first field, ms': rounded(of(name, 'first')),
      'first, × best peer': rounded(lead(name, 'first')),
      '100 fields, ms': rounded(of(name, 'hundred')),
      '100, × best peer': rounded(lead(name, 'hundred')),
    })),
  );
}

async function mounting() {
  await mountingOf(['field'], 79081271000);
  await mountingOf(
    ['field, auto', 'field, one country', 'field, every country', 'field, with the picker'],
    12125551000,
  );
}

async function typing(page, name, country) {
  // Each list is new, since the international plan remembers recent numbers.
  let next = 1270000;
  const numbers = (count) => Array.from({ length: count }, () => `8 908 ${next++}`);
  await page.evaluate(inPage.watchKeys);
  await page.evaluate(`${scripts[name]};mount(document.body, '')`);
  await page.$eval(
    'phone-list-field',
    (field, properties) => Object.assign(field, properties).focus(),
    { country, text: ['8 495 722-16-25/26', ...numbers(9)].join(', ') },
  );
  await page.$eval('phone-list-field', (field) => field.reportValidity());
  await page.keyboard.press('End');
  for (let key = 0; key < 100; key++) await page.keyboard.press(key % 2 ? 'Digit1' : 'Backspace');
  const pastes = [];
  for (let round = 0; round < 5; round++)
    pastes.push(await page.evaluate(inPage.timePaste, numbers(1000).join('\n')));
  return {
    subject: name,
    'key with 10 numbers and a suggestion, ms': rounded(median(await page.evaluate('keyTimes'))),
    'paste of 1,000, ms': rounded(median(pastes)),
  };
}

/** The median of what `measure` returns on several new pages. */
async function onNewPages(measure, ...given) {
  const times = [];
  for (let round = 0; round < 5; round++) {
    times.push(
      await inNewPage(
        async (page) => (await page.evaluate(scripts.field), page.evaluate(measure, ...given)),
      ),
    );
  }
  return median(times);
}

async function bigPages() {
  const MARKUP = {
    'labelled fields':
      '<p><label for="p#">Phone</label><phone-list-field id="p#" value="7908127#"></phone-list-field></p>',
    '<phone-list>': '<p><phone-list value="7908127#"></phone-list></p>',
  };
  const rows = [];
  for (const [subject, markup] of Object.entries(MARKUP)) {
    const [few, many] = [
      await onNewPages(inPage.timeMarkup, markup, 100),
      await onNewPages(inPage.timeMarkup, markup, 1000),
    ];
    rows.push({
      subject,
      '100, ms': rounded(few),
      '1,000, ms': rounded(many),
      '×': rounded(many / few),
    });
  }
  console.table(rows);
  const markup = MARKUP['labelled fields'];
  const [few, many] = [
    await onNewPages(inPage.timeUnrelated, markup, 4),
    await onNewPages(inPage.timeUnrelated, markup, 400),
  ];
  console.table([
    {
      'an unrelated element beside 4 fields, µs': rounded(few),
      'beside 400, µs': rounded(many),
      '×': rounded(many / few),
    },
  ]);
}

/** Pickers measure the page in the frame after they are made. */
async function manyPickers() {
  const time = (count) =>
    inNewPage(
      async (page) => (
        await page.evaluate(scripts['field, with the picker']),
        page.evaluate(inPage.timePickers, count)
      ),
    );
  const [few, many] = [[], []];
  for (let round = 0; round < 3; round++) {
    few.push(await time(100));
    many.push(await time(1000));
  }
  console.table([
    {
      '100 pickers, ms': rounded(median(few)),
      '1,000, ms': rounded(median(many)),
      '×': rounded(median(many) / median(few)),
    },
  ]);
}

/** The `@` of an entry counts up. */
const LONG_TEXT_ENTRIES = [
  'CEO 0123 456-78-9, ',
  'Anna 0171 23@, ',
  'Anna 0171 23@ ',
  '0171 23@/12, ',
  '23@/12, ',
  '23@ ',
  '030 2 3@ ',
  'Berlin 10115 ',
  ...AWKWARD,
];

/** A key at the end of a long text with errors on show, beside one in a valid list. */
async function longTexts(page, options) {
  const listOf = (entry, length) =>
    Array.from({ length }, (_, at) => entry.replace('@', 20000 + at))
      .join('')
      .slice(0, length);
  await page.emulateTimezone('Europe/Paris');
  await page.evaluate(`${scripts['field, every country']};mount(document.body, '')`);
  const rows = [];
  for (const length of [10_000, 99_990]) {
    const time = async (entry) =>
      median(await page.evaluate(inPage.timeKeys, listOf(entry, length), options));
    // The valid list is timed before and after the others, since the machine's speed drifts.
    const timeValid = async () => (await time('0171 23@, '), time('0171 23@, '));
    const validBefore = await timeValid();
    const others = [];
    for (const entry of LONG_TEXT_ENTRIES) others.push({ entry, time: await time(entry) });
    const valid = (validBefore + (await timeValid())) / 2;
    for (const { entry, time } of [
      { entry: 'a valid list', time: valid },
      others[0],
      ...others.toSorted((a, b) => b.time - a.time).slice(0, 3),
    ])
      rows.push({ length, entry, ms: rounded(time), '× a valid list': rounded(time / valid) });
  }
  console.log(JSON.stringify(options));
  console.table(rows);
}

async function reading(page) {
  await page.evaluate(scripts.field + bundle('libphonenumber'));
  const times = await page.evaluate(inPage.timeReading, 21);
  const [core, library] = [times.core, times.library].map(median);
  console.table([
    {
      'core, µs a number': rounded(core),
      'libphonenumber-js, µs': rounded(library),
      '×': rounded(library / core),
    },
  ]);
}

async function scaling(page) {
  await page.evaluate(scripts['field, every country']);
  const rows = [];
  for (const options of [
    { phoneCode: '735249' },
    { phoneCode: '735249, 735130, 735146' },
    { phoneCode: '735249', dropRemarks: true },
    { country: 'DE' },
    { country: 'DE', phoneCode: '4930, 4940, 4989', dropRemarks: true },
  ]) {
    const time = async (unit, length) =>
      median(await page.evaluate(inPage.timeParse, fill(unit, length), options));
    const texts = [];
    for (const unit of AWKWARD)
      texts.push({ unit, full: await time(unit, 100_000), half: await time(unit, 50_000) });
    for (const { unit, full, half } of texts.sort((a, b) => b.full - a.full).slice(0, 1)) {
      rows.push({
        options: JSON.stringify(options),
        'slowest texts': unit,
        '100,000 characters, ms': rounded(full),
        '× 50,000': rounded(full / half),
      });
    }
  }
  console.table(rows);
}

/** What a page fetches in all, with each file gzipped by itself. */
function downloads() {
  const file = (name) => read(`../../dist/${name}.min.js`);
  const german = ['phone-list-field.auto', 'countries/de', 'locales/de'].map(file);
  const pages = {
    'auto, German': german,
    'auto, German, with a French number': [...german, file('countries/fr')],
    default: [file('phone-list-field')],
    'regional, US': ['phone-list-field.regional', 'countries/us'].map(file),
    international: [file('phone-list-field.international')],
    '<phone-list>': [file('phone-list')],
    'intl-tel-input, first load': [bundle('intl-tel-input-first-load')],
    'intl-tel-input, with its checks': [scripts['intl-tel-input']],
    lion: [scripts.lion],
  };
  const gzipped = (files) =>
    files.reduce((sum, one) => sum + gzipSync(one, { level: 9 }).length, 0);
  console.table(
    Object.entries(pages).map(([page, files]) => ({ page, 'gzip bytes': gzipped(files) })),
  );
}

const PARTS = {
  firstVisit: () => firstVisit(browser),
  downloads,
  sizes,
  mounting,
  bigPages,
  manyPickers,
  async longTexts() {
    for (const options of [{}, { phoneCode: '4930, 4940, 4989' }, { dropRemarks: true }])
      await inNewPage((page) => longTexts(page, { country: 'DE', ...options }));
  },
  async typing() {
    console.table([
      await inNewPage((page) => typing(page, 'field', '')),
      await inNewPage((page) => typing(page, 'field, every country', 'RU')),
    ]);
  },
  reading: () => inNewPage(reading),
  scaling: () => inNewPage(scaling),
};

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. Medians.`);
  const named = process.argv.slice(2);
  for (const name of named.length ? named : Object.keys(PARTS)) await PARTS[name]();
} finally {
  await browser.close();
  server.close();
}
