// Each page is rendered on the server and then hydrated, under React 18 and 19.
import { deepStrictEqual, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import typescript4 from 'typescript-4';
import { inEachEngine, inOneEngine } from '../support/pages.mjs';
import { add, bundle, page, script } from './site.mjs';

const ALIASES = { 18: { react: 'react-18', 'react-dom': 'react-dom-18' }, 19: {} };

function hydrated(version, body, imports = '') {
  const app = `import { StrictMode, useEffect, useRef, useState } from 'react';
    import { PhoneListInput } from 'phone-list-field/react';
    ${imports}
    function App() {
      const [phone, setPhone] = useState('74957221625');
      const [props, setProps] = useState({ disabled: false, required: false, readOnly: false });
      const ref = useRef();
      useEffect(() => void Object.assign(window, { ref, setPhone, setProps, phone }));
      return ${body};
    }
    const app = <StrictMode><App /></StrictMode>;`;
  const alias = ALIASES[version];
  const server = bundle(
    `${app} import { renderToString } from 'react-dom/server';
    console.error = (...parts) => { throw new Error(parts.join(' ')); };
    process.stdout.write(renderToString(app));`,
    { alias, platform: 'node' },
  );
  const markup = execFileSync(process.execPath, { input: server, encoding: 'utf8' });
  ok(markup.includes('74957221625'), markup);
  const client = bundle(
    `${app} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('main'), app);`,
    { alias },
  );
  return page(script(add('js', client)), `<main>${markup}</main>`);
}

const CONTROLLED = 'name="phone" value={phone} onChange={(event) => setPhone(event.target.value)}';
const input = (props) =>
  `<PhoneListInput ref={ref} label="Phones" phoneCode="7495" className="wide" ${props} {...props} />`;
const PAGES = Object.keys(ALIASES).map((version) => ({
  version,
  controlled: hydrated(version, `<form>${input(CONTROLLED)}</form>`),
  fixed: hydrated(version, `<form>${input('name="phone" value="74957221625" autoFocus')}</form>`),
  uncontrolled: hydrated(version, `<form>${input('name="phone" defaultValue={phone}')}</form>`),
  ownInput: hydrated(
    version,
    `<form><phone-list-field phone-code="7495"><input slot="input" ${CONTROLLED} /></phone-list-field></form>`,
  ),
}));

const withAction = (field) =>
  hydrated(
    19,
    `<form action={(data) => void (window.sent ??= []).push(data.get('phone'))}>${field}<button>Go</button></form>`,
  );
const ACTIONS = {
  PhoneListInput: withAction(input(CONTROLLED)),
  'the bare tag': withAction(
    '<phone-list-field suppressHydrationWarning name="phone" value={phone} defaultValue={phone} onInput={(event) => setPhone(event.currentTarget.value)} />',
  ),
};

const state = () => [
  document.querySelector('phone-list-field').text,
  new FormData(document.forms[0]).get('phone'),
  window.phone,
  window.complaints,
];
const AT_FIRST = ['(+7 495) 722-16-25', '74957221625', '74957221625', []];

inEachEngine('React', (tab) => {
  async function open(url) {
    await tab.open(url);
    await tab.sees(state, AT_FIRST);
  }

  for (const { version, controlled, fixed, uncontrolled, ownInput } of PAGES) {
    it(`${version}: controlled, with onChange at each key`, async () => {
      await open(controlled);
      await tab.replaceText('8 908');
      await tab.sees(state, ['8 908', '8 908', '8 908', []]);
      await tab.type(' 1271669');
      await tab.sees(state, ['8 908 1271669', '79081271669', '79081271669', []]);
      await tab.look(() => window.setPhone('74957221625'));
      await tab.sees(state, AT_FIRST);
    });

    it(`${version}: an edit that is not taken up is undone`, async () => {
      await open(fixed);
      await tab.sees(() => document.activeElement.localName, 'phone-list-field');
      await tab.type('1');
      await tab.sees(state, AT_FIRST);
    });

    it(`${version}: uncontrolled, with a ref, booleans, lists and functions`, async () => {
      await open(uncontrolled);
      await tab.replaceText('7221626');
      const seen = () => {
        const {
          text,
          disabled,
          required,
          readOnly,
          unique,
          className,
          validationMessage,
          inputMode,
        } = window.ref.current;
        return [
          text,
          disabled,
          required,
          readOnly,
          unique,
          className,
          validationMessage,
          inputMode,
        ];
      };
      await tab.look(() =>
        window.setProps({
          required: true,
          unique: true,
          inputMode: 'text',
          validators: [() => 'No'],
        }),
      );
      await tab.sees(seen, ['7221626', false, true, false, true, 'wide', 'No', 'text']);
      await tab.look(() => window.setProps({ disabled: true, readOnly: true, required: false }));
      await tab.sees(seen, ['7221626', true, false, true, false, 'wide', '', '']);
    });

    it(`${version}: error shows for as long as it is set`, async () => {
      await open(controlled);
      const error = () => window.ref.current.shadowRoot.querySelector('[part=error]').textContent;
      await tab.look(() => window.setProps({ error: 'Taken' }));
      await tab.replaceText('7221626');
      await tab.look(() => document.forms[0].reset());
      await tab.sees(error, 'Taken');
      await tab.look(() => window.setProps({}));
      await tab.sees(error, '');
    });

    it(`${version}: hydrates the page’s own input`, async () => {
      await open(ownInput);
      await tab.replaceText('722 16 26');
      await tab.sees(state, ['722 16 26', '74957221626', '722 16 26', []]);
    });
  }

  for (const [name, url] of Object.entries(ACTIONS)) {
    it(`19: ${name} survives the reset after a form’s action`, async () => {
      await tab.open(url);
      await tab.sees(() => window.phone, '74957221625');
      await tab.replaceText('8 908 1271669');
      await tab.press('Enter');
      await tab.sees(state, ['+7 908 127-16-69', '79081271669', '79081271669', []]);
      await tab.click('button');
      await tab.sees(() => window.sent, ['79081271669', '79081271669']);
    });
  }
});

const rendered = (imports, body) =>
  page(
    script(
      add(
        'js',
        bundle(`${imports}
          import { createRoot } from 'react-dom/client';
          import { PhoneListInput } from 'phone-list-field/react';
          function App() { ${body} }
          createRoot(document.querySelector('main')).render(<App />);`),
      ),
    ),
    '<main></main>',
  );
const focused = () => {
  const { id, shadowRoot } = document.activeElement;
  return [id, shadowRoot?.activeElement.localName].join(' ').trim();
};

inOneEngine('PhoneListInput', (tab) => {
  const buttons = () =>
    document.querySelector('phone-list-field').shadowRoot.querySelectorAll('button').length;

  it('calls onInvalid and onSelect, and takes multiline', async () => {
    await tab.open(
      rendered(
        '',
        `const note = ({ type }) => (window.heard ??= new Set()).add(type);
        return <form><PhoneListInput multiline defaultValue="79081271669 74957221625;ext=1" onInvalid={note} onSelect={note} /><button>Go</button></form>;`,
      ),
    );
    await tab.sees(
      () => document.querySelector('phone-list-field')?.text,
      '+7 908 127-16-69\n+7 495 722-16-25 ext. 1',
    );
    await tab.click('button');
    await tab.look(() => document.querySelector('phone-list-field').select());
    await tab.sees(() => [...(window.heard ?? [])], ['invalid', 'select']);
  });

  it('has a tabindex only while it is a Tab stop itself', async () => {
    await tab.open(
      rendered(
        '',
        `return <><fieldset><PhoneListInput /></fieldset><PhoneListInput><input slot="input" /></PhoneListInput><PhoneListInput tabIndex={-1} /></>;`,
      ),
    );
    const indexes = () =>
      [...document.querySelectorAll('phone-list-field')].map((one) => one.getAttribute('tabindex'));
    await tab.sees(indexes, ['0', null, '-1']);
    await tab.look(() => void (document.querySelector('fieldset').disabled = true));
    await tab.sees(indexes, [null, null, '-1']);
  });

  it('keeps its suggestions under react-hook-form’s native validation', async () => {
    await tab.open(
      rendered(
        `import { useForm } from 'react-hook-form';
        import { describeProblem, parsePhones } from 'phone-list-field/core';`,
        `const { register, handleSubmit } = useForm({ shouldUseNativeValidation: true });
        const validate = (text) => parsePhones(text).problems.map((one) => describeProblem(one))[0];
        return <form noValidate onSubmit={handleSubmit(() => {})}><PhoneListInput {...register('phone', { validate })} /></form>;`,
      ),
    );
    await tab.sees(buttons, 0);
    await tab.replaceText('8 495 722-16-25/26');
    await tab.press('Enter');
    await tab.sees(() => document.querySelector('phone-list-field').validity.customError, true);
    await tab.sees(buttons, 1);
  });
});

const FIELDS =
  '<PhoneListInput id="first" /><input id="middle" /><PhoneListInput id="last" text="нет" />';
const DIALOGS = {
  Radix: rendered(
    `import * as Dialog from '@radix-ui/react-dialog';`,
    `return <Dialog.Root open><Dialog.Content aria-describedby={undefined}><Dialog.Title>Phones</Dialog.Title>${FIELDS}</Dialog.Content></Dialog.Root>;`,
  ),
  MUI: rendered(
    `import Dialog from '@mui/material/Dialog';`,
    `return <Dialog open>${FIELDS}</Dialog>;`,
  ),
  'Headless UI': rendered(
    `import { Dialog, DialogPanel } from '@headlessui/react';`,
    `return <Dialog open onClose={() => {}}><DialogPanel>${FIELDS}</DialogPanel></Dialog>;`,
  ),
};

inEachEngine('PhoneListInput as the first and the last stop of a dialog', (tab) => {
  for (const [name, url] of Object.entries(DIALOGS)) {
    it(`is reached by Tab in ${name}, once, and its buttons too`, async () => {
      await tab.open(url);
      await tab.sees(
        () => !!document.activeElement.closest('[role=dialog],[role=presentation]'),
        true,
      );
      await tab.click('#first');
      const stops = [];
      for (let count = 0; count < 5; count++) {
        await tab.press('Tab');
        stops.push(await tab.look(focused));
      }
      deepStrictEqual(stops, ['middle', 'last input', 'last button', 'first input', 'middle']);
    });
  }
});

it('the React entry’s types are all that the main one has, in words that TypeScript 4.9 knows', () => {
  const paths = ['index', 'frameworks/react'].map((name) =>
    fileURLToPath(new URL(`../../dist/${name}.d.ts`, import.meta.url)),
  );
  const program = typescript4.createProgram(paths, {
    moduleResolution: typescript4.ModuleResolutionKind.NodeJs,
  });
  const checker = program.getTypeChecker();
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'));
  deepStrictEqual(
    ours.flatMap((file) =>
      program.getSyntacticDiagnostics(file).map(({ messageText }) => messageText),
    ),
    [],
  );
  const [main, react] = paths.map((path) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map(({ name }) => name)
      .sort(),
  );
  deepStrictEqual(
    react.filter((name) => !name.startsWith('PhoneListInput')),
    main,
  );
});

it('the React entry exports all that the main one does', async () => {
  const namesOf = (entry) =>
    execFileSync(process.execPath, {
      input: bundle(`import * as all from '${entry}'; console.log(Object.keys(all).join(' '));`, {
        platform: 'node',
      }),
      encoding: 'utf8',
    }).trim();
  deepStrictEqual(
    namesOf('phone-list-field/react').replace('PhoneListInput ', ''),
    namesOf('phone-list-field'),
  );
});

inOneEngine('PhoneListInput with a searchable list', (tab) => {
  for (const version of Object.keys(ALIASES)) {
    it(`takes its options as props, and reports the country, under React ${version}`, async () => {
      const field = `<PhoneListInput defaultValue={'+' + phone} country="RU" visitorCountry="none" countryPicker countrySearch
        countries={['RU', 'FR', 'DE', 'ES']} excludeCountries={['DE']} preferredCountries={['ES']} countryNames={{ FR: 'Gaul' }}
        onCountryChange={({ target }) => (window.country = target.chosenCountry)} />`;
      const imports =
        "import 'phone-list-field/international'; import 'phone-list-field/country-search';";
      await tab.open(hydrated(version, field, imports));
      await tab.sees(() => 'ref' in window, true);
      await tab.look(() =>
        document.querySelector('phone-list-field').shadowRoot.querySelector('button').click(),
      );
      const names = () =>
        [...document.querySelector('phone-list-field').shadowRoot.querySelectorAll('.name')].map(
          (one) => one.textContent,
        );
      await tab.sees(names, ['Russia', 'Spain', 'Gaul']);
      await tab.type('gau');
      await tab.press('Enter');
      await tab.sees(() => [window.country, window.complaints], ['FR', []]);
    });
  }
});

const AROUND_OWN_INPUT = `<form><PhoneListInput ref={ref} name="phone" country="GB" hideErrors aria-invalid={props.required}
  value={phone === '74957221625' ? '+' + phone : phone} onChange={(event) => setPhone(event.target.value)}
  onBlur={({ target }) => (window.left = target.value)}>
  <input slot="input" name="phone" aria-label="Phone" autoComplete="tel" defaultValue="+74957221625" /></PhoneListInput></form>`;

inEachEngine('PhoneListInput around the page’s own input', (tab) => {
  const model = () => [
    window.phone,
    ...new FormData(document.forms[0]).values(),
    window.complaints,
  ];
  for (const version of Object.keys(ALIASES)) {
    const address = hydrated(version, AROUND_OWN_INPUT, "import 'phone-list-field/international';");

    it(`gives stored text, and passes aria-invalid on, under React ${version}`, async () => {
      await tab.open(address);
      await tab.sees(() => 'ref' in window, true);
      await tab.replaceText('2079460958');
      await tab.sees(model, ['+442079460958', '+442079460958', []]);
      await tab.look(
        () => (document.querySelector('input').blur(), window.setProps({ required: true })),
      );
      await tab.sees(
        () => [
          window.left,
          ...['phone-list-field', 'input'].map((one) =>
            document.querySelector(one).getAttribute('aria-invalid'),
          ),
        ],
        ['+442079460958', 'true', 'true'],
      );
    });

    it(`tells its owner what was typed before hydration, under React ${version}`, async () => {
      const html = await (await fetch(address)).text();
      const [tag, source] = /<script defer src="([^"]+)"><\/script>/.exec(html);
      await tab.open(add('html', html.replace(tag, '')));
      await tab.replaceText('07400 123456', 'input');
      await tab.look(
        (src) =>
          void document.head.append(Object.assign(document.createElement('script'), { src })),
        source,
      );
      await tab.sees(model, ['+447400123456', '+447400123456', []]);
      deepStrictEqual(await tab.look(() => document.querySelector('input').value), '07400 123456');
    });
  }
});

