import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { parsePhones } from 'phone-list-field/core';
import 'phone-list-field/international';
import { inEachEngine, pageServer, serve } from '../support/pages.mjs';

const read = (file) => readFileSync(file, 'utf8');
const FILES = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);
const squeeze = (text) => text.replace(/\s+/g, '');

/** Each fenced block, with the file named by a `<!-- from: … -->` line above it. */
const blocks = FILES.flatMap((file) =>
  [...read(file).matchAll(/(?:<!-- from: (\S+) -->\s+)?^```(\w+)\n([^]*?)^```/gm)].map(
    ([, from, language, code]) => ({ file, from, language, code }),
  ),
);
/** The pages of this guide need intl-tel-input, and run with the integrations. */
const GUIDE = 'docs/from-intl-tel-input.md';
const own = (language) =>
  blocks.filter((block) => !block.from && block.file !== GUIDE && block.language === language);

const pages = Object.fromEntries(
  own('html').map(({ code }, at) => [
    `/page-${at}`,
    `<!doctype html><meta charset="utf-8">${code}`,
  ]),
);
const placeholderRule = own('css').find(({ code }) => code.includes(':not(:defined)')).code;
const BEFORE_SCRIPT = `<!doctype html><style>${placeholderRule}</style><phone-list-field></phone-list-field>`;
const site = await serve(pageServer({ ...pages, '/before-script': BEFORE_SCRIPT }));

it('quoted snippets are in the tested files that they name', () => {
  const quoted = blocks.filter(({ from }) => from);
  ok(quoted.length);
  for (const { from, code } of quoted)
    ok(squeeze(read(from)).includes(squeeze(code)), `${from}: ${code}`);
});

it('links lead to files and headings that exist', () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const file of FILES) {
    for (const [link, path, anchor] of read(file).matchAll(
      /\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g,
    )) {
      const target = path ? join(dirname(file), path) : file;
      ok(existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)), `${file}: ${link}`);
    }
  }
});

it('scripts print what their comments say', () => {
  ok(own('js').length);
  for (const { code } of own('js')) {
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], {
      encoding: 'utf8',
    });
    equal(printed.trim(), [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line).join('\n'));
  }
});

it('the examples among the number rules hold', () => {
  const rows = [
    ...read('docs/numbers.md').matchAll(
      /^\| `([^`]+)` +\|(?: `(\w+): (\w+)`)? +\| (offers )?`([^`]+)`(?: or `([^`]+)`)? +\|/gm,
    ),
  ];
  ok(rows.length > 20);
  for (const [, text, option, setting, offers, ...expected] of rows) {
    const { value, problems } = parsePhones(text, option && { [option]: setting });
    const outcome = offers ? problems[0].suggestions : [value ?? problems[0].code];
    deepStrictEqual(outcome, expected.filter(Boolean), text);
  }
});

inEachEngine('the HTML in the docs', (tab) => {
  const open = (mark) =>
    tab.open(site + Object.keys(pages).find((path) => pages[path].includes(mark)));

  it('has a picker that follows an address, until the person has a number or picks', async () => {
    const country = () => document.querySelector('phone-list-field').chosenCountry;
    const deliverTo = (region) =>
      tab.look((value) => {
        Object.assign(document.querySelector('select'), { value }).dispatchEvent(
          new Event('change'),
        );
      }, region);
    await open('deliver-to');
    await tab.sees(() => document.querySelector('phone-list-field').text, '06 12345678');
    await deliverTo('DE');
    await tab.sees(country, 'NL');
    await tab.replaceText('06 12');
    await deliverTo('FR');
    await tab.sees(country, 'FR');
    await tab.look(() =>
      document.querySelector('phone-list-field').shadowRoot.querySelector('select').focus(),
    );
    await tab.type('Bra');
    await tab.sees(country, 'BR');
    await deliverTo('DE');
    await tab.sees(country, 'BR');
  });

  it('has a rule that holds the place of the plain tag until its script arrives', async () => {
    await tab.open(`${site}/before-script`);
    const before = await tab.look(() => {
      document.head.append(
        Object.assign(document.createElement('script'), { src: '/dist/phone-list-field.min.js' }),
      );
      return document.body.offsetHeight;
    });
    await tab.sees(
      () => [!!document.querySelector(':defined:is(phone-list-field)'), document.body.offsetHeight],
      [true, before],
    );
  });

  it('has a rule that draws the flags, and nothing else, in the site’s font', async () => {
    await open('flags.woff2');
    await tab.sees(() => {
      const { shadowRoot } = document.querySelector('phone-list-field');
      const usesIt = (part) =>
        getComputedStyle(shadowRoot.querySelector(`[part=${part}]`)).fontFamily === 'Flags';
      const isFetched = performance
        .getEntriesByType('resource')
        .some(({ name }) => name.endsWith('flags.woff2'));
      return [usesIt('flag'), usesIt('calling-code'), isFetched];
    }, [true, false, true]);
  });

  it('has a subclass with a default, a rule and a part of its own', async () => {
    await open('office-phones');
    await tab.sees(() => {
      const field = document.createElement('office-phones');
      document.body.append(Object.assign(field, { text: '722-16-25, 8 908 127-16-69' }));
      return [
        field.value,
        field.validationMessage,
        field.shadowRoot.querySelector('output').textContent,
      ];
    }, ['74957221625 79081271669', 'Enter landlines only.', '2 of 3']);
  });

  it('renders, and takes the styles that it sets', async () => {
    for (const [path, markup] of Object.entries(pages)) {
      await tab.open(site + path);
      const looks = () => {
        const field = document.querySelector('phone-list-field, office-phones');
        // The page's own input has the browser's look, which is not ours to check.
        const box = field.shadowRoot.querySelector('input');
        const borderTopLeftRadius = box && getComputedStyle(box).borderTopLeftRadius;
        return [field.phones.length > 0 && field.text !== field.value, borderTopLeftRadius];
      };
      const radius = markup.includes('--phone-list-radius') ? '0px' : '6px';
      await tab.sees(looks, [true, markup.includes('slot="input"') ? null : radius]);
    }
  });
});
