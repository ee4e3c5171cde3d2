// This release beside earlier ones, which are built from the repository's history, and beside itself.
import { equal } from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, it } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { RELEASE } from '../../dist/registry.js';
import { inOneEngine, pageServer, serve } from '../support/pages.mjs';
import { checkOut, RELEASES } from '../support/releases.mjs';

const pages = {};
const site = await serve(pageServer(pages));

function sourceOf(commit) {
  const folder = checkOut(commit, 'src', 'tsconfig.json');
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A script that adds the release's functions to `releases`. */
function scriptOf(folder, entry, language) {
  const contents = `import './src/international/index.ts'; import './src/locales/${language}.ts';
    import * as all from './src/${entry}.ts'; (globalThis.releases ??= []).push(all);`;
  return buildSync({
    stdin: { contents, resolveDir: folder },
    nodePaths: [resolve('node_modules')],
    bundle: true,
    write: false,
    ignoreAnnotations: true,
  }).outputFiles[0].text;
}

const others = { itself: '.', ...Object.fromEntries(RELEASES.map((one) => [one, sourceOf(one)])) };
const inEitherOrder = (folder, entry) => {
  const pair = [scriptOf('.', entry, 'fr'), scriptOf(folder, entry, 'de')];
  return [pair, pair.toReversed()];
};

it('the registry knows the package’s version', () =>
  equal(RELEASE, JSON.parse(readFileSync('package.json', 'utf8')).version));

for (const [name, folder] of Object.entries(others)) {
  it(`shares a process with ${name}, and its languages`, () => {
    for (const scripts of inEitherOrder(folder, 'core/index')) {
      const realm = createContext();
      for (const script of scripts) runInContext(script, realm);
      equal(realm.releases.length, 2);
      for (const { parsePhones, describeProblem } of realm.releases) {
        equal(parsePhones('020 7946 0958', { country: 'GB' }).value, '+442079460958');
        equal(describeProblem({ code: 'required' }, 'de'), 'Geben Sie eine Telefonnummer ein.');
      }
    }
  });
}

inOneEngine('one page', (tab) => {
  for (const [name, folder] of Object.entries(others)) {
    it(`with ${name} submits, in either order`, async () => {
      for (const scripts of inEitherOrder(folder, 'index')) {
        pages['/'] =
          `<!doctype html><meta charset="utf-8"><form><phone-list-field name="p" country="GB"></phone-list-field></form>`;
        await tab.open(site);
        for (const script of scripts) await tab.look((code) => void (0, eval)(code), script);
        await tab.replaceText('020 7946 0958');
        await tab.sees(() => new FormData(document.forms[0]).get('p'), '+442079460958');
      }
    });
  }
});
