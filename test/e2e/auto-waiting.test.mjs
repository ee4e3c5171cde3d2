// The auto script while its data is late or missing.
import { deepStrictEqual, equal } from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { inEachEngine, inOneEngine } from '../support/pages.mjs';
import { until } from '../support/waiting.mjs';
import {
  addresses,
  asked,
  AUTO,
  change,
  form,
  gates,
  holdBack,
  note,
  opener,
  script,
} from './auto-site.mjs';

const NOTICE = 'Checking the number before sending…';
const waiting = () => {
  const field = document.querySelector('phone-list-field');
  const notice = field.shadowRoot.querySelector('#notices [aria-live]').textContent;
  return [field.matches(':state(loading)'), notice, window.sent];
};
const value = () => document.querySelector('phone-list-field').value;
const problems = () => document.querySelector('phone-list-field').problems.map(({ text }) => text);

inEachEngine('a submit that waits', (tab) => {
  const open = opener(tab);

  /** Returns the function that lets the data through. */
  async function submitEarly(
    markup = form('lang="en"'),
    submit = () => tab.press('Enter'),
    text = '030 12345678',
  ) {
    await open(markup);
    await tab.look(() => document.querySelector('dialog')?.showModal());
    const arrive = holdBack('countries/de');
    await change(tab, 'country', 'DE');
    await tab.replaceText(text);
    await submit();
    await tab.sees(waiting, [true, NOTICE, []]);
    return arrive;
  }

  it('says so, and goes after the model has heard of the value', async () => {
    const arrive = await submitEarly();
    await tab.look(() => addEventListener('input', ({ target }) => window.sent.push(target.value)));
    arrive();
    await tab.sees(waiting, [false, '', ['+493012345678', ['+493012345678', 'a']]]);
  });

  const fireInput = (id) =>
    tab.look(
      (one) =>
        void document.getElementById(one).dispatchEvent(new Event('input', { bubbles: true })),
      id,
    );
  const hide = () => tab.look(() => void (document.forms[0].hidden = true));

  it('goes although the page hides its form, and copies the value to another control', async () => {
    const arrive = await submitEarly(
      form('lang="en"').replace('<button', '<input id="copy"><button'),
    );
    await hide();
    await tab.look(() =>
      document
        .querySelector('phone-list-field')
        .addEventListener('input', () =>
          document.getElementById('copy').dispatchEvent(new Event('input', { bubbles: true })),
        ),
    );
    arrive();
    await tab.sees(() => window.sent, [['+493012345678', 'a']]);
  });

  it('goes although a script fires input on other controls', async () => {
    const others = '<textarea id="token" hidden></textarea><input id="shown"><p>Text</p><button';
    const arrive = await submitEarly(form('lang="en"').replace('<button', others));
    await tab.click('p');
    await fireInput('shown');
    await fireInput('token');
    arrive();
    await tab.sees(() => window.sent, [['+493012345678', 'a']]);
  });

  it('waits for untouched numbers that a limit may refuse, and has them as phones meanwhile', async () => {
    await open(form('lang="en" country="DE" countries="DE"'));
    const arrive = holdBack('countries/fr');
    await change(tab, 'value', '+493012345678 +33612345678');
    await tab.sees(
      () => document.querySelector('phone-list-field').text,
      '030 12345678, +33612345678',
    );
    await tab.click('#a');
    await tab.sees(waiting, [true, NOTICE, []]);
    await tab.sees(
      () =>
        document
          .querySelector('phone-list-field')
          .phones.map(({ stored, start }) => [stored, start]),
      [
        ['+493012345678', 0],
        ['+33612345678', 14],
      ],
    );
    arrive();
    await tab.sees(problems, ['+33 6 12 34 56 78']);
    await tab.sees(waiting, [false, '', []]);
  });

  const withOther = form('lang="en"').replace('<button', '<input id="other"><button');
  for (const [name, markup, act] of [
    ['an edit', undefined, () => tab.press('Backspace')],
    ['an edit elsewhere in the form', withOther, () => tab.replaceText('1', '#other')],
    [
      'a custom control that the person uses',
      withOther,
      async () => {
        await tab.look(() =>
          addEventListener('click', ({ target }) =>
            target.dispatchEvent(new Event('input', { bubbles: true })),
          ),
        );
        await tab.click('#other');
      },
    ],
    ['a reset', undefined, () => tab.look(() => document.forms[0].reset())],
    ['a closed dialog', `<dialog>${form('lang="en"')}</dialog>`, () => tab.press('Escape')],
    ['a form that the person hides', undefined, async () => (await hide(), tab.press('Escape'))],
  ]) {
    it(`is called off by ${name}`, async () => {
      const arrive = await submitEarly(markup);
      await act();
      arrive();
      await tab.sees(() => window.PhoneList.parsePhones('', { country: 'DE' }).value, '');
      await sleep(200);
      await tab.sees(waiting, [false, '', []]);
    });
  }

  const controls = (field = '<phone-list-field name="p" lang="en"></phone-list-field>') =>
    `${field}<input name="city" value="Bonn"><input name="off" disabled>`;
  const button = '<button id="b" name="go" value="on" form="f">Go</button>';
  const ownInput = '<phone-list-field lang="en"><input name="p"></phone-list-field>';
  for (const [name, markup, selector] of [
    ['the button', `<form id="f">${controls()}${button}</form>`, '#b'],
    ['the button’s fieldset', `<form id="f">${controls()}</form><fieldset>${button}`, 'fieldset'],
    ['a fieldset around the form', `<fieldset><form id="f">${controls()}${button}`, 'fieldset'],
    ['each control', `<form id="f">${controls()}${button}`, '[name]'],
    [
      'each control, with the page’s input',
      `<form id="f">${controls(ownInput)}${button}`,
      '[name]',
    ],
  ]) {
    it(`sends all that it would have, though the page has answered by disabling ${name}`, async () => {
      const arrive = await submitEarly(markup, async () => {
        await tab.look((all) => {
          const disable = () =>
            document.querySelectorAll(all).forEach((one) => one.setAttribute('disabled', ''));
          addEventListener('click', () => setTimeout(disable));
        }, selector);
        await tab.click('#b');
      });
      await sleep(200);
      arrive();
      await tab.sees(() => window.lastData, 'p,+493012345678 city,Bonn go,on');
      equal(await tab.look((all) => !document.querySelector(`${all}:enabled`), selector), true);
    });
  }

  const inFieldset = `<form id="f"><fieldset>${controls()}${button}</fieldset>`;
  const disable = (selector) =>
    tab.look((one) => void (document.querySelector(one).disabled = true), selector);

  it('lets the person mend a number that turns out wrong, in a form that the page has disabled', async () => {
    const arrive = await submitEarly(inFieldset, () => tab.press('Enter'), '030 1');
    await disable('fieldset');
    arrive();
    await tab.sees(
      () => !!document.activeElement.shadowRoot?.querySelector('#error').innerText,
      true,
    );
    await tab.replaceText('030 12345678');
    await tab.press('Enter');
    await tab.sees(() => window.sent, [['+493012345678', 'b']]);
  });

  it('gives a disabled button back to the person who calls it off', async () => {
    const arrive = await submitEarly(inFieldset);
    await disable('#b');
    await tab.press('Backspace');
    arrive();
    await tab.sees(value, '+49301234567');
    await tab.press('Enter');
    await tab.sees(() => window.sent, [['+49301234567', 'b']]);
  });

  it('leaves out what was disabled all along, and what the person has since switched off', async () => {
    const unused = `<fieldset disabled><legend>${button}</legend><input name="iban"></fieldset>`;
    const arrive = await submitEarly(`<form id="f">${controls()}${unused}<p>Off</p>`);
    await tab.click('p');
    await disable('[name=city]');
    arrive();
    await tab.sees(() => window.lastData, 'p,+493012345678 go,on');
  });

  for (const [name, selector, sent] of [
    ['leaves out a control', '[name=city]', 'p,+493012345678 go,on token,t'],
    ['leaves out the field', '[name=p]', 'city,Bonn go,on token,t'],
    ['still sends the button', '#b', 'p,+493012345678 city,Bonn go,on token,t'],
    [
      'still sends the fieldset around the field',
      'fieldset',
      'p,+493012345678 city,Bonn go,on token,t',
    ],
  ]) {
    it(`${name} that a script disables a while later`, async () => {
      const arrive = await submitEarly(
        `${inFieldset}<input type="hidden" name="token" value="t">`,
        () => tab.click('#b'),
      );
      await sleep(200);
      await disable(selector);
      arrive();
      await tab.sees(() => window.lastData, sent);
    });
  }

  it('leaves out a control that the page disables in answer to the new value', async () => {
    const arrive = await submitEarly(`<form id="f">${controls()}${button}`, () => tab.click('#b'));
    await tab.look(() => addEventListener('input', () => (document.forms[0].city.disabled = true)));
    arrive();
    await tab.sees(() => window.lastData, 'p,+493012345678 go,on');
  });

  for (const [name, attributes, file, late, sent] of [
    ['an empty field', 'lang="en"', 'countries/de', ['country', 'DE'], ''],
    [
      'untouched numbers',
      'lang="en" value="+493012345678"',
      'countries/de',
      ['country', 'DE'],
      '+493012345678',
    ],
    ['a language', 'lang="en" text="8 908 127-16-69"', 'locales/fr', ['lang', 'fr'], '79081271669'],
  ]) {
    it(`does not wait for ${name}`, async () => {
      await open(form(attributes));
      const arrive = holdBack(file);
      await change(tab, ...late);
      await tab.click('#a');
      deepStrictEqual(await tab.look(() => window.sent), [[sent, 'a']]);
      arrive();
    });
  }
});

