import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { serve } from '../support/pages.mjs';

const TYPES = { js: 'text/javascript', css: 'text/css' };
const files = new Map();

/** Serves the files added below and those in node_modules. A POST gets its own body back. */
const site = await serve(
  createServer(async (request, response) => {
    const [path] = request.url.split('?');
    const type = TYPES[path.split('.').at(-1)] ?? 'text/html';
    const fromDisk = () =>
      readFile(new URL(`node_modules${path}`, import.meta.url)).catch(() => undefined);
    const body =
      request.method === 'POST' ? await text(request) : (files.get(path) ?? (await fromDisk()));
    const status = body === undefined ? 404 : 200;
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
  }),
);

/** Adds a file, and returns its address. */
export function add(extension, body) {
  const path = `/file-${files.size}.${extension}`;
  files.set(path, body);
  return site + path;
}

export const script = (path) => `<script defer src="${path}"></script>`;
export const FIELD_SCRIPT = script('/phone-list-field/dist/phone-list-field.min.js');

/** Adds a page that keeps its errors and warnings in `window.complaints`. */
export const page = (head, body) =>
  add(
    'html',
    `<!doctype html><html lang="en"><head><script>
      window.complaints = [];
      console.error = console.warn = (...parts) => complaints.push(parts.join(' '));
      addEventListener('error', ({ message }) => complaints.push(message));
    </script>${head}</head><body>${body}</body></html>`,
  );

export const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    bundle: true,
    write: false,
    jsx: 'automatic',
    // The package is a link to this checkout, and must find React here.
    preserveSymlinks: true,
    ...options,
  }).outputFiles[0].text;
