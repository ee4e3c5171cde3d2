// The wheel, installed outside the checkout, in a new project with hashed static files.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inOneEngine } from '../support/pages.mjs';
import { freePort, until } from '../support/waiting.mjs';

const python = process.env.PYTHON ?? 'python3';
const checkout = fileURLToPath(new URL('../..', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
after(() => rmSync(cwd, { recursive: true }));

const wheel = execFileSync(process.execPath, ['build/django-wheel.mjs'], {
  cwd: checkout,
  encoding: 'utf8',
})
  .trim()
  .split('\n')
  .at(-1);
const packages = join(cwd, 'packages');
execFileSync(
  python,
  ['-m', 'pip', 'install', '--no-index', '--no-deps', '--target', packages, wheel],
  { stdio: 'pipe' },
);
cpSync(fileURLToPath(new URL('django-site', import.meta.url)), cwd, { recursive: true });
const PYTHONPATH = [packages, process.env.PYTHONPATH].filter(Boolean).join(delimiter);
const options = {
  cwd,
  env: { ...process.env, PYTHONPATH, DJANGO_SETTINGS_MODULE: 'shop.settings' },
  stdio: 'pipe',
};
const django = (...given) => execFileSync(python, ['-m', 'django', ...given], options);

it('has the package’s version, its extra and its licences', () => {
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const about = join(packages, `django_phone_list_field-${version}.dist-info`);
  ok(/^Provides-Extra: phonenumbers$/m.test(readFileSync(join(about, 'METADATA'), 'utf8')));
  equal(readdirSync(about, { recursive: true }).filter((name) => /LICENSE/.test(name)).length, 2);
});

it('passes the app’s own tests', () => {
  const { status, stderr } = spawnSync(
    python,
    ['-m', 'django', 'test', 'phone_list', '--settings=phone_list.tests.settings'],
    { ...options, encoding: 'utf8' },
  );
  ok(
    status === 0 && Number(/Ran (\d+)/.exec(stderr)[1]) > 30 && !/skipped=\d\d/.test(stderr),
    stderr,
  );
});

inOneEngine('a German site with the wheel', (tab) => {
  it('searches, refuses once and in German, and stores', async (context) => {
    django('collectstatic', '--noinput');
    const address = `127.0.0.1:${await freePort()}`;
    const server = spawn(python, ['-m', 'django', 'runserver', '--noreload', address], {
      ...options,
      stdio: 'ignore',
    });
    context.after(() => server.kill());
    await until(() => fetch(`http://${address}/`));
    await tab.open(`http://${address}/`);
    const scripts = await tab.look(() =>
      [...document.scripts].map(({ src }) => /min\.[\da-f]{12}\.js$/.test(src)),
    );
    deepStrictEqual(scripts, [true, true, true]);
    await tab.sees(
      () => [
        document.querySelector('.phone-list-hint').offsetHeight,
        document.querySelector('phone-list-field').shadowRoot.querySelector('button').ariaLabel,
      ],
      [0, 'Land: Deutschland +49'],
    );

    await tab.replaceText('0171 2345678 (abends)');
    await tab.leaveBy(() => tab.press('Enter'));
    await tab.sees(() => {
      const { shadowRoot, validationMessage } = document.querySelector('phone-list-field');
      const shown = shadowRoot.querySelector('#error').innerText.trim();
      return [
        shown === validationMessage,
        shown.startsWith('„0171'),
        document.querySelector('.errorlist').offsetHeight,
      ];
    }, [true, true, 0]);
    await tab.replaceText('0171-2345678');
    await tab.leaveBy(() => tab.press('Enter'));
    await tab.sees(() => document.querySelector('output').textContent, '+491712345678');
  });
});
