// Bundles the modules that tsc wrote to dist/: into scripts for plain pages, and for require().
import { readdirSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from 'terser';
import { packedMetadata } from './build/metadata.mjs';

const LIT = 'Lit: BSD-3-Clause, Google LLC';
const LIBPHONENUMBER = `${LIT}. libphonenumber-js: MIT, @catamphetamine`;

/** Drops the layout of our own css`` templates, none of which holds quoted text. */
const compactStyles = {
  name: 'compact-styles',
  transform: (code) =>
    code.replace(/\bcss `[^`]*`/g, (css) =>
      css.replace(/\s*([`{};,])\s*|(:) /g, '$1$2').replaceAll(';}', '}'),
    ),
};

/** An entry that only imports some of our modules, in order. */
const importing = (modules) => ({
  name: 'importing',
  resolveId: (id) => (id === 'entry' ? id : null),
  load: (id) =>
    id === 'entry' ? modules.map((name) => `import './dist/${name}.js';`).join('') : null,
});

/**
 * Chromium then compiles the whole script on another thread while it is still arriving. Otherwise
 * each function holds up the page when it is first called.
 */
const COMPILE_AHEAD = '//# allFunctionsCalledOnLoad\n';

const minified = (credits, module) => ({
  name: 'minified',
  renderChunk: (code) =>
    minify(code, {
      module,
      ecma: 2020,
      compress: { passes: 2, unsafe_arrows: true },
      format: {
        // A classic script is decoded in the page's encoding. Chromium may decode a module in its header's.
        ascii_only: true,
        // These tell a bundler to leave our import() alone.
        comments: /webpackIgnore|@vite-ignore/,
        preamble:
          credits &&
          `${module ? COMPILE_AHEAD : ''}/*! phone-list-field: MIT. ${credits}. See LICENSES.txt */`,
      },
    }),
});

const script = (name, modules, credits, format = 'iife') => ({
  input: 'entry',
  output: {
    file: `dist/${name}.min.js`,
    format,
    generatedCode: { preset: 'es2015', symbols: false },
  },
  plugins: [
    importing(modules),
    nodeResolve({ browser: true, ignoreSideEffectsForRoot: true }),
    packedMetadata,
    compactStyles,
    minified(credits, format === 'es'),
  ],
});

const languages = readdirSync('src/locales').map((file) => `locales/${file.replace('.ts', '')}`);
const optIn = languages.filter((name) => !/\/(index|en|ru)$/.test(name));

/** The types are those of the modules. Beside this package.json they count as CommonJS. */
const withTypes = {
  name: 'with-types',
  generateBundle() {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    emit('package.json', '{ "type": "commonjs" }\n');
    for (const file of readdirSync('dist', { recursive: true })) {
      const name = file.replaceAll('\\', '/');
      if (/^(core|locales)\/.*\.d\.ts$/.test(name)) emit(name, readFileSync(`dist/${name}`));
    }
    emit('international/index.d.ts', 'export {};\n');
  },
};

const commonJs = {
  input: Object.fromEntries(
    ['core/index', 'international/index', 'international/without-picker', ...languages].map(
      (name) => [name, `dist/${name}.js`],
    ),
  ),
  external: /^libphonenumber-js/,
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    exports: 'named',
    preserveModules: true,
    paths: { 'libphonenumber-js/core/es6': 'libphonenumber-js/core' },
  },
  plugins: [withTypes],
};

export default [
  script('phone-list-field', ['script'], LIT),
  // The plan comes first, so that elements already in the page find it when they are defined.
  script(
    'phone-list-field.regional',
    ['international/regional', 'visitor/fetch-search', 'script'],
    LIBPHONENUMBER,
  ),
  script(
    'phone-list-field.international',
    ['international/index', 'visitor/fetch-search', 'script'],
    `${LIBPHONENUMBER}; metadata: Apache-2.0, Google`,
  ),
  script(
    'phone-list-field.auto',
    ['international/regional', 'auto/supplier', 'script'],
    LIBPHONENUMBER,
    'es',
  ),
  script('countries/world', ['international/world'], 'Metadata: Apache-2.0, Google'),
  script('country-search', ['search/index'], 'Names: Unicode CLDR'),
  script('phone-list', ['list-script'], LIT),
  ...optIn.map((name) => script(name, [name])),
  commonJs,
];
