import { execFileSync, spawn } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inEachEngine } from '../support/pages.mjs';
import { freePort, until } from '../support/waiting.mjs';

const python = process.env.PYTHON ?? 'python3';
const cwd = fileURLToPath(new URL('../../demo/django', import.meta.url));

async function startDjango(context) {
  const address = `127.0.0.1:${await freePort()}`;
  const server = spawn(python, ['manage.py', 'runserver', '--noreload', address], {
    cwd,
    stdio: 'ignore',
  });
  context.after(() => server.kill());
  await until(() => fetch(`http://${address}/`));
  return `http://${address}/`;
}

const page = () => [
  document.querySelector('phone-list-field').text,
  document.querySelector('[role=status]').textContent,
  document.querySelector('.errorlist')?.textContent ?? '',
];

it("passes the Django field's own tests", () => {
  execFileSync(python, ['manage.py', 'test'], { cwd, stdio: 'pipe' });
});

inEachEngine('Django', (tab) => {
  async function submit(text) {
    await tab.replaceText(text);
    await tab.leaveBy(() => tab.press('Enter'));
  }

  it('shows stored numbers formatted, and knows whether they changed', async (context) => {
    await tab.open(await startDjango(context));
    await tab.sees(page, ['(+7 495) 722-16-25, +7 968 127-31-32', '', '']);
    await tab.sees(
      () => document.querySelector('phone-list-field').labels[0].textContent,
      'Phones:',
    );
    await submit('7221625; 968 127 31 32');
    await tab.sees(page, ['(+7 495) 722-16-25, +7 968 127-31-32', 'unchanged', '']);
    await submit('8 (908) 1271669');
    await tab.sees(page, ['+7 908 127-16-69', 'saved', '']);
  });

  it('shows a rejected form verbatim, and checks the format itself', async (context) => {
    await tab.open(await startDjango(context));
    await submit('74951234567  7221625');
    await tab.sees(page, ['74951234567  7221625', '', 'Another restaurant has +7 495 123-45-67.']);
    await tab.look(() => void (document.forms[0].noValidate = true));
    await submit('"<b>" 12');
    await tab.sees(page, [
      '"<b>" 12',
      '',
      'Write each number as eleven digits, with a space between numbers.',
    ]);
  });
});
