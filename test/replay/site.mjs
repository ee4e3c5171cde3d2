// Serves one visit from one build. Data comes only when the visit lets it, so that no race decides.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { listen } from '../support/waiting.mjs';
import { pageOf } from './pages.mjs';

const FETCHED = /^\/dist\/(countries|locales)\/([^.]+)\.min\.js$/;

export async function startSite() {
  let folder, visit, isSlow;
  let waiting = [];

  const isHomeData = (name) => name === visit.options.country?.toLowerCase();
  const isLate = ({ kind, name }) =>
    isSlow && kind === 'countries' && (visit.data === 'all is slow' || !isHomeData(name));
  const isMissing = ({ kind, name }) =>
    visit.data === 'only home and world' &&
    kind === 'countries' &&
    name !== 'world' &&
    !isHomeData(name);

  async function answer({ url }, response) {
    const send = (status, type, body) =>
      response
        .writeHead(status, { 'content-type': `text/${type}`, 'cache-control': 'no-cache' })
        .end(body);
    if (url === '/') return send(200, 'html', pageOf(visit));
    if (url === '/away') return send(200, 'html', 'Away');
    const [path, query] = url.split('?');
    const [, kind, name] = (query !== 'at-once' && FETCHED.exec(path)) || [];
    const file = path === '/probe.js' ? new URL('probe.js', import.meta.url) : join(folder, path);
    if (kind) await new Promise((release) => waiting.push({ kind, name, release }));
    const script = !isMissing({ kind, name }) && (await readFile(file, 'utf8').catch(() => ''));
    send(script ? 200 : 404, 'javascript', script || '');
  }

  const server = createServer(answer);
  return {
    url: await listen(server),
    stop: () => server.close().closeAllConnections(),

    host(...given) {
      [folder, visit] = given;
      this.startPage();
    },

    /** Slow data is slow again on each new page. */
    startPage() {
      for (const { release } of waiting.splice(0)) release();
      isSlow = visit.data.endsWith('slow');
    },

    letSlowDataThrough: () => (isSlow = false),

    /** How many requests are not answered yet. */
    countWaiting: () => waiting.length,

    /** Answers the requests that are not slow, and returns whether there were any. */
    deliver() {
      const due = waiting.filter((one) => !isLate(one));
      waiting = waiting.filter(isLate);
      for (const { release } of due) release();
      return due.length > 0;
    },
  };
}
