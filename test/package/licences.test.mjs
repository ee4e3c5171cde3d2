import { deepStrictEqual, match, ok } from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { buildSync } from 'esbuild';

const notices = readFileSync('dist/LICENSES.txt', 'utf8');
const holds = (file) => notices.includes(readFileSync(file, 'utf8').trim());

it('dist/ has our licence, and every licence of each package that is in its scripts', () => {
  const { metafile } = buildSync({
    entryPoints: ['dist/script.js', 'dist/international/index.js'],
    outdir: 'unwritten',
    bundle: true,
    write: false,
    metafile: true,
  });
  const bundled = Object.keys(metafile.inputs).flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  ok(bundled.some((folder) => folder.endsWith('/lit-html')));
  const licences = [
    ...new Set(bundled),
    'node_modules/countries-and-timezones',
    'node_modules/cldr-core',
    '.',
  ].flatMap((folder) =>
    readdirSync(folder).flatMap((file) => (/^licen[cs]e/i.test(file) ? `${folder}/${file}` : [])),
  );
  deepStrictEqual(
    licences.filter((file) => !holds(file)),
    [],
  );
});

it('it says that the metadata is changed, and where the time zones are from', () => {
  match(notices, /changed the metadata\. It is trimmed/);
  match(notices, /IANA Time Zone Database/);
});