inOneEngine('data that does not come', (tab) => {
  const open = opener(tab);
  const skipTime = (milliseconds) => tab.look((time) => window.skipTime(time), milliseconds);
  const triesOf = (file) => asked.filter((name) => name === file).length;

  for (const [missing, text, expected] of [
    ['fr', '+33 6 12 34 56 78, hello', ['hello']],
    ['fr', '030 12, +33 6 12 34 56 78, 0171 2', ['030 12', '0171 2']],
    ['gb', '+44 20 7946 0958, 7946 0959', []],
    ['de', '030 12, hello', ['hello']],
  ]) {
    it(`leaves the rest to be judged: ${text}, without ${missing}`, async () => {
      gates[`countries/${missing}`] = gates['countries/world'] = false;
      await open(form(`country="DE" lang="en" text="${text}"`));
      await tab.sees(
        note,
        'The numbers could not be checked just now. They will be sent as written.',
      );
      await tab.sees(problems, expected);
      await tab.sees(() => document.forms[0].checkValidity(), !expected.length);
    });
  }

  it('is taken from the file of the whole world, with no complaint', async () => {
    gates['countries/fr'] = false;
    await open(form('country="DE" lang="en"'));
    await tab.replaceText('+33 6 12 34 56 78');
    await tab.press('Enter');
    await tab.sees(() => [window.sent, window.complaints], [[['+33612345678', 'a']], []]);
  });

  it('is given up after ten seconds, and is tried again once, though it also fails', async () => {
    await open(form('lang="en"'));
    const answer = holdBack('countries/de');
    holdBack('countries/world');
    await change(tab, 'country', 'DE');
    await tab.replaceText('030 12345678');
    await tab.press('Enter');
    await skipTime(5000);
    await tab.sees(waiting, [true, NOTICE, []]);
    await skipTime(5000);
    await tab.sees(waiting, [false, '', [['030 12345678', 'a']]]);
    answer(false);
    await skipTime(2000);
    await until(() => triesOf('countries/de') === 2);
    await skipTime(2500);
    // A request that is made now would have arrived by then.
    await sleep(200);
    deepStrictEqual(
      addresses.filter((address) => address.includes('/de.')),
      ['/dist/countries/de.min.js', '/dist/countries/de.min.js?retry=1'],
    );
  });

  it('is tried again when the browser is online again, and is told of once', async () => {
    gates['countries/de'] = gates['countries/world'] = gates['locales/de'] = false;
    await open(form('country="DE" text="030 12345678"'));
    await tab.sees(() => window.complaints.length, 1);
    // From here on, only the event can start another try.
    await tab.look(() => {
      const last = setTimeout(() => {});
      for (let timer = 1; timer < last; timer++) clearTimeout(timer);
    });
    gates['countries/de'] = true;
    await tab.look(() => void dispatchEvent(new Event('online')));
    await tab.sees(value, '+493012345678');
    const complaints = await tab.look(() => window.complaints);
    equal(complaints.length, 1);
    equal(
      /^phone-list-field: could not load \S+de\.min\.js .+\/international/.test(complaints[0]),
      true,
    );
  });

  it('is asked for with the script’s own query', async () => {
    await open(form('country="DE" text="030 12345678"'), script(AUTO).replace('.js', '.js?v=7'));
    await tab.sees(value, '+493012345678');
    await until(() => addresses.length === 3);
    deepStrictEqual(
      addresses.map((address) => address.split('?')[1]),
      ['v=7', 'v=7', 'v=7'],
    );
  });
});

