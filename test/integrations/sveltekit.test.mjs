import { deepStrictEqual, match } from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inEachEngine } from '../support/pages.mjs';
import { freePort, until } from '../support/waiting.mjs';

const cwd = fileURLToPath(new URL('../../demo/sveltekit', import.meta.url));
execFileSync('npm', ['run', 'build'], { cwd, stdio: 'pipe' });
const PORT = await freePort();
const site = `http://127.0.0.1:${PORT}`;
const env = { ...process.env, HOST: '127.0.0.1', PORT, ORIGIN: site };
const server = spawn(process.execPath, ['build'], { cwd, env, stdio: 'ignore' });
after(() => server.kill());
await until(() => fetch(site));

it('strict svelte-check passes the example and a typed handler, and catches a misspelt attribute', (context) => {
  const file = `${cwd}/src/Misspelt.svelte`;
  context.after(() => rmSync(file));
  writeFileSync(
    file,
    `<script lang="ts">import 'phone-list-field/svelte';</script>
    <phone-list-field max-count={2} oninput={(event) => event.currentTarget.phones} oncountrychange={(event) => event.currentTarget.chosenCountry}></phone-list-field>
    <phone-list-field contry="GB"></phone-list-field>`,
  );
  const { stdout } = spawnSync('npm', ['run', 'check', '--', '--output', 'machine'], {
    cwd,
    encoding: 'utf8',
  });
  const findings = stdout.split('\n').filter((line) => /^\d+ (ERROR|WARNING) /.test(line));
  deepStrictEqual(
    findings.map((line) => /Misspelt\.svelte" 3:.*contry/.test(line) || line),
    [true],
  );
});

it('the SvelteKit form works before hydration', async () => {
  const post = async (phone) => {
    const headers = { origin: site, accept: 'text/html' };
    return (
      await fetch(site, { method: 'POST', headers, body: new URLSearchParams({ phone }) })
    ).text();
  };
  match(
    await post('07400 12'),
    /<input[^>]* value="07400 12"[^]*role="alert"[^>]*>“07400 12” has too few digits/,
  );
  match(await post('07400-987654'), /<input[^>]* value="07400 987654"[^]*Saved \+447400987654/);
});

inEachEngine('SvelteKit', (tab) => {
  const state = () => {
    const { text, value, shadowRoot } = document.querySelector('phone-list-field');
    return [
      text,
      value,
      shadowRoot.querySelector('#error').innerText.trim(),
      document.querySelector('output').textContent,
    ];
  };

  it('keeps the saved number through hydration, and typed text through a refusal', async () => {
    await tab.open(site);
    await tab.sees(() => !!document.querySelector('#svelte-announcer'), true);
    await tab.sees(state, ['07400 987654', '+447400987654', '', '']);
    await tab.replaceText('07400-123456');
    await tab.press('Enter');
    await tab.sees(state, ['07400-123456', '+447400123456', 'That number is taken.', '']);
    await tab.replaceText('+33612345678');
    await tab.press('Enter');
    await tab.sees(
      () => [
        document.querySelector('phone-list-field').value,
        document.querySelector('output').textContent,
      ],
      ['+33612345678', 'Saved +33612345678'],
    );
    await tab.replaceText('+447400987654');
    await tab.press('Enter');
    await tab.sees(() => document.querySelector('output').textContent, 'Saved +447400987654');
  });
});
