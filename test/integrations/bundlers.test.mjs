// The auto script finds its files by its own address, which a bundler takes away.
import { ok } from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build as vite } from 'vite';
import webpack from 'webpack';
import { inOneEngine } from '../support/pages.mjs';
import { add, bundle, page } from './site.mjs';

const AUTO = 'phone-list-field/dist/phone-list-field.auto.min.js';
const SOURCE = `import ${JSON.stringify(fileURLToPath(new URL(`node_modules/${AUTO}`, import.meta.url)))};`;
const FORM = `<form onsubmit="window.sent = new FormData(this).get('p'); return false">
  <phone-list-field name="p" country="DE" lang="de"></phone-list-field></form>`;

const folder = mkdtempSync(join(tmpdir(), 'bundlers-'));
const entry = join(folder, 'entry.js');
writeFileSync(entry, SOURCE);
after(() => rmSync(folder, { recursive: true }));

const BUNDLERS = {
  'esbuild, as an iife': () => bundle(SOURCE, { format: 'iife', logLevel: 'silent' }),
  async webpack() {
    const stats = await promisify(webpack)({ mode: 'none', entry, output: { path: folder } });
    ok(!stats.hasErrors(), `${stats}`);
    return readFileSync(join(folder, 'main.js'), 'utf8');
  },
  async Vite() {
    const build = { write: false, rollupOptions: { input: entry } };
    return (await vite({ root: folder, logLevel: 'silent', build })).output[0].code;
  },
};

const asModule = (address) => `<script type="module" src="${address}"></script>`;

inOneEngine('the auto script', (tab) => {
  async function submit(head) {
    await tab.open(page(head, FORM));
    await tab.sees(() => !document.querySelector(':not(:defined)'), true);
    await tab.replaceText('030 12345678');
    await tab.press('Enter');
  }

  for (const [name, build] of Object.entries(BUNDLERS)) {
    it(`bundled by ${name}, lets the form go and says once what to use instead`, async () => {
      await submit(asModule(add('js', await build())));
      await tab.sees(() => window.sent, '030 12345678');
      await tab.sees(
        () =>
          window.complaints.map((line) =>
            /^phone-list-field: could not load .+\/international/.test(line),
          ),
        [true],
      );
    });
  }

  it('finds files with hashed names through an import map', async () => {
    const copyOf = (file) =>
      add('js', readFileSync(`node_modules/phone-list-field/dist/${file}.min.js`));
    const imports = {
      '/countries/de.min.js': copyOf('countries/de'),
      '/locales/de.min.js': copyOf('locales/de'),
    };
    await submit(
      `<script type="importmap">${JSON.stringify({ imports })}</script>${asModule(copyOf('phone-list-field.auto'))}`,
    );
    await tab.sees(() => [window.sent, window.complaints], ['+493012345678', []]);
  });
});
