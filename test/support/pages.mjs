import { deepStrictEqual } from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { engines } from '../browsers/index.mjs';
import { listen, until } from './waiting.mjs';

/**
 * Scrolls to an element, and gives its centre once it has stopped moving. A field measures its box
 * a frame or two after the page loads, and may then add a line that pushes the rest down.
 */
async function centreAtRest(selector) {
  const element = document.querySelector(selector);
  let centre;
  let stillFrames = 0;
  while (stillFrames < 3) {
    await new Promise(requestAnimationFrame);
    element.scrollIntoView({ block: 'center' });
    const { x, y, width, height } = element.getBoundingClientRect();
    const now = [x + width / 2, y + height / 2];
    stillFrames = String(now) === String(centre) ? stillFrames + 1 : 0;
    centre = now;
  }
  return centre;
}

/** What the end-to-end tests do to a page, the same in every engine. */
function visitor(page, engine) {
  const look = (script, ...given) => page.evaluate(script, ...given);
  const self = {
    page,
    look,
    open: (url) => page.goto(url),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),

    /** Waits until `script` returns `expected`, and fails with what it last returned. */
    async sees(script, expected) {
      let seen;
      const matches = async () => (deepStrictEqual((seen = await look(script)), expected), true);
      await until(matches, 10_000).catch(() => deepStrictEqual(seen, expected));
    },

    async click(selector) {
      await page.mouse.click(...(await look(centreAtRest, selector)));
    },

    async replaceText(text, selector = 'phone-list-field') {
      await look((selector) => {
        document.querySelector(selector).focus();
        document.querySelector(selector).select();
      }, selector);
      await self.type(text);
    },

    /** Does something that loads another page, and waits for that page. */
    async leaveBy(action) {
      await look(() => void (window.left = true));
      await action();
      // WebKit's driver can hang on a script that is sent while the page is being replaced.
      if (engine === 'webkit') await sleep(300);
      // Firefox may pass through a blank page on the way.
      await self.sees(
        () => !window.left && location.href !== 'about:blank' && document.readyState,
        'complete',
      );
    },
  };
  return self;
}

/** Declares the same tests for each engine. `tab` is ready by the time that they run. */
export function inEachEngine(title, declare, launchOptions, chosen = engines) {
  for (const engine of chosen) {
    describe(`${title} in ${engine.name}`, () => {
      const tab = {};
      let browser;
      before(async () => {
        browser = await engine.launch(launchOptions);
        Object.assign(tab, visitor(await browser.newPage(), engine.name));
      });
      after(() => browser?.close());
      declare(tab, engine.name);
    });
  }
}

/** For what does not depend on the engine. */
export const inOneEngine = (title, declare) =>
  inEachEngine(title, declare, undefined, engines.slice(0, 1));

/** Starts a server that lasts as long as the test or file that asks for it. */
export function serve(server, context = { after }) {
  context.after(() => server.close().closeAllConnections());
  return listen(server);
}

/** Serves the built package, and `pages` by path, with no declared encoding. Only `?no-store` makes Back ask again. */
export const pageServer = (pages) =>
  createServer(async ({ url }, response) => {
    const { pathname, search } = new URL(url, 'http://localhost');
    const isScript = pathname.endsWith('.js');
    const file = new URL(`../..${pathname}`, import.meta.url);
    const body = isScript ? await readFile(file).catch(() => '') : (pages[pathname] ?? '');
    response.writeHead(200, {
      'content-type': isScript ? 'text/javascript' : 'text/html',
      'cache-control': search === '?no-store' ? 'no-store' : 'no-cache',
    });
    response.end(body);
  });
