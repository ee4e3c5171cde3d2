// Plays a visit in Chromium, with real keys and clicks, and notes what the page sees after each step.
/* global probe */
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '../browsers/chromium.mjs';
import { until } from '../support/waiting.mjs';
import { startSite } from './site.mjs';

const LONGEST_TAB_ORDER = 12;
const PAUSE = 1500;
const PROFILE = {
  NAME_FULL: 'Anna Example',
  EMAIL_ADDRESS: 'anna@example.com',
  ADDRESS_HOME_CITY: 'Springfield',
};

/** The Chromium that comes as a package has no autofill. */
export const hasAutofill = !chromium.source.startsWith('@');

/** The steps that a visit can take. One may return more that it has seen. */
function stepsOn(page, session, site, settle) {
  const withField = (script, ...given) => page.$eval('phone-list-field', script, ...given);
  const centreOf = (name) =>
    page.$eval(`[data-name=${name}]`, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
  const click = async (name) => page.mouse.click(...(await centreOf(name)));

  async function load(navigate) {
    site.startPage();
    await navigate();
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));
  }

  async function press(chord) {
    const [key, modifier] = chord.split('+').reverse();
    if (modifier) await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    if (modifier) await page.keyboard.up(modifier);
  }

  return {
    open: () => load(() => page.goto(site.url)),
    async back() {
      await page.goto(`${site.url}/away`);
      await load(() => page.goBack());
    },
    press,
    click,
    async type(text) {
      await withField((field) => (field.focus(), field.select()));
      await page.keyboard.type(text);
    },
    async append(text) {
      await withField((field) => (field.focus(), field.setSelectionRange(1e6, 1e6)));
      await page.keyboard.sendCharacter(text);
    },
    async pick(country) {
      const list = await page.$('phone-list-field >>> select');
      // The list is whole once it has been reached.
      await list?.focus();
      await list?.select(country);
    },
    async autofill(country, number) {
      if (!hasAutofill) return;
      const values = { ...PROFILE, ADDRESS_HOME_COUNTRY: country, PHONE_HOME_WHOLE_NUMBER: number };
      const fields = Object.entries(values).map(([name, value]) => ({ name, value }));
      await click('person');
      const fieldId = await (await page.$('#person')).backendNodeId();
      // The browser takes a moment to notice a form.
      await until(async () => {
        await session.send('Autofill.trigger', { fieldId, address: { fields } });
        await settle();
        return page.$eval('#person', ({ value }) => value);
      });
    },
    pause: () => page.evaluate((duration) => probe.pause(duration), PAUSE),
    'data arrives': () => site.letSlowDataThrough(),
    async 'data arrives during a click'(name) {
      await page.mouse.move(...(await centreOf(name)));
      await page.mouse.down();
      site.letSlowDataThrough();
      await settle();
      await page.mouse.up();
    },
    'script sets': (name, value) =>
      withField((field, ...given) => void Reflect.set(field, ...given), name, value),
    'script calls': (name) => withField((field, method) => void field[method](), name),
    'script fills a token': () =>
      page.$eval(
        '[data-name=token]',
        (token) => void token.dispatchEvent(new Event('input', { bubbles: true })),
      ),
    async 'tab through'() {
      await page.focus('[data-name=city]');
      const tabOrder = [];
      while (tabOrder.at(-1) !== 'save' && tabOrder.length < LONGEST_TAB_ORDER) {
        await press('Tab');
        tabOrder.push(await page.evaluate(() => probe.focused()));
      }
      return { tabOrder };
    },
  };
}

/** Returns a function that counts the scripts which the page has asked for, and not yet got. */
function watchRequests(page) {
  const unanswered = new Set();
  page.on('request', (request) => request.resourceType() === 'script' && unanswered.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => unanswered.delete(request));
  page.on('framenavigated', () => unanswered.clear());
  return () => unanswered.size;
}

export async function startPlayer() {
  const [browser, site] = await Promise.all([chromium.launch(), startSite()]);
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  const countUnanswered = watchRequests(page);

  /** `patience` is a further wait after each step, in milliseconds. */
  async function play(visit, folder, patience = 0) {
    /** Waits until the page has taken in all that it asked for, but for data that is slow. */
    async function settle() {
      for (let busyRounds = 1; busyRounds > 0; busyRounds--) {
        if (patience) await sleep(patience);
        await page.evaluate(() => probe.settle());
        // A file that has come still has to run, and may then ask for another.
        if (site.deliver() || countUnanswered() > site.countWaiting()) busyRounds = 3;
      }
    }

    // Opening the address that the tab is at would be a reload.
    await page.goto(`${site.url}/away`);
    site.host(folder, visit);
    await page.emulateTimezone(visit.zone);
    const steps = stepsOn(page, session, site, settle);
    const trace = [];
    for (const [name, ...given] of visit.steps) {
      const { tabOrder } = (await steps[name](...given)) ?? {};
      await settle();
      trace.push({ tabOrder, ...(await page.evaluate(() => probe.look())) });
    }
    return trace;
  }

  return { play, stop: () => (site.stop(), browser.close()) };
}
