import { chromium } from './chromium.mjs';
import { firefox } from './firefox.mjs';
import { webkit } from './webkit.mjs';

const ALL = [chromium, firefox, webkit];

function required(name) {
  const engine = ALL.find((one) => one.name === name);
  if (!engine?.source) throw new Error(`BROWSERS asks for ${name}, which was not found`);
  return engine;
}

/** The engines that BROWSERS names, none of which may be missing; else those that are here. */
export const engines =
  process.env.BROWSERS?.split(',').map(required) ?? ALL.filter(({ source }) => source);

if (!engines.length) throw new Error('No browser found. Install Chrome, or set CHROME_PATH.');

export const describeEngines = () =>
  ALL.map((engine) => `${engine.name}: ${engines.includes(engine) ? engine.source : 'not used'}`);
