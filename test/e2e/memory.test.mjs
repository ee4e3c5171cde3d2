// Only Chromium can be told to collect garbage.
import { equal } from 'node:assert/strict';
import { it } from 'node:test';
import { engines } from '../browsers/index.mjs';
import { inEachEngine, pageServer, serve } from '../support/pages.mjs';

const pages = {};
const site = await serve(pageServer(pages));
const FIELDS = {
  'the plain tag': '<phone-list-field name="p" country="GB" country-picker></phone-list-field>',
  'the page’s own input': '<phone-list-field><input slot="input" name="p"></phone-list-field>',
};

inEachEngine(
  'a form that was submitted and then removed',
  (tab) => {
    for (const [name, field] of Object.entries(FIELDS)) {
      it(`does not stay in memory: ${name}`, async () => {
        // The second field keeps the shared listeners alive.
        pages['/'] =
          `<!doctype html><script src="/dist/phone-list-field.international.min.js"></script>
          <form>${field}</form><phone-list-field></phone-list-field>`;
        await tab.open(site);
        await tab.look(() => {
          const [form] = document.forms;
          window.removed = new WeakRef(form);
          addEventListener(
            'submit',
            (event) => (event.preventDefault(), new FormData(event.target)),
          );
          form.firstChild.text = '+79081271669';
          form.firstChild.dispatchEvent(new KeyboardEvent('keydown', { key: '9', bubbles: true }));
          form.requestSubmit();
          form.remove();
        });
        const session = await tab.page.createCDPSession();
        for (let round = 0; round < 3; round++) {
          await tab.look(
            () =>
              new Promise((done) => requestIdleCallback(() => requestAnimationFrame(() => done()))),
          );
          await session.send('HeapProfiler.collectGarbage');
        }
        equal(await tab.look(() => !!window.removed.deref()), false);
      });
    }
  },
  undefined,
  engines.filter(({ name }) => name === 'chromium'),
);