inOneEngine('PhoneListInput under a form library', (tab) => {
  const imports = `import 'phone-list-field/international'; import { useController, useForm } from 'react-hook-form';
    function Phone() {
      const { control, watch } = useForm({ defaultValues: { phone: '+74957221625' } });
      const { field } = useController({ control, name: 'phone' });
      return <><PhoneListInput {...field} country="GB"><input slot="input" /></PhoneListInput><output>{watch('phone')}</output></>;
    }`;

  it('keeps early text in the box, and gives it to a controller that subscribes late', async () => {
    const html = await (await fetch(hydrated(19, '<Phone />', imports))).text();
    const [tag, source] = /<script defer src="([^"]+)"><\/script>/.exec(html);
    await tab.open(add('html', html.replace(tag, '')));
    await tab.replaceText('07400 999888', 'input');
    await tab.look(
      (src) => void document.head.append(Object.assign(document.createElement('script'), { src })),
      source,
    );
    await tab.sees(
      () => ['input', 'output'].map((one) => document.querySelector(one).value),
      ['07400 999888', '+447400999888'],
    );
  });

  it('gives the name that only the input has', async () => {
    const field = `<PhoneListInput defaultValue={phone} onChange={({ target }) => (window.heard = [target.name, target.id, target.value])}>
      <input slot="input" id="i" name="phone" /></PhoneListInput>`;
    await tab.open(hydrated(19, field));
    await tab.sees(() => 'ref' in window, true);
    await tab.replaceText('89081271669');
    await tab.sees(() => window.heard, ['phone', 'i', '79081271669']);
  });
});
