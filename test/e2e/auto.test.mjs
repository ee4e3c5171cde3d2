import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import fc from 'fast-check';
import { formatPhones, parsePhones } from 'phone-list-field/core';
import 'phone-list-field/international';
import * as any from '../laws/generators.js';
import { inEachEngine, inOneEngine } from '../support/pages.mjs';
import { until } from '../support/waiting.mjs';
import {
  asked,
  AUTO,
  change,
  form,
  gates,
  holdBack,
  note,
  opener,
  otherOrigin,
  script,
  state,
} from './auto-site.mjs';

inEachEngine('the auto script', (tab) => {
  const open = opener(tab);

  for (const [where, origin] of [
    ['its own origin', ''],
    ['another origin', otherOrigin],
  ]) {
    it(`fetches the country and the language from ${where}, and again when they change`, async () => {
      await open(form('country="de" value="+493012345678"'), script(AUTO, origin));
      await tab.sees(state, ['030 12345678', '+493012345678', '', []]);
      await tab.replaceText('0171 2345678, 030 1234567/68');
      await tab.sees(
        () =>
          /abgekürzt|verkürzt/.test(document.querySelector('phone-list-field').validationMessage),
        true,
      );
      deepStrictEqual(asked.toSorted(), ['countries/de', 'locales/de', AUTO]);
      await tab.replaceText('06 12 34 56 78');
      await change(tab, 'country', 'FR');
      await change(tab, 'lang', 'zh-TW');
      await tab.sees(state, ['06 12 34 56 78', '+33612345678', '', []]);
      deepStrictEqual(asked.slice(3).sort(), ['countries/fr', 'locales/zh-Hant']);
    });
  }

  it('keeps text, caret and focus while data comes, and a submit waits and goes once', async () => {
    await open(form(''));
    const [country, france] = [holdBack('countries/de'), holdBack('countries/fr')];
    await change(tab, 'country', 'DE');
    const TEXT = '030 1234567, +33 1 23 45 67 89';
    await tab.replaceText(TEXT);
    await tab.click('#a');
    await tab.click('#b');
    await tab.look(() => {
      document.querySelector('phone-list-field').focus();
      document.querySelector('phone-list-field').setSelectionRange(4, 4);
    });
    await tab.sees(state, [TEXT, TEXT, '', []]);
    country();
    await until(() => asked.includes('countries/fr'));
    await tab.sees(state, [TEXT, TEXT, '', []]);
    await tab.sees(() => window.sent, []);
    france();
    await tab.sees(() => window.sent, [['+49301234567 +33123456789', 'b']]);
    await tab.sees(
      () => [document.activeElement.text, document.activeElement.selectionStart],
      [TEXT, 4],
    );
  });

  it('refuses a submit that waited, if the text then has a problem', async () => {
    await open(form(''));
    const country = holdBack('countries/de');
    await change(tab, 'country', 'DE');
    await tab.replaceText('030 12');
    await tab.press('Enter');
    country();
    await tab.sees(
      () => [document.activeElement.matches(':state(user-invalid)'), window.sent],
      [true, []],
    );
  });

  it('loses nothing when a load fails, says so, and tries again', async () => {
    gates['countries/fr'] = gates['countries/world'] = false;
    const STORED = '+493012345678 +33123456789';
    await open(form(`country="DE" lang="en" value="${STORED}"`));
    await tab.sees(
      note,
      'The numbers could not be checked just now. They will be sent as written.',
    );
    await tab.click('#a');
    await tab.look(() => (document.querySelector('phone-list-field').text += ', 0171 2345678'));
    await tab.click('#b');
    await tab.sees(
      () => window.sent,
      [
        [STORED, 'a'],
        ['030 12345678, +33123456789, 0171 2345678', 'b'],
      ],
    );
    gates['countries/fr'] = true;
    await tab.sees(
      () => document.querySelector('phone-list-field').value,
      `${STORED} +491712345678`,
    );
  });
});