inEachEngine('data that arrives for text which nobody has edited', (tab) => {
  const open = opener(tab);
  const hear = () =>
    tab.look(() => {
      window.heard = [];
      addEventListener('input', ({ target }) => window.heard.push(target.localName));
    });
  const seen = () => [document.querySelector('phone-list-field').value, window.heard];
  const withInput = (attributes) =>
    `<form><phone-list-field ${attributes}><input slot="input" name="p"></phone-list-field></form>`;

  for (const [markup, target] of [
    [form, 'phone-list-field'],
    [withInput, 'input'],
  ]) {
    it(`fires no input after a script has set text, but does after a key: ${target}`, async () => {
      await open(markup('country="DE"'));
      const [french, dutch] = [holdBack('countries/fr'), holdBack('countries/nl')];
      await hear();
      await tab.look(
        () => void (document.querySelector('phone-list-field').text = '+33 6 12 34 56 78'),
      );
      french();
      await tab.sees(seen, ['+33612345678', []]);
      await tab.replaceText('+31 6 12345678');
      await tab.look(() => void (window.heard = []));
      dutch();
      await tab.sees(seen, ['+31612345678', [target]]);
    });
  }
});

inOneEngine('data that formats stored numbers anew during a press', (tab) => {
  const open = opener(tab);

  it('does not take the button from under it', async () => {
    await open(form('country="DE" lang="en"'));
    const arrive = holdBack('countries/gb');
    await change(tab, 'value', '+442079460958');
    await until(() => asked.includes('countries/gb'));
    const centre = await tab.look(() => {
      const { x, y, height } = document.getElementById('a').getBoundingClientRect();
      return [x + 5, y + height / 4];
    });
    await tab.page.mouse.move(...centre);
    await tab.page.mouse.down();
    arrive();
    await tab.sees(() => document.querySelector('phone-list-field').text, '+44 20 7946 0958');
    await tab.page.mouse.up();
    await tab.sees(() => window.sent, [['+442079460958', 'a']]);
    await tab.sees(note, 'Read as: +44 20 7946 0958 (United Kingdom)');
  });
});

