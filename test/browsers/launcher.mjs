import { chromeLauncher } from '@web/test-runner-chrome';

/** Runs the test runner's pages, one after another, in one tab of any engine. */
function oneTabLauncher({ name, launch }) {
  let browser, page, current;
  return {
    name,
    // Tells the runner's commands that getPage() has Puppeteer's keyboard and mouse.
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => current?.id === id,
    getBrowserUrl: () => current?.url,
    async startSession(id, url) {
      current = { id, url };
      browser ??= await launch();
      page ??= await browser.newPage();
      await page.goto(url);
    },
    async stopSession() {
      current = undefined;
      return {};
    },
    stop: () => browser?.close(),
  };
}

/** Chromium has a launcher of its own, which also gathers coverage. */
export async function launcherFor(engine) {
  if (engine.name !== 'chromium') return oneTabLauncher(engine);
  return chromeLauncher({
    launchOptions: { ...(await engine.launchOptions()), networkEnabled: false },
    concurrency: 1,
  });
}