inOneEngine('the auto script', (tab) => {
  const open = opener(tab);

  it('fetches no file by a name that it does not know', async () => {
    await open(
      form('country="../x" countries="world" lang="../../y"') +
        form('country="GB" countries="IE zz" lang="constructor"'),
    );
    await tab.sees(() => window.complaints.length, 2);
    deepStrictEqual(asked.toSorted(), ['countries/gb', 'countries/ie', AUTO]);
  });

  for (const [country, text, value, files] of [
    ['DE', '+33 6 12 34 56 78', '+33612345678', ['de', 'fr']],
    ['DE', '+1 506 234 5678', '+15062345678', ['de', 'us']],
    ['DE', '+800 1234 5678', '+80012345678', ['de', 'non-geographic']],
    ['BR', '(11) 96123-4567', '+5511961234567', ['br', 'us']],
  ]) {
    it(`fetches only the calling codes that ${text} needs`, async () => {
      await open(form(`country="${country}" lang="en" text="${text}"`));
      await tab.sees(state, [text, value, '', []]);
      deepStrictEqual(asked.toSorted(), [...files.map((file) => `countries/${file}`), AUTO]);
    });
  }

  it('fetches the world at once for a list of many countries, and nothing if that is preloaded', async () => {
    const text = [31, 32, 33, 34, 36, 39, 40, 41, 43, 44]
      .map((code) => `+${code}612345678`)
      .join(', ');
    const isJudged = () => document.querySelector('phone-list-field').phones.length > 0;
    await open(form(`country="DE" lang="en" text="${text}"`));
    await tab.sees(isJudged, true);
    deepStrictEqual(asked.splice(0).toSorted(), ['countries/de', 'countries/world', AUTO]);
    await open(
      form('country="DE" lang="en" text="+33612345678"'),
      script('countries/world') + script(AUTO),
    );
    await tab.sees(isJudged, true);
    deepStrictEqual(asked.toSorted(), ['countries/world', AUTO]);
  });

  it('speaks English if a language cannot be fetched', async () => {
    gates['locales/de'] = false;
    await open(form('country="DE" text="030 12"'));
    await tab.sees(() => document.querySelector('phone-list-field').problems.length, 1);
  });

  it('in the end reads every case as the international plan does', async () => {
    const folder = 'test/core/cases';
    const written = readdirSync(folder)
      .flatMap((file) => readFileSync(`${folder}/${file}`, 'utf8').trim().split('\n'))
      .map((line) => JSON.parse(line))
      .filter(({ country }) => country);
    const generated = fc.sample(
      fc.constantFrom('DE', 'US', 'RU', 'IN').chain((country) =>
        fc.record({
          country: fc.constant(country),
          text: any.untidyList(any.spelledIn(country)),
        }),
      ),
      { seed: 7495, numRuns: 40 },
    );
    ok(written.length > 30);
    // A page of its own for each, so that no case has the data that another brought.
    for (const { text, stored, ...options } of [...written, ...generated]) {
      for (const label of ['value', 'display', 'problem']) delete options[label];
      await open(form('lang="en"'));
      await tab.look(
        (properties) => void Object.assign(document.querySelector('phone-list-field'), properties),
        { ...options, ...(text === undefined ? { value: stored } : { text }) },
      );
      const seen = () => {
        const { text, value, problems } = document.querySelector('phone-list-field');
        return JSON.parse(JSON.stringify({ text, value, problems }));
      };
      const shown = text ?? formatPhones(stored, options);
      const { value, problems } = parsePhones(shown, options);
      await tab.sees(seen, { text: shown, value: value ?? stored ?? text, problems });
    }
  });

  const OTHERS = [AUTO, 'phone-list-field', 'phone-list-field.international'];
  const LIST = '<phone-list value="74957221625"></phone-list>';
  const links = () =>
    [...document.querySelectorAll('phone-list')].map(
      (list) => list.shadowRoot.querySelector('a')?.textContent,
    );

  it('is not needed by <phone-list> alone', async () => {
    await open(LIST, script('phone-list'));
    await tab.sees(links, ['+7 495 722-16-25']);
    equal(await tab.look(() => !!customElements.get('phone-list-field')), false);
  });

  for (const other of OTHERS) {
    it(`the list’s script shares a page with ${other}, in either order`, async () => {
      const hasCountries = other !== 'phone-list-field';
      const foreign = hasCountries
        ? '<phone-list country="GB" value="+33123456789"></phone-list>'
        : '';
      for (const names of [
        ['phone-list', other],
        [other, 'phone-list'],
      ]) {
        await open(
          form('value="79081271669"') + LIST + foreign,
          names.map((name) => script(name)).join(''),
        );
        await tab.sees(links, ['+7 495 722-16-25', ...(hasCountries ? ['+33 1 23 45 67 89'] : [])]);
        await tab.sees(state, ['+7 908 127-16-69', '79081271669', '', []]);
        await tab.sees(() => window.PhoneList.PhoneList === customElements.get('phone-list'), true);
      }
    });
  }
});
