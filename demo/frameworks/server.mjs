import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import svelte from 'esbuild-svelte';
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

/** Bundles every example, and serves each on a page named after its file. */
export async function createExampleServer() {
  const head = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Examples</title>';
  const all = [...examples, ...countryExamples];
  const links = all.map((example) => `<li><a href="/${example}">${example}</a>`).join('');
  const files = new Map([['/', ['text/html', `${head}<ul>${links}</ul>`]]]);
  for (const example of all) {
    // On a line of its own, the model's text cannot push the buttons about.
    const style = '<style>output { display: block; min-height: 2em }</style>';
    const page = `${head}${style}<main></main><script type="module" src="/${example}.js"></script>`;
    files.set(`/${example}`, ['text/html', page]);
    files.set(`/${example}.js`, ['text/javascript', await bundle(example)]);
  }
  return createServer(({ url }, response) => {
    const [type, body] = files.get(url.split('?')[0]) ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
}
