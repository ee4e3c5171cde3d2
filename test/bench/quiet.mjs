import { setTimeout as sleep } from 'node:timers/promises';

const STEP = 150;
/** The share of one core under which the browser counts as idle. */
const IDLE = 0.1;
const MOST_STEPS = 60;

/** A new window keeps the browser busy for about a second, which would be timed as the subject's. */
export async function untilQuiet(browser) {
  const session = await browser.target().createCDPSession();
  async function busyMilliseconds() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }
  let before = await busyMilliseconds();
  for (let step = 0; step < MOST_STEPS; step++) {
    await sleep(STEP);
    const now = await busyMilliseconds();
    // The sum falls when a process ends.
    if (now >= before && now - before < STEP * IDLE) return session.detach();
    before = now;
  }
  throw new Error('The browser never went idle');
}
