import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort, until } from '../support/waiting.mjs';
import { environmentIn, findProgram } from './find.mjs';
import { webDriverPage } from './webdriver-page.mjs';

const driver = findProgram(process.env.WEBKIT_DRIVER_PATH, 'WebKitWebDriver');
const xvfb = findProgram('Xvfb');

/** WebKitGTK has no headless mode, so it runs on a display of its own. */
async function launch({ pageCache = true, timeZone } = {}) {
  const display = spawn(xvfb, ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const server = spawn(driver, [`--port=${port}`], {
    env: {
      ...environmentIn(timeZone),
      DISPLAY: `:${`${number}`.trim()}`,
      GDK_BACKEND: 'x11',
      // With no graphics card, compositing takes nearly as much processor time as the tests.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
    stdio: 'ignore',
  });
  const kill = () => [server, display].forEach((child) => child.kill());
  process.once('exit', kill);

  async function request(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    // The driver never answers a script that a navigation cut short.
    const signal = AbortSignal.timeout(path.includes('/execute') ? 3_000 : 60_000);
    const response = await fetch(url, { method, signal, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await until(() => request('GET', '/status'));
  const { sessionId } = await request('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        timeouts: { script: 2_000 },
        'webkitgtk:browserOptions': { args: ['--automation', `--enable-page-cache=${pageCache}`] },
      },
    },
  });
  const call = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
  return {
    newPage: async () => webDriverPage(call),
    close: () => call('DELETE', '').finally(kill),
  };
}

export const webkit = { name: 'webkit', source: xvfb && driver, launch };
