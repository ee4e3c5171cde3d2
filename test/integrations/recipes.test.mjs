// The recipes of docs/servers.md, run on what the element posts. LIBPHONENUMBER_JAR names Google's library for Java.
import { deepStrictEqual } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, before, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inOneEngine } from '../support/pages.mjs';
import { page, script } from './site.mjs';

const cwd = fileURLToPath(new URL('../../demo/servers', import.meta.url));
const jar = process.env.LIBPHONENUMBER_JAR ?? '/usr/share/java/libphonenumber.jar';
const classes = mkdtempSync(join(tmpdir(), 'recipes-'));
after(() => rmSync(classes, { recursive: true }));

/** Each reads lines of a country, a tab and what was posted, and prints stored text or "refused". */
const RUNNERS = {
  Python: [
    process.env.PYTHON ?? 'python3',
    '-Bc',
    `import sys, phones
for line in sys.stdin:
    country, posted = line.rstrip("\\n").split("\\t")
    stored = phones.stored_text(posted, country)
    print("refused" if stored is None else stored)`,
  ],
  Java: ['java', '-cp', jar + delimiter + classes, 'Run'],
  PHP: [
    'php',
    '-r',
    `require 'phones.php'; while ($line = fgets(STDIN)) echo stored_text(explode("\\t", rtrim($line, "\\n"))[1]) ?? 'refused', "\\n";`,
  ],
};
writeFileSync(
  join(classes, 'Run.java'),
  `class Run { public static void main(String[] none) {
    for (var lines = new java.util.Scanner(System.in); lines.hasNextLine(); ) {
      var parts = lines.nextLine().split("\\t", -1);
      System.out.println(java.util.Objects.requireNonNullElse(Phones.storedText(parts[1], parts[0]), "refused"));
    } } }`,
);
execFileSync('javac', ['-cp', jar, '-d', classes, 'Phones.java', join(classes, 'Run.java')], {
  cwd,
});

const form = (attributes) => `<form method="post" novalidate>
  <phone-list-field country="GB" country-picker visitor-country="none" country-name="phone_country" extensions ${attributes}>
  <input slot="input" name="phone" type="tel"></phone-list-field></form>`;
const WITH_SCRIPT = script('/phone-list-field/dist/phone-list-field.international.min.js');

/** What is typed where, what a server with the library stores, and what one without it does. */
const VISITS = [
  [WITH_SCRIPT, '', '07400-123456', '+447400123456'],
  [WITH_SCRIPT, '', '020 7946 0958 x12, 0033 6 12 34 56 78', '+442079460958;ext=12 +33612345678'],
  [WITH_SCRIPT, 'chosen-country="IT"', '02 1234 5678', '+390212345678'],
  [WITH_SCRIPT, '', '', ''],
  [WITH_SCRIPT, 'chosen-country="FR"', '07400 123456', 'refused'],
  [WITH_SCRIPT, 'chosen-country="DE"', '030 1234/567', 'refused'],
  [WITH_SCRIPT, 'chosen-country="DE"', '030 123456 (9-17)', 'refused'],
  [WITH_SCRIPT, '', '0800 FLOWERS', 'refused'],
  [WITH_SCRIPT, '', '+44740012345', 'refused', '+44740012345'],
  ['', '', '(020) 7946-0958', '+442079460958', 'refused'],
  ['', '', '+33 6 12 34 56 78', '+33612345678', 'refused'],
  ['', '', '020 7946 0958, 07400 123456', 'refused'],
];

inOneEngine('the recipes for servers', (tab) => {
  const posts = [];
  before(async () => {
    for (const [head, attributes, text] of VISITS) {
      await tab.open(page(head, form(attributes)));
      await tab.replaceText(text, 'input');
      await tab.leaveBy(() => tab.press('Enter'));
      posts.push(new URLSearchParams(await tab.look(() => document.body.textContent)));
    }
  });

  for (const [language, [program, ...given]] of Object.entries(RUNNERS)) {
    it(language, () => {
      const input = posts
        .map((post) => `${post.get('phone_country') ?? 'GB'}\t${post.get('phone')}\n`)
        .join('');
      const printed = execFileSync(program, given, { cwd, input, encoding: 'utf8' });
      const expected = VISITS.map(([, , , stored, withoutLibrary = stored]) =>
        language === 'PHP' ? withoutLibrary : stored,
      );
      deepStrictEqual(printed.split('\n').slice(0, -1), expected);
    });
  }

  it('the manual’s regular expression fits all that was stored, and no typed spelling', () => {
    const manual = readFileSync(new URL('../../docs/servers.md', import.meta.url), 'utf8');
    const format = new RegExp(/^\^\(.*\$$/m.exec(manual)[0]);
    const fitting = posts.map((post) => post.get('phone')).filter((phone) => format.test(phone));
    deepStrictEqual(fitting, [
      ...VISITS.slice(0, 4).map(([, , , stored]) => stored),
      '+44740012345',
    ]);
  });
});
