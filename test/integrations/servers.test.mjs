// The elements where a server renders them first.
import { ok } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inEachEngine, inOneEngine } from '../support/pages.mjs';
import { freePort, until } from '../support/waiting.mjs';
import { bundle, FIELD_SCRIPT, page } from './site.mjs';

const byLit = execFileSync(process.execPath, {
  encoding: 'utf8',
  input: bundle(
    `import { render } from '@lit-labs/ssr';
    import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
    import { html } from 'lit';
    import { PhoneListField } from 'phone-list-field';
    customElements.define('city-phones', class extends PhoneListField {
      constructor() { super(); this.phoneCode = '7495'; }
      render() { return html\`\${super.render()}<output>\${this.phones.length}</output>\`; }
    });
    process.stdout.write(collectResultSync(render(html\`<form>
      <phone-list-field name="plain" label="Phones" value="79081271669" .messages=\${{}} .text=\${''}></phone-list-field>
      <phone-list-field><input slot="input" name="own" value="89081271669"></phone-list-field>
      <city-phones></city-phones><phone-list value="74957221625"></phone-list></form>\`)));`,
    { platform: 'node', alias: { lit: '../../node_modules/lit' }, preserveSymlinks: false },
  ),
});

inEachEngine('Lit’s server renderer', (tab) => {
  it('gives tags that the browser upgrades, with nothing shown twice', async () => {
    ok(byLit.includes('+7 495 722-16-25'), byLit);
    await tab.open(page(FIELD_SCRIPT, byLit));
    await tab.sees(
      () => [
        `${new URLSearchParams(new FormData(document.forms[0]))}`,
        document.querySelector('phone-list-field').shadowRoot.querySelectorAll('[name=input]')
          .length,
        document.querySelector('phone-list').shadowRoot.textContent,
        window.complaints,
      ],
      ['plain=79081271669&own=79081271669', 1, '+7 495 722-16-25', []],
    );
  });
});

async function startNext(context) {
  const cwd = fileURLToPath(new URL('../../demo/next', import.meta.url));
  const options = { cwd, env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' } };
  const next = 'node_modules/next/dist/bin/next';
  execFileSync(process.execPath, [next, 'build', '--webpack'], options);
  const port = await freePort();
  const given = [next, 'start', '--hostname', '127.0.0.1', '--port', port];
  const server = spawn(process.execPath, given, { ...options, stdio: 'ignore' });
  context.after(() => server.kill());
  const url = `http://127.0.0.1:${port}/`;
  await until(() => fetch(url));
  return url;
}

inOneEngine('Next.js', (tab) => {
  const state = () => {
    const { text, shadowRoot } = document.querySelector('phone-list-field');
    const counts = ['#error > *', 'button'].map((one) => shadowRoot.querySelectorAll(one).length);
    return [text, ...counts, document.querySelector('output').textContent];
  };

  it('builds with webpack, and keeps the text at each rejection by an action', async (context) => {
    await tab.open(await startNext(context));
    await tab.sees(() => document.querySelector('main > phone-list-field').text, '020 7946 0958');
    await tab.look(() =>
      document.forms[0].addEventListener('reset', () => (window.resets = (window.resets ?? 0) + 1)),
    );
    for (const [at, text] of ['07400 123456/57', '07400 123456/57', '07400 123456/58'].entries()) {
      await tab.replaceText(text);
      await tab.press('Enter');
      await tab.sees(() => window.resets, at + 1);
      await tab.sees(state, [text, 1, 1, '']);
    }
    for (const key of ['Tab', 'Enter', 'Enter']) await tab.press(key);
    await tab.sees(state, [
      '07400 123456, 07400 123458',
      0,
      0,
      'Saved +447400123456 +447400123458',
    ]);
  });
});
