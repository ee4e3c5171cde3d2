import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from 'terser';
import builds from '../../rollup.config.mjs';

/** A module belongs to the first part that fits its path. */
const PARTS = {
  'metadata and examples': /libphonenumber-js\/[^/]*\.json\.js/,
  'libphonenumber-js': /libphonenumber-js/,
  Lit: /node_modules/,
  'international plan': /dist\/international/,
  'picker and time zones': /dist\/visitor/,
  suggestions: /core\/suggest/,
  reading: /core\/read/,
  scanning: /core\/scan/,
  'default plan, public functions': /dist\/core/,
  'English and Russian': /dist\/locales/,
  'form layer': /dist\/form/,
  model: /dist\/field/,
  elements: /dist/,
};

const partOf = (path) =>
  Object.keys(PARTS).find((part) => PARTS[part].test(path.replaceAll('\\', '/')));
const gzipped = (modules) =>
  gzipSync(modules.map(({ code }) => code).join(''), { level: 9 }).length;

/** A script's modules with short names. Terser's other steps would move code between them. */
async function modulesOf(file) {
  const build = builds.find(({ output }) => output.file === file);
  const plugins = build.plugins.filter(({ name }) => name !== 'minified');
  const bundle = await rollup({ input: build.input, plugins, logLevel: 'silent' });
  const [{ modules }] = (await bundle.generate(build.output)).output;
  const rendered = Object.entries(modules).filter(([, { code }]) => code);
  const marked = rendered.map(([, { code }]) => `NEXT_MODULE();${code}`).join('\n');
  const { code } = await minify(marked, {
    toplevel: true,
    compress: false,
    format: { ascii_only: true, comments: false },
  });
  const codes = code.split('NEXT_MODULE();').slice(1);
  return rendered.map(([path], at) => ({ part: partOf(path), code: codes[at] }));
}

/** How many gzipped bytes the international script would lose with each of its parts. */
export async function sizes() {
  const modules = await modulesOf('dist/phone-list-field.international.min.js');
  const without = (part) => gzipped(modules.filter((module) => module.part !== part));
  console.table(
    Object.keys(PARTS).map((part) => ({ part, 'gzip bytes': gzipped(modules) - without(part) })),
  );
}
