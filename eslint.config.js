import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './build/no-import-circles.mjs';

/** What each folder of src/ may import, beyond its own files and the registry. */
const LAYERS = {
  locales: [],
  core: ['locales'],
  international: ['core', 'libphonenumber-js'],
  field: ['locales', 'core'],
  form: ['lit'],
  visitor: ['core', 'international', 'field', 'form'],
  elements: ['core', 'field', 'form', 'visitor', 'lit'],
  search: ['core', 'form', 'visitor'],
  auto: ['core', 'international', 'field', 'form', 'visitor', 'elements'],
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

const OF_PHONES = '/phone|country|picker|preview|notices|^tel$/i';

const barring = (message, selectors) => ({
  'no-restricted-syntax': ['error', ...selectors.map((selector) => ({ selector, message }))],
});

export default typescript.config(
  {
    ignores: [
      'dist',
      'coverage',
      '**/.next',
      '**/*.min.js',
      '**/.svelte-kit',
      'demo/sveltekit/build',
    ],
  },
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
    files: ['src/{core,field,international,locales}/**', 'src/registry.ts'],
    rules: { 'no-restricted-globals': ['error', ...Object.keys(globals.browser)] },
  },
  {
    // The rule above sees neither types nor members of `globalThis`.
    files: ['src/field/**'],
    rules: barring('The model has no DOM, clock or chance.', [
      'Identifier[name=/^(globalThis|Date|Promise|random)$/]',
      'TSTypeReference > Identifier[name=/^(HTML\\w*|(?!Field)\\w*Event|Element\\w*|Node|Document|Validity\\w*)$/]',
    ]),
  },
  {
    files: ['src/form/**'],
    rules: barring('The form layer knows nothing of phones: the field tells it, as in markup.ts.', [
      `Identifier[name=${OF_PHONES}]`,
      `PrivateIdentifier[name=${OF_PHONES}]`,
      `Literal[value=${OF_PHONES}]`,
      `TemplateElement[value.raw=${OF_PHONES}]`,
    ]),
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ['src/frameworks/**'],
    rules: { '@typescript-eslint/no-namespace': 'off' },
  },
);
