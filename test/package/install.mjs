// Installs the package outside the checkout, from a tarball and from git, and uses it there.
import { equal, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from '../browsers/chromium.mjs';

const SERVER = `
  import 'phone-list-field';
  import 'phone-list-field/international';
  import 'phone-list-field/locales/de';
  import { describeProblem, parsePhones } from 'phone-list-field/core';
  console.log(parsePhones('020 7946 0958', { country: 'GB' }).value, describeProblem({ code: 'required' }, 'de'));`;

const TYPED = `
  import 'phone-list-field';
  import { parsePhones, type Phone } from 'phone-list-field/core';
  import { PhoneListField } from 'phone-list-field/elements';
  export const field: PhoneListField = document.createElement('phone-list-field');
  export const phones: Phone[] = parsePhones(field.value).phones;
  // @ts-expect-error
  field.changed = true;`;

// Only side effects, so that a wrong "sideEffects" would let the bundler drop them.
const APPLICATION = `import 'phone-list-field'; import 'phone-list-field/international'; import 'phone-list-field/locales/de';`;

const SOURCES = {
  tarball(folder) {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', folder]);
    return `./phone-list-field-${JSON.parse(execFileSync('npm', ['pkg', 'get', 'version']))}.tgz`;
  },
  git: () => `git+${pathToFileURL(resolve('.'))}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  it(`does its job when installed from ${name}`, async (context) => {
    const cwd = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
    const browser = await chromium.launch();
    context.after(() => browser.close().then(() => rmSync(cwd, { recursive: true })));
    const run = (command, ...given) =>
      execFileSync(command, given, { cwd, encoding: 'utf8' }).trim();
    const write = (file, text) => (writeFileSync(join(cwd, file), text), join(cwd, file));

    write('package.json', '{ "type": "module" }');
    // The main entry needs no React, so an old one must not stand in its way.
    run('npm', 'install', 'react@17');
    run('npm', 'install', source(cwd));
    ok(existsSync(join(cwd, 'node_modules/phone-list-field/custom-elements.json')));
    equal(
      run(process.execPath, write('server.js', SERVER)),
      '+442079460958 Geben Sie eine Telefonnummer ein.',
    );
    run(
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      write('typed.ts', TYPED),
    );
    buildSync({
      entryPoints: [write('app.js', APPLICATION)],
      bundle: true,
      outfile: join(cwd, 'bundle.js'),
    });

    const page = await browser.newPage();
    async function open(script, attributes) {
      const markup = `<script src="${script}"></script><form><phone-list-field name="phone" ${attributes}></phone-list-field></form>`;
      await page.goto(`${pathToFileURL(write('page.html', markup))}`);
      return (look) => page.$eval('phone-list-field', look);
    }

    let look = await open(
      'node_modules/phone-list-field/dist/phone-list-field.min.js',
      'phone-code="7495" value="74957221625 79681273132"',
    );
    equal(
      await look((field) => (field.focus(), field.select(), field.text)),
      '(+7 495) 722-16-25, +7 968 127-31-32',
    );
    await page.keyboard.type('8 (908) 1271669, 722-16-25');
    equal(await look((field) => new FormData(field.form).get('phone')), '79081271669 74957221625');

    look = await open('bundle.js', 'lang="de" country="GB" value="+442079460958;ext=1"');
    equal(await look((field) => field.text), '020 7946 0958 Durchwahl 1');
  });
}
