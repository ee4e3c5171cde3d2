// Seeded random visits. Each uses only what its release knew, and so is played on that one and all later.
import fc from 'fast-check';
import { RELEASES } from '../support/releases.mjs';
import { LISTENERS } from './pages.mjs';

const oneOf = fc.constantFrom;
const sometimes = (arbitrary, inHowMany) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: inHowMany - 1 }, { arbitrary, weight: 1 });
const given = (record) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));

/** What each release added to those before it. */
const ADDED = {
  6357935: {
    scripts: ['default', 'international'],
    boxes: ['plain', 'stand-in'],
    options: {
      extensions: '',
      unique: '',
      'max-count': '1',
      'text-name': 'typed',
      error: 'Taken',
      'hide-preview': '',
      'help-text': 'Any way',
    },
    withCountry: { types: 'mobile', lenient: '' },
  },
  '3f9888d': {
    scripts: ['regional'],
    boxes: ['slotted', 'slotted'],
    withCountry: { display: 'international' },
  },
  d09b330: {
    scripts: ['auto', 'auto', 'auto', 'auto'],
    options: { 'drop-remarks': '', multiline: '' },
  },
  '9c5542a': {
    withCountry: { 'country-picker': '', 'country-name': 'region', 'visitor-country': 'FR' },
  },
};

/** For each kind of site: where its visitors are, what it has stored, and what they type. */
const SITES = [
  {
    options: { 'phone-code': '7495' },
    zones: ['Europe/Moscow', 'Asia/Baku'],
    stored: ['74957221625', '79081271669 74957221625;ext=12'],
    texts: [
      '8 908 127-16-69',
      '722-16-25',
      '722-16-25/26',
      '8 908 127',
      'Мой номер 89081271669',
      '+1 212 555 0123',
    ],
  },
  {
    options: { country: 'US' },
    zones: ['Asia/Kolkata', 'Asia/Kolkata', 'America/New_York'],
    stored: ['+12125550123', '+442079460958 +12125550123;ext=12'],
    texts: [
      '9175550123',
      '(917) 555-0123',
      '011 44 20 7946 0958',
      '212 555',
      'My number 212 555 0123',
      '+33 6 12 34 56 78',
    ],
  },
  {
    options: { country: 'NL' },
    zones: ['Europe/Paris', 'Europe/Paris', 'Europe/Amsterdam'],
    stored: ['+31612345678', '+33612345678'],
    texts: [
      '06 12 34 56 78',
      '020 123 4567',
      '0044 20 7946 0958',
      '06 123',
      'Anna 06 12345678',
      '+49 171 2345678',
    ],
  },
  {
    options: { country: 'DE' },
    zones: ['Europe/Berlin', 'UTC'],
    stored: ['+493012345678', '+491712345678 +33123456789'],
    texts: ['030 12345678', '0171 2345678', '030 1234/567', '030 1', '+44 7400 123456', 'keine'],
  },
];

const PURPOSES = [
  ['phone', 'Phone'],
  ['phone', 'Phone'],
  ['contact', 'Mobile number'],
  ['fax', 'Fax'],
  ['blocked', 'Callers to block'],
];
const PROFILES = [
  ['FR', '+33612345678'],
  ['US', '+12125550123'],
  ['RU', '+79081271669'],
];

/** A few steps that go together. */
function episode({ texts, stored, options }, hasPicker) {
  const text = oneOf(...texts);
  const steps = (...all) => fc.constant(all);
  const typing = text.map((one) => ['type', one]);
  const typingThen = (...rest) => typing.map((first) => [first, ...rest]);
  const setting = (name, values) => values.map((value) => [['script sets', name, value]]);
  return fc.oneof(
    typingThen(),
    typingThen(['press', 'Tab'], ['press', 'Space']),
    typingThen(['press', 'Enter']),
    typingThen(['press', 'Enter'], ['script fills a token'], ['data arrives']),
    typingThen(['pause'], ['data arrives during a click', 'save']),
    typingThen(['back'], ['data arrives']),
    text.map((one) => [['append', `, ${one}`]]),
    oneOf('Backspace', 'Shift+Tab', 'Enter').map((key) => [
      ['append', ' '],
      ['press', key],
    ]),
    oneOf('save', 'save', 'clear', 'agree').map((name) => [['click', name]]),
    oneOf(...PROFILES).map((profile) => [['autofill', ...profile]]),
    setting('value', oneOf('', ...stored)),
    setting('text', text),
    setting(
      options.country ? 'country' : 'phoneCode',
      options.country ? oneOf('FR', 'US') : oneOf('7812', ''),
    ),
    oneOf('reportValidity', 'checkValidity').map((name) => [['script calls', name]]),
    steps(['data arrives']),
    ...(hasPicker ? [oneOf('FR', 'DE', 'US').map((country) => [['pick', country]])] : []),
  );
}

function optionsOn(site, since) {
  const known = RELEASES.slice(0, RELEASES.indexOf(since) + 1).flatMap((release) => {
    const { options, withCountry } = ADDED[release];
    const rarity = release === since && release !== RELEASES[0] ? 3 : 6;
    return Object.entries({ ...options, ...(site.options.country && withCountry) }).map(
      ([name, value]) => [name, sometimes(fc.constant(value), rarity)],
    );
  });
  return fc
    .record(Object.fromEntries(known))
    .map((options) => ({ ...site.options, ...given(options) }));
}

function visitOf(since, site, options) {
  const known = (kind) =>
    RELEASES.slice(0, RELEASES.indexOf(since) + 1).flatMap((one) => ADDED[one][kind] ?? []);
  const scripts = known('scripts').filter(
    (script) => script !== (options.country ? 'default' : 'regional'),
  );
  return fc
    .record({
      script: oneOf(...scripts),
      data: oneOf('quick', 'all is slow', 'foreign data is slow', 'only home and world'),
      box: oneOf(...known('boxes')),
      zone: oneOf(...site.zones),
      lang: oneOf('en', 'en', 'ru', 'de', 'az'),
      purpose: oneOf(...PURPOSES),
      value: sometimes(oneOf(...site.stored), 2),
      required: sometimes(fc.constant(''), 3),
      listeners: fc.subarray(Object.keys(LISTENERS), { maxLength: 2 }),
      episodes: fc.array(episode(site, 'country-picker' in options), {
        minLength: 2,
        maxLength: 4,
      }),
    })
    .map(({ purpose: [name, label], value, required, episodes, data, ...rest }) => ({
      since,
      ...rest,
      data: rest.script === 'auto' ? data : 'quick',
      options,
      label,
      // Whether Chromium fills over a page's own value depends on when it first saw the form.
      native: given({
        id: name,
        name,
        required,
        value: episodes.flat().some(([step]) => step === 'autofill') ? undefined : value,
      }),
      steps: [
        ['open'],
        ...episodes.flat(),
        ['data arrives'],
        ['pause'],
        ['tab through'],
        ['click', 'save'],
      ],
    }));
}

export function randomVisits(since, count, seed) {
  const visit = oneOf(...SITES).chain((site) =>
    optionsOn(site, since).chain((options) => visitOf(since, site, options)),
  );
  return fc.sample(visit, { seed: seed + RELEASES.indexOf(since), numRuns: count, unbiased: true });
}
