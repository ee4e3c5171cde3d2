// A site for the auto script, whose files a test can hold back or refuse.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { beforeEach } from 'node:test';
import { installClock } from '../support/clock.js';
import { serve } from '../support/pages.mjs';

/** The scripts that were asked for, and what each must wait for. A gate that gives false refuses it. */
export const asked = [];
export const gates = {};
/** The address of each of those requests. */
export const addresses = [];
let body;
const server = () =>
  createServer(async ({ url }, response) => {
    const [path] = url.split('?');
    const headers = { 'cache-control': 'no-store', 'access-control-allow-origin': '*' };
    if (path === '/') {
      const policy = `script-src 'self' ${otherOrigin}; require-trusted-types-for 'script'`;
      const type = {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy,
      };
      return response.writeHead(200, { ...headers, ...type }).end(body);
    }
    const name = /^\/dist\/(.+)\.min\.js$/.exec(path)?.[1];
    if (name) asked.push(name);
    if (name) addresses.push(url);
    const isOpen = (await gates[name]) ?? true;
    const script = name ? await readFile(`.${path}`).catch(() => '') : path === '/spy.js' && SPY;
    response.writeHead(isOpen ? 200 : 503, { ...headers, 'content-type': 'text/javascript' });
    response.end((isOpen && script) || '');
  });
const SPY = `(${installClock})(); window.complaints = []; window.sent = [];
  console.error = console.warn = (line) => complaints.push(line);
  addEventListener('error', ({ message }) => complaints.push(message));
  document.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push([new FormData(event.target).get('p'), event.submitter?.id]);
    window.lastData = [...new FormData(event.target, event.submitter)].join(' ');
  });`;
export const [site, otherOrigin] = [await serve(server()), await serve(server())];

export const AUTO = 'phone-list-field.auto';
export const script = (name, origin = '') =>
  `<script type="module" src="${origin}/dist/${name}.min.js"></script>`;
export const form = (attributes) =>
  `<form><phone-list-field name="p" ${attributes}></phone-list-field><button id="a">A</button><button id="b">B</button></form>`;

export function holdBack(name) {
  let release;
  gates[name] = new Promise((resolve) => (release = resolve));
  return release;
}

export const state = () => {
  const { text, value, validationMessage } = document.querySelector('phone-list-field');
  return [text, value, validationMessage, window.complaints];
};
export const note = () =>
  document.querySelector('phone-list-field').shadowRoot.querySelector('#preview').innerText;

export function opener(tab) {
  beforeEach(() => {
    asked.length = addresses.length = 0;
    for (const name in gates) delete gates[name];
  });
  return async (markup, scripts = script(AUTO)) => {
    body = `<!doctype html><html lang="de-AT"><script src="/spy.js"></script>${scripts}${markup}`;
    await tab.open(site);
    await tab.sees(() => !document.querySelector(':not(:defined)'), true);
  };
}
export const change = (tab, attribute, value) =>
  tab.look(
    (...given) => document.querySelector('phone-list-field').setAttribute(...given),
    attribute,
    value,
  );
