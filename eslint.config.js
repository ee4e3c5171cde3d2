import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './build/no-import-circles.mjs';

/** What each folder of src/ may import, beyond its own files and the registry. */
const LAYERS = {
  locales: [],
  core: ['locales'],
  international: ['core', 'libphonenumber-js'],
  form: ['lit'],
  visitor: ['core', 'international'],
  elements: ['core', 'form', 'visitor', 'lit'],
  auto: ['core', 'international', 'form', 'elements'],
};

const onlyImports = (layer, allowed, inner = { files: '**', barred: [] }) => {
  const folders = Object.keys(LAYERS).filter((name) => ![layer, ...allowed].includes(name));
  const message = 'Imports point one way: see docs/architecture.md.';
  const patterns = [
    { regex: `^(\\.\\./)+(${folders.join('|')})/`, message },
    ...inner.barred.map((name) => ({ regex: `/${name}`, message })),
    { regex: `^(?!\\.|(${allowed.join('|')})(/|$))`, message },
  ];
  return {
    files: [`src/${layer}/${inner.files}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
};

export default typescript.config(
  { ignores: ['dist', 'coverage', '**/.next'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    // The .mjs tests send functions to a page.
    files: ['demo/public/**', 'demo/django/**', 'demo/frameworks/unit-tests/**', 'test/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
  },
  ...Object.entries(LAYERS).map(([layer, allowed]) => onlyImports(layer, allowed)),
  // The entry point that turns on `country` brings the picker with it.
  onlyImports('international', [...LAYERS.international, 'visitor'], {
    files: 'regional.ts',
    barred: [],
  }),
  onlyImports('elements', LAYERS.elements, { files: '**', barred: ['visitor/(?!kit)'] }),
  onlyImports('core', LAYERS.core, {
    files: '{scan,read,plans}/**',
    barred: ['suggest/', 'list.js'],
  }),
  {
    files: ['src/**/*.ts'],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'local/no-import-circles': 'error' },
  },
  {
    // These run on servers too, so they may name nothing beyond the language itself.
    files: ['src/{core,international,locales}/**', 'src/registry.ts'],
    rules: { 'no-restricted-globals': ['error', ...Object.keys(globals.browser)] },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ['src/frameworks/**'],
    rules: { '@typescript-eslint/no-namespace': 'off' },
  },
);
