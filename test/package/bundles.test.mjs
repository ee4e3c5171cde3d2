import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
const DEFAULT = read('dist/phone-list-field.min.js');
const ONE_COUNTRY =
  read('dist/phone-list-field.regional.min.js') + read('dist/countries/us.min.js');
const INTERNATIONAL = read('dist/phone-list-field.international.min.js');

/** The packages that an application's bundler would take in for these entry points. */
function packagesBehind(...entries) {
  const contents = entries.map((entry) => `export * from 'phone-list-field${entry}';`).join('');
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).flatMap(
    (file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? [],
  );
}

for (const [name, script, budget] of [
  ['default', DEFAULT, 69_900],
  ['one-country', ONE_COUNTRY, 99_000],
  ['international', INTERNATIONAL, 135_500],
  [
    'German auto',
    ['phone-list-field.auto', 'countries/de', 'locales/de']
      .map((name) => read(`dist/${name}.min.js`))
      .join(''),
    102_000,
  ],
  ['search', read('dist/country-search.min.js'), 10_300],
  ['list', read('dist/phone-list.min.js'), 14_900],
]) {
  it(`the ${name} script is within ${budget} bytes, gzipped`, (context) => {
    const { length } = gzipSync(script, { level: 9 });
    context.diagnostic(`${length} bytes`);
    ok(length <= budget, `${length} bytes`);
  });
}

it('the scripts are ASCII, so that no server’s charset can garble them', () => {
  const scripts = readdirSync(new URL('../../dist', import.meta.url), { recursive: true }).filter(
    (file) => file.endsWith('.min.js'),
  );
  ok(scripts.length > 200);
  deepStrictEqual(
    scripts.filter((file) => /[^\p{ASCII}]/u.test(read(`dist/${file}`))),
    [],
  );
});

it('only the international script holds anything of libphonenumber-js, the time zones or the picker', () => {
  const marks = [
    'country_calling_codes',
    'countryCallingCode',
    'FIXED_LINE',
    'libphonenumber',
    'Reykjavik',
    '#picker',
  ];
  deepStrictEqual(
    marks.filter((mark) => INTERNATIONAL.includes(mark)),
    marks,
  );
  deepStrictEqual(
    marks.filter((mark) => DEFAULT.includes(mark)),
    [],
  );
});

it('only the international entry imports libphonenumber-js, and the core imports nothing', () => {
  ok(!packagesBehind('', '/elements', '/locales/de').includes('libphonenumber-js'));
  deepStrictEqual(new Set(packagesBehind('/international')), new Set(['libphonenumber-js']));
  deepStrictEqual(packagesBehind('/core'), []);
});

it('the package has these entry points', () => {
  deepStrictEqual(Object.keys(JSON.parse(read('package.json')).exports), [
    ...[
      '.',
      './elements',
      './core',
      './international',
      './countries/*',
      './country-search',
      './locales/*',
      './locales/index',
    ],
    ...[
      './react',
      './vue',
      './svelte',
      './dist/*.min.js',
      './custom-elements.json',
      './package.json',
    ],
  ]);
});

it('can be imported where there is no DOM', async () => {
  equal(typeof document, 'undefined');
  const { formatPhones, PhoneListField } = await import('phone-list-field');
  equal(formatPhones('79081271669'), '+7 908 127-16-69');
  equal(PhoneListField.formAssociated, true);
});

it('the manifest and the reference name every attribute', async () => {
  const { PhoneList, PhoneListField } = await import('phone-list-field/elements');
  const { modules } = JSON.parse(read('custom-elements.json'));
  const declarations = modules.flatMap(({ declarations }) => declarations);
  const reference = read('docs/reference.md');
  for (const element of [PhoneList, PhoneListField]) {
    const { attributes } = declarations.find(({ name }) => name === element.name);
    const own = element.observedAttributes.filter(
      (name) => !/^(aria-|id$|lang$|defaultvalue$)/.test(name),
    );
    deepStrictEqual(
      own.filter((name) => !attributes.some((one) => one.name === name)),
      [],
    );
    deepStrictEqual(
      own.filter((name) => !reference.includes(`\`${name}\``)),
      [],
    );
  }
});

describe('the picker', () => {
  function bundleOf(entries, settings) {
    const contents = entries
      .map(
        (entry, at) =>
          `import * as all${at} from 'phone-list-field${entry}'; console.log(all${at});`,
      )
      .join('');
    const stdin = { contents, resolveDir: '.' };
    return buildSync({ stdin, bundle: true, write: false, external: ['react'], ...settings })
      .outputFiles[0].text;
  }
  const DOM_CODE = /#picker|Reykjavik|document\.|CSSStyleSheet|ResizeObserver/;

  for (const data of ['/countries/de', '/countries/ca', '/international']) {
    it(`is not in a server’s bundle of /core and ${data}, which still reads`, () => {
      for (const settings of [{ platform: 'node' }, { conditions: ['worker'] }]) {
        const bundle = bundleOf(['/core', data], settings);
        equal(DOM_CODE.exec(bundle)?.[0], undefined);
        const modules = [];
        runInNewContext(bundle, { console: { log: (all) => modules.push(all) } });
        const [country, text] = data.endsWith('ca')
          ? ['CA', '+15062345678']
          : ['DE', '+493012345678'];
        equal(modules[0].parsePhones(text, { country }).value, text);
      }
    });

    it(`comes with ${data} in a browser’s`, () => {
      for (const platform of ['browser', 'neutral'])
        ok(bundleOf([data], { platform }).includes('#picker'));
    });
  }

  for (const entry of ['', '/elements', '/react', '/vue', '/svelte']) {
    it(`comes with phone-list-field${entry} only in Node, for the DOM of a unit test`, () => {
      const hasPicker = (platform) => bundleOf([entry], { platform }).includes('#picker');
      deepStrictEqual([hasPicker('node'), hasPicker('browser')], [true, false]);
    });

    it(`changes no export of phone-list-field${entry}`, () => {
      const [inNode, inBrowser] = ['node', 'browser'].map((platform) => {
        const stdin = { contents: `export * from 'phone-list-field${entry}';`, resolveDir: '.' };
        const settings = {
          stdin,
          platform,
          bundle: true,
          write: false,
          format: 'esm',
          metafile: true,
          external: ['react'],
        };
        return Object.values(buildSync(settings).metafile.outputs)[0].exports;
      });
      deepStrictEqual(inNode, inBrowser);
    });
  }
});
