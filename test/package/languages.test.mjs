// A page loads its language, and its server often does not.
import { deepStrictEqual, equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { formatPhones } from 'phone-list-field/core';
import 'phone-list-field/international';

const tags = readdirSync('src/locales')
  .map((file) => file.replace('.ts', ''))
  .filter((tag) => tag !== 'index');
await Promise.all(tags.map((tag) => import(`phone-list-field/locales/${tag}`)));

const SERVER = `import { readFileSync } from 'node:fs';
  import { parsePhones } from 'phone-list-field/core';
  import 'phone-list-field/international';
  const posted = JSON.parse(readFileSync(0));
  console.log(JSON.stringify(posted.map(([text, options]) => parsePhones(text, options).value)));`;

function readWithNoLanguage(posted) {
  const input = JSON.stringify(posted);
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', SERVER], { input }),
  );
}

for (const [stored, country] of [
  ['74957221625;ext=12 79081271669'],
  ['79081271669 74957221625;ext=722162'],
  ['+442079460958;ext=12 +447400123456', 'GB'],
  ['+442079460958;ext=722162', 'GB'],
]) {
  it(`a server with no language reads ${stored} as each language shows it`, () => {
    const shown = tags.map((locale) => formatPhones(stored, { country, locale }));
    const values = readWithNoLanguage(shown.map((text) => [text, { country, extensions: true }]));
    deepStrictEqual(
      shown.filter((_, at) => values[at] !== stored),
      [],
    );
  });
}

it('a language keeps its own word where such a server reads it', () =>
  equal(formatPhones('74957221625;ext=12', { locale: 'de' }), '+7 495 722-16-25 Durchwahl 12'));