inEachEngine('a picker whose country’s data is late or fails', (tab) => {
  const open = opener(tab);
  const picker = (attributes) =>
    form(`lang="en" country="GB" country-picker max-count="1" ${attributes}`);

  it('fires change once that has come, with stored text', async () => {
    await open(picker('countries="GB" text="06 12 34 56 78"'));
    await tab.sees(() => document.querySelector('phone-list-field').problems.length, 1);
    const arrive = holdBack('countries/fr');
    await change(tab, 'countries', 'GB FR');
    await tab.look(() => {
      addEventListener('change', ({ target }) => window.sent.push(target.value));
      document.querySelector('phone-list-field').shadowRoot.querySelector('select').focus();
    });
    await tab.type('F');
    await tab.sees(
      () => [document.querySelector('phone-list-field').chosenCountry, window.sent],
      ['FR', []],
    );
    arrive();
    await tab.sees(() => window.sent, ['+33612345678']);
  });

  it('stays on the visitor’s, posts its code, and drops its notice when another is picked', async () => {
    gates['countries/in'] = gates['countries/world'] = false;
    await open(picker('visitor-country="IN"'));
    await tab.replaceText('74001 23456');
    await tab.sees(
      note,
      'The numbers could not be checked just now. They will be sent as written.',
    );
    await tab.press('Enter');
    await tab.sees(() => window.sent, [['+91 74001 23456', 'a']]);
    await tab.look(() => void (document.querySelector('phone-list-field').chosenCountry = 'GB'));
    await tab.sees(note, 'Read as: 07400 123456 (United Kingdom)');
  });
});
