// A desktop with Orca and a browser on it. It needs a display and a session bus of its own.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromium } from '../browsers/chromium.mjs';
import { firefox } from '../browsers/firefox.mjs';
import { until } from '../support/waiting.mjs';

/** Speech goes to no sound card, and Orca's log of it is written line by line. */
const SETTINGS = {
  '.libao': 'default_driver=null',
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"',
  '.local/share/orca/orca-customizations.py':
    'from orca import debug\ndebug.debugFile.reconfigure(line_buffering=True)',
};
/** Nothing tells when Orca has no more to say. */
const TIME_TO_SPEAK = 2500;

async function launch(engine, env) {
  const options = await { chromium, firefox }[engine].launchOptions();
  const args = engine === 'chromium' ? [...options.args, '--force-renderer-accessibility'] : [];
  return puppeteer.launch({ ...options, args, env, headless: false, defaultViewport: null });
}

export async function startDesktop(engine) {
  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  for (const [file, text] of Object.entries(SETTINGS)) {
    mkdirSync(dirname(join(home, file)), { recursive: true });
    writeFileSync(join(home, file), `${text}\n`);
  }
  const log = join(home, 'orca.log');
  // Orca is for the system's own Python.
  const PATH = `/usr/bin:${process.env.PATH}`;
  const env = {
    ...process.env,
    PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };
  const start = (program, ...given) => spawn(program, given, { env, stdio: 'ignore' });
  const spoken = () =>
    [...readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=|\{|$)/gm)].map(
      ([, words]) => words.trim(),
    );

  const programs = [start('openbox'), start('speech-dispatcher', '--run-single', '--timeout=0')];
  await sleep(1000);
  programs.push(start('orca', '--debug-file', log));
  await until(() => spoken().length);
  const browser = await launch(engine, env);
  const [page] = await browser.pages();

  /** Does something with the real keyboard or mouse, and returns all that Orca says of it. */
  async function hear(...command) {
    const before = spoken().length;
    execFileSync('xdotool', command);
    await sleep(TIME_TO_SPEAK);
    const heard = spoken().slice(before);
    console.log(`${command.at(-1)}: ${heard.join(' | ')}`);
    return heard;
  }

  return {
    async open(url) {
      await page.goto(url);
      await sleep(2 * TIME_TO_SPEAK);
      // A click gives the page the focus, and Control stops the reading of it.
      await hear('mousemove', '300', '250', 'click', '1', 'key', 'Control_L');
    },
    press: (key) => hear('key', key),
    type: (text) => hear('type', '--delay', '400', text),
    async stop() {
      await browser.close();
      for (const program of programs) program.kill('SIGKILL');
      await sleep(500);
      rmSync(home, { recursive: true, force: true });
    },
  };
}
