// The pages of docs/from-intl-tel-input.md, as they stand there.
import { deepStrictEqual } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { inEachEngine } from '../support/pages.mjs';
import { page } from './site.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const guide = read('../../docs/from-intl-tel-input.md');
const blocks = [...guide.matchAll(/^```html\n([^]*?)^```/gm)].map(([, html]) =>
  html
    .replaceAll('"dist/', '"/phone-list-field/dist/')
    .replaceAll('"intl-tel-input/', '"/intl-tel-input/'),
);
const [BEFORE, AFTER, REFORMATTING, ROWS] = blocks.map((html) => page('', html));

it('the guide names each option, method and event of intl-tel-input', () => {
  const types = read('node_modules/intl-tel-input/dist/js/intlTelInput.d.ts');
  const membersOf = (title) =>
    new RegExp(`${title} \\{([^]*?)^\\}`, 'm').exec(types)[1].match(/(?<=^\t)\w+(?=[:(])/gm);
  const events = /EVENTS = \{([^}]*)/
    .exec(read('node_modules/intl-tel-input/dist/js/intlTelInput.js'))[1]
    .match(/(?<=: ")[^"]+/g);
  const names = [...membersOf('interface AllOptions'), ...membersOf('class Iti'), ...events];
  deepStrictEqual(
    [names.length > 45, names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(guide))],
    [true, ['constructor']],
  );
});

inEachEngine('the way over from intl-tel-input', (tab) => {
  const posted = () => Object.fromEntries(new URLSearchParams(document.body.textContent));
  const text = () => document.querySelector('phone-list-field').text;

  it('posts the same number before and after', async () => {
    for (const [address, isReady] of [
      [BEFORE, () => !!window.intlTelInput?.utils && !!document.querySelector('.iti')],
      [AFTER, () => !!document.querySelector('phone-list-field').phones?.length],
    ]) {
      await tab.open(address);
      await tab.sees(isReady, true);
      await tab.replaceText('07400 123457', '#phone');
      await tab.leaveBy(() => tab.press('Enter'));
      const { phone, country } = await tab.look(posted);
      deepStrictEqual([phone, country.toUpperCase()], ['+447400123457', 'GB']);
    }
  });

  it('reformats a finished number, and leaves other text alone', async () => {
    await tab.open(REFORMATTING);
    await tab.sees(text, '07400 123456');
    for (const [typed, shown] of [
      ['02079460958', '020 7946 0958'],
      ['020794', '020794'],
    ]) {
      await tab.replaceText(typed);
      await tab.look(() => document.querySelector('phone-list-field').blur());
      await tab.sees(text, shown);
    }
  });

  it('has rows that are added and removed, each with its kind', async () => {
    const entries = () => [...new FormData(document.forms[0]).values()];
    await tab.open(ROWS);
    await tab.sees(entries, ['mobile', '+447400123456']);
    await tab.click('#add');
    await tab.type('020 7946 0958');
    await tab.sees(entries, ['mobile', '+447400123456', 'mobile', '+442079460958']);
    await tab.click('.remove');
    await tab.sees(entries, ['mobile', '+442079460958']);
    await tab.sees(() => document.activeElement.id, 'add');
  });
});
