// Bundles the modules that tsc wrote to dist/ into classic scripts for plain pages.
import { readdirSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from 'terser';

const LIT = 'Lit: BSD-3-Clause, Google LLC';
const LIBPHONENUMBER = 'libphonenumber-js: MIT, @catamphetamine; metadata: Apache-2.0, Google';

/** Drops the layout of our own css`` templates, none of which holds quoted text. */
const compactStyles = {
  name: 'compact-styles',
  transform: (code) =>
    code.replace(/\bcss `[^`]*`/g, (css) =>
      css.replace(/\s*([`{};,])\s*|(:) /g, '$1$2').replaceAll(';}', '}'),
    ),
};

const withEveryCountry = {
  name: 'with-every-country',
  resolveId: (id) => (id === 'every-country' ? id : null),
  // The plan comes first, so that elements already in the page find it when they are defined.
  load: (id) =>
    id === 'every-country'
      ? "import './dist/international/index.js'; export * from './dist/index.js';"
      : null,
};

const minified = (credits) => ({
  name: 'minified',
  renderChunk: (code) =>
    minify(code, {
      ecma: 2020,
      compress: { passes: 2 },
      format: {
        // A classic script is decoded in the page's encoding, whatever that is.
        ascii_only: true,
        comments: false,
        preamble: credits && `/*! phone-list-field: MIT. ${credits} */`,
      },
    }),
});

const script = (input, file, credits, name) => ({
  input,
  output: { file, name, format: 'iife', extend: true, generatedCode: 'es2015' },
  // `lit` re-exports its template engine, which the elements do not use.
  treeshake: { moduleSideEffects: (id) => !/lit-(html|element)/.test(id) },
  plugins: [
    withEveryCountry,
    nodeResolve({ browser: true, ignoreSideEffectsForRoot: true }),
    compactStyles,
    minified(credits),
  ],
});

const languages = readdirSync('src/locales')
  .map((file) => file.replace('.ts', ''))
  .filter((name) => !['index', 'en', 'ru'].includes(name));

export default [
  script('dist/index.js', 'dist/phone-list-field.min.js', LIT, 'PhoneList'),
  script(
    'every-country',
    'dist/phone-list-field.international.min.js',
    `${LIT}. ${LIBPHONENUMBER}`,
    'PhoneList',
  ),
  ...languages.map((tag) => script(`dist/locales/${tag}.js`, `dist/locales/${tag}.min.js`)),
];
