import puppeteer from 'puppeteer-core';
import { environmentIn, findProgram } from './find.mjs';

const source = findProgram(
  process.env.FIREFOX_PATH,
  'firefox-esr',
  'firefox',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
);

const launchOptions = (timeZone) => ({
  env: environmentIn(timeZone),
  browser: 'firefox',
  // No test listens to requests here, and reporting each module costs a quarter of the time.
  networkEnabled: false,
  executablePath: source,
  extraPrefsFirefox: {
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  },
});

export const firefox = {
  name: 'firefox',
  source,
  launchOptions,
  launch: ({ timeZone } = {}) => puppeteer.launch(launchOptions(timeZone)),
};
