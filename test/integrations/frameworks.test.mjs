import { it } from 'node:test';
import { countryExamples, createExampleServer, examples } from '../../demo/frameworks/server.mjs';
import { inEachEngine, inOneEngine, serve } from '../support/pages.mjs';

const site = await serve(await createExampleServer());
const text = () => document.querySelector('phone-list-field').text;
const editing = () => {
  const { text, selectionStart } = document.querySelector('phone-list-field');
  return [text, selectionStart, document.querySelector('output').textContent];
};

inEachEngine('frameworks', (tab) => {
  for (const example of examples) {
    it(example, async () => {
      await tab.open(`${site}/${example}`);
      await tab.sees(text, '020 7946 0958');

      await tab.replaceText('07400 3457, 02079460959');
      await tab.look(() => document.querySelector('phone-list-field').setSelectionRange(6, 6));
      await tab.type('1');
      await tab.sees(editing, ['07400 13457, 02079460959', 7, '07400 13457, 02079460959']);
      await tab.type('2 ');
      await tab.sees(editing, ['07400 12 3457, 02079460959', 9, '+447400123457 +442079460959']);

      await tab.click('#load');
      await tab.sees(text, '07400 123456');
      await tab.click('#clear');
      await tab.sees(text, '020 7946 0958');
    });
  }

  const CHANGES = {
    '': () => tab.click('#france'),
    '?picker': async () => {
      await tab.look(() =>
        document.querySelector('phone-list-field').shadowRoot.querySelector('select').focus(),
      );
      await tab.type('Fra');
    },
  };
  for (const example of countryExamples) {
    for (const [query, toFrance] of Object.entries(CHANGES)) {
      it(`${example}${query}: the model follows the country, and the text stays`, async () => {
        const seen = () => [
          document.querySelector('phone-list-field').text,
          document.querySelector('output').textContent,
        ];
        await tab.open(`${site}/${example}${query}`);
        await tab.sees(text, '');
        await tab.replaceText('06 12 34 56 78');
        await tab.sees(seen, ['06 12 34 56 78', '+31612345678']);
        await toFrance();
        await tab.sees(seen, ['06 12 34 56 78', '+33612345678']);
      });
    }
  }
});

inOneEngine('validation', (tab) => {
  const verdict = () => [
    document.querySelector('#verdict').textContent,
    document.querySelector('phone-list-field').matches(':state(user-invalid)'),
  ];
  for (const example of ['AngularForms.ts', 'ReactTanStackForm.tsx']) {
    it(`${example} knows unreadable text, and has no error after its reset`, async () => {
      await tab.open(`${site}/${example}`);
      await tab.sees(verdict, ['VALID', false]);
      await tab.replaceText('07400 12');
      await tab.press('Tab');
      await tab.sees(verdict, ['INVALID', true]);
      await tab.click('#clear');
      await tab.sees(verdict, ['VALID', false]);
    });
  }
});
