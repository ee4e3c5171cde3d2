import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import, beyond its own files and the registry. */
const LAYERS = {
  locales: [],
  core: ['locales'],
  international: ['core', 'libphonenumber-js'],
  form: ['lit'],
  elements: ['core', 'form', 'lit'],
};

const onlyImports = (layer, allowed) => {
  const folders = Object.keys(LAYERS).filter((name) => ![layer, ...allowed].includes(name));
  const message = 'Imports point one way: see docs/architecture.md.';
  const patterns = [
    { regex: `^(\\.\\./)+(${folders.join('|')})/`, message },
    { regex: `^(?!\\.|(${allowed.join('|')})(/|$))`, message },
  ];
  return {
    files: [`src/${layer}/**`],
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
