import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import tailwind from '@tailwindcss/postcss';
import { build } from 'esbuild';
import svelte from 'esbuild-svelte';
import postcss from 'postcss';
import vue from 'unplugin-vue/esbuild';

const folder = fileURLToPath(new URL('examples', import.meta.url));
export const examples = readdirSync(folder).filter((name) => extname(name));
/** In these the page sets `country`. With `?picker` they have the picker too. */
export const countryExamples = readdirSync(`${folder}/countries`).map(
  (name) => `countries/${name}`,
);

/** How each framework puts `Example` into `main`. */
const MOUNT = {
  '.tsx': `import { createElement, StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(main).render(createElement(StrictMode, null, createElement(Example)));`,
  '.vue': `import { createApp } from 'vue'; createApp(Example).mount(main);`,
  '.svelte': `import { mount } from 'svelte'; mount(Example, { target: main });`,
  '.ts': `import { provideZonelessChangeDetection } from '@angular/core';
    import { bootstrapApplication } from '@angular/platform-browser';
    bootstrapApplication(Example, { providers: [provideZonelessChangeDetection()] });`,
};

async function bundle(example) {
  const type = extname(example);
  // Angular's templates are compiled in the browser here, which spares the examples its CLI.
  const contents = `${type === '.ts' ? "import '@angular/compiler';" : ''}
    import Example from './${example}';
    const main = document.querySelector('main');
    ${MOUNT[type]}`;
  const isCustomElement = (tag) => tag.startsWith('phone-list');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    // The package is a link to this checkout, and must find React here.
    preserveSymlinks: true,
    write: false,
    plugins: [
      svelte(),
      vue({ sourceMap: false, template: { compilerOptions: { isCustomElement } } }),
    ],
  });
  return outputFiles[0].text;
}

const checkout = fileURLToPath(new URL('checkout', import.meta.url));

async function checkoutStyles() {
  const from = `${checkout}/styles.css`;
  return (await postcss([tailwind()]).process(readFileSync(from, 'utf8'), { from })).css;
}

/** Node 20 cannot import TypeScript by itself. */
async function checkoutServer() {
  const settings = { bundle: true, format: 'esm', platform: 'node', write: false };
  const { outputFiles } = await build({ entryPoints: [`${checkout}/place-order.ts`], ...settings });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Bundles every example, and serves each on a page named after its file. */
export async function createExampleServer(all = [...examples, ...countryExamples]) {
  const head =
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Examples</title>';
  const links = ['checkout', ...all]
    .map((example) => `<li><a href="/${example}">${example}</a>`)
    .join('');
  const files = new Map([['/', ['text/html', `${head}<ul>${links}</ul>`]]]);
  for (const example of all) {
    // On a line of its own, the model's text cannot push the buttons about.
    const style = '<style>output { display: block; min-height: 2em }</style>';
    const page = `${head}${style}<main></main><script type="module" src="/${example}.js"></script>`;
    files.set(`/${example}`, ['text/html', page]);
    files.set(`/${example}.js`, ['text/javascript', await bundle(example)]);
  }
  files.set('/checkout', [
    'text/html',
    `${head}<link rel="stylesheet" href="/checkout.css"><main></main><script type="module" src="/checkout.js"></script>`,
  ]);
  files.set('/checkout.js', ['text/javascript', await bundle('../checkout/Checkout.tsx')]);
  files.set('/checkout.css', ['text/css', await checkoutStyles()]);
  const { placeOrder } = await checkoutServer();

  return createServer(async (request, response) => {
    const { url } = request;
    if (url === '/order')
      return response.end(JSON.stringify(placeOrder(await json(request).catch(() => null))));
    const [type, body] = files.get(url.split('?')[0]) ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
}
