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

// Safe to shorten: none is public, a DOM name in use, or shared with another script (core/plan.ts).
const INTERNAL_NAMES = new RegExp(
  `^(_\\$[A-Z]\\w*|${`affectsValue area attempt blurred box check customMessage describedBy distant
    doubtful edited entered errors finished flag forget gap heardOnPage internals invalidated local
    localLength piece place problem readFaults readValue reading shown shownErrors sync
    timing`.replace(/\s+/g, '|')})$`,
);

const minified = (credits) => ({
  name: 'minified',
  renderChunk: (code) =>
    minify(code, {
      ecma: 2020,
      compress: { passes: 2, unsafe_arrows: true },
      mangle: { properties: { regex: INTERNAL_NAMES, builtins: true } },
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
  output: {
    file,
    name,
    format: 'iife',
    extend: true,
    generatedCode: { preset: 'es2015', symbols: false },
  },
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
