import { deepStrictEqual, ok } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { formatPhones, parsePhones } from '../../dist/core/index.js';
import * as any from '../laws/generators.js';
import { inEachEngine } from '../support/pages.mjs';
import { freePort, until } from '../support/waiting.mjs';

const python = process.env.PYTHON ?? 'python3';
const cwd = fileURLToPath(new URL('../../demo/django', import.meta.url));
const PASSWORD = 'only-for-this-test';

/** Starts the demo on a database of its own. `run` executes Python in it, and returns what it prints. */
async function startDjango(context) {
  const folder = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
  const env = {
    ...process.env,
    DEMO_DATABASE: join(folder, 'db'),
    DJANGO_SUPERUSER_PASSWORD: PASSWORD,
  };
  const manage = (...given) =>
    execFileSync(python, ['manage.py', ...given], { cwd, env, encoding: 'utf8' });
  manage('migrate');
  manage('createsuperuser', '--noinput', '--username=admin', '--email=admin@example.com');
  const address = `127.0.0.1:${await freePort()}`;
  const server = spawn(python, ['manage.py', 'runserver', '--noreload', address], {
    cwd,
    env,
    stdio: 'ignore',
  });
  context.after(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  await until(() => fetch(`http://${address}/`));
  return {
    url: `http://${address}/`,
    run: (code) => manage('shell', '-c', code).trim().split('\n').at(-1),
  };
}

const page = () => [
  document.querySelector('phone-list-field').text,
  document.querySelector('[role=status]').textContent,
  document.querySelector('phone-list-field').error,
];

it("passes the Django field's own tests", () => {
  execFileSync(python, ['manage.py', 'test'], { cwd, stdio: 'pipe' });
});

it('without JavaScript, reads what the core reads or refuses it', () => {
  const folder = new URL('../core/cases/', import.meta.url);
  const lines = readdirSync(folder).flatMap((file) =>
    readFileSync(new URL(file, folder), 'utf8').trim().split('\n'),
  );
  const options = {
    phoneCode: fc.constantFrom('', '7495', '73512', '735249'),
    extensions: fc.boolean(),
  };
  const sample = (text) =>
    fc.sample(fc.record({ text, ...options }), { seed: 7495, numRuns: 5000 });
  const plain = any.spelledZoneSeven.map(({ plain }) => plain);
  const shown = sample(fc.array(any.storedEleven, { minLength: 1, maxLength: 3 })).map((one) => ({
    ...one,
    text: formatPhones(one.text.join(' '), one),
  }));
  const cases = [
    ...shown,
    ...lines.map((line) => JSON.parse(line)).filter(({ text, country }) => text && !country),
    ...sample(any.untidyList(any.spelledZoneSeven)),
    ...sample(any.anyText),
    ...sample(plain),
    ...sample(fc.tuple(plain, any.slip).map(([text, slip]) => slip(text))),
    ...sample(
      fc
        .array(
          fc.oneof(
            plain,
            fc.constantFrom('722-16-25', '221625', '7-16-25', '21625 x21626', '21625'),
          ),
          { maxLength: 3 },
        )
        .map((list) => list.join(', ')),
    ),
  ].map(({ text, phoneCode = '', extensions = false }) => ({
    text: text.toWellFormed(),
    phoneCode,
    extensions,
  }));

  const code = `import json, sys
from phones.fields import read_list
print(json.dumps([read_list(c["text"], c["phoneCode"], "", c["extensions"]) for c in json.load(sys.stdin)]))`;
  const read = JSON.parse(
    execFileSync(python, ['-X', 'utf8', '-c', code], { cwd, input: JSON.stringify(cases) }),
  );
  const differing = cases.filter(
    (one, at) => read[at] !== null && read[at] !== parsePhones(one.text, one).value,
  );
  deepStrictEqual(differing.slice(0, 10), []);
  deepStrictEqual(shown.filter((_, at) => read[at] === null).slice(0, 10), []);
  ok(read.slice(shown.length).filter(Boolean).length > 1000);
});

inEachEngine('the Django admin', (tab) => {
  const rows = () =>
    [...document.querySelectorAll('.dynamic-branch_set phone-list-field')].map(
      ({ text, error }) => [text, error],
    );
  const save = () => tab.leaveBy(() => tab.click('[name=_save]'));
  const TAKEN = 'Another restaurant has +7 495 123-45-67.';

  it('keeps each row’s number as rows are added, rejected and removed', async (context) => {
    const { url, run } = await startDjango(context);
    await tab.open(`${url}admin/phones/restaurant/1/change/`);
    await tab.replaceText('admin', '#id_username');
    await tab.replaceText(PASSWORD, '#id_password');
    await tab.leaveBy(() => tab.press('Enter'));

    for (const [row, text] of ['722-16-01', '722 16 02', '1234567', '', ''].entries()) {
      await tab.click('.add-row a');
      await tab.replaceText(`Street ${row}`, `#id_branch_set-${row}-address`);
      if (text) await tab.replaceText(text, `#id_branch_set-${row}-phone`);
    }
    await save();
    const BLANK = [
      ['', ''],
      ['', ''],
    ];
    await tab.sees(rows, [['722-16-01', ''], ['722 16 02', ''], ['1234567', TAKEN], ...BLANK]);
    await tab.click('#branch_set-0 .inline-deletelink');
    await save();
    await tab.sees(rows, [['722 16 02', ''], ['1234567', TAKEN], ...BLANK]);
    await tab.replaceText('7221603', '#id_branch_set-1-phone');
    await save();
    const saved = run(
      'import json; from phones.models import Branch; print(json.dumps(list(Branch.objects.order_by("address").values_list("address", "phone"))))',
    );
    deepStrictEqual(JSON.parse(saved), [
      ['Street 1', '74957221602'],
      ['Street 2', '74957221603'],
      ['Street 3', null],
      ['Street 4', null],
    ]);
  });
});

inEachEngine('Django', (tab) => {
  async function submit(text) {
    await tab.replaceText(text);
    await tab.leaveBy(() => tab.press('Enter'));
  }

  it('shows stored numbers formatted, and knows whether they changed', async (context) => {
    await tab.open((await startDjango(context)).url);
    await tab.sees(page, ['(+7 495) 722-16-25, +7 968 127-31-32', '', '']);
    await tab.sees(
      () => document.querySelector('phone-list-field input').labels[0].textContent,
      'Phones:',
    );
    await submit('7221625; 968 127 31 32');
    await tab.sees(page, ['(+7 495) 722-16-25, +7 968 127-31-32', 'unchanged', '']);
    await submit('8 (908) 1271669');
    await tab.sees(page, ['+7 908 127-16-69', 'saved', '']);
  });

  it('shows a rejected form verbatim, and checks the format itself', async (context) => {
    await tab.open((await startDjango(context)).url);
    await submit('74951234567  7221625');
    await tab.sees(page, ['74951234567  7221625', '', 'Another restaurant has +7 495 123-45-67.']);
    await tab.look(() => void (document.forms[0].noValidate = true));
    await submit('"<b>" 12');
    await tab.sees(page, [
      '"<b>" 12',
      '',
      'Write each number in full, with commas between numbers.',
    ]);
  });
});
