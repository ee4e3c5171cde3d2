import puppeteer from 'puppeteer-core';
import { environmentIn, findProgram } from './find.mjs';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const installed = findProgram(
  process.env.CHROME_PATH,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
);

async function launchOptions(timeZone) {
  if (installed)
    return { executablePath: installed, headless: true, args: FLAGS, env: environmentIn(timeZone) };
  // This makes the package unpack its copies of libnss3 and the like, which a bare system lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  return { executablePath, headless: 'shell', args: FLAGS, env: environmentIn(timeZone) };
}

export const chromium = {
  name: 'chromium',
  source: installed ?? (process.platform === 'linux' ? '@sparticuz/chromium' : undefined),
  launchOptions,
  launch: async ({ timeZone } = {}) => puppeteer.launch(await launchOptions(timeZone)),
};
