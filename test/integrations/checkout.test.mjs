import { deepStrictEqual } from 'node:assert/strict';
import { it } from 'node:test';
import { createExampleServer } from '../../demo/frameworks/server.mjs';
import { inEachEngine, serve } from '../support/pages.mjs';

const site = await serve(await createExampleServer([]));

const messages = () => [
  ...[...document.querySelectorAll('[role=alert]')].map(({ id }) => id),
  document.querySelector('phone-list-field').shadowRoot.querySelector('#error').textContent,
];
const buttons = () =>
  [
    ...document.querySelector('phone-list-field').shadowRoot.querySelectorAll('[part=suggestion]'),
  ].map(({ innerText }) => innerText);

/** How the focused and the other state of a box look. The picker takes padding at its left. */
function looksOf(id) {
  const input = document.getElementById(id);
  const look = () => {
    const style = getComputedStyle(input);
    const names = [
      'width',
      'height',
      'color',
      'background-color',
      'border-top',
      'border-top-left-radius',
      'box-shadow',
      'outline-style',
      'font-size',
      'font-family',
    ];
    return names.map((name) => style.getPropertyValue(name));
  };
  input.focus();
  const focused = look();
  input.blur();
  return [focused, look()];
}

inEachEngine('the checkout', (tab) => {
  async function open() {
    await tab.open(`${site}/checkout`);
    await tab.sees(() => !!document.querySelector('phone-list-field')?.chosenCountry, true);
  }
  async function order(phone) {
    await tab.replaceText('Anna', '#name');
    await tab.replaceText('anna@example.com', '#email');
    await tab.replaceText(phone);
    await tab.press('Enter');
  }

  it('has a phone box like its neighbours: light and dark, focused and not, with errors and without', async () => {
    await open();
    for (const hasErrors of [false, true]) {
      if (hasErrors) await tab.click('button');
      await tab.sees(messages, hasErrors ? ['name-error', 'email-error', 'phone-error', ''] : ['']);
      for (const scheme of ['light', 'dark']) {
        await tab.look(
          (colorScheme) => void Object.assign(document.documentElement.style, { colorScheme }),
          scheme,
        );
        deepStrictEqual(await tab.look(looksOf, 'phone'), await tab.look(looksOf, 'name'));
      }
    }
  });

  it('shows one message, with the field’s suggestion, and then places the order', async () => {
    await open();
    await order('07400 123457 (evenings)');
    await tab.sees(messages, ['phone-error', '']);
    await tab.sees(buttons, ['Use 07400 123457']);
    for (const key of ['Tab', 'Enter']) await tab.press(key);
    await tab.sees(messages, ['']);
    await tab.press('Enter');
    await tab.sees(
      () => document.querySelector('output').textContent,
      'Thank you. We will text +447400123457.',
    );
  });

  it('does not take text that is refused under one flag for a number of the site’s', async () => {
    await open();
    await tab.look(() =>
      document.querySelector('phone-list-field').shadowRoot.querySelector('select').focus(),
    );
    await tab.type('Fra');
    await order('07400 123457');
    await tab.sees(messages, ['phone-error', '']);
  });

  it('shows the server’s refusal', async () => {
    await open();
    await order('07400 123456');
    await tab.sees(
      () => document.querySelector('#phone-error')?.textContent,
      'That number belongs to another account.',
    );
  });
});

it('the checkout’s server refuses what the page would', async () => {
  const body = JSON.stringify({
    name: 'A',
    email: 'a@example.com',
    phone: '+442079460958',
    phoneCountry: 'GB',
  });
  const { errors } = await (await fetch(`${site}/order`, { method: 'POST', body })).json();
  deepStrictEqual(
    errors.map(([name]) => name),
    ['phone'],
  );
});
