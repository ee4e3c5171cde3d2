// Pages, and long sequences of what happens on them.
import fc from 'fast-check';
import * as any from '../laws/generators.js';

const oneOf = fc.constantFrom;

export const country = oneOf('GB', 'NL', 'FR', 'US', 'DE');
export const stored = oneOf(
  '',
  '+33612345678',
  '+31612345678',
  '+442079460958 +33612345678',
  '+12125550123;ext=12',
  '79081271669 74957221625',
  '06 12345678',
);

/** Many of these are numbers in several of the countries above. */
const entry = oneOf(
  '06 12 34 56 78',
  '06 12345678',
  '020 7946 0958',
  '+33 6 12 34 56 78',
  '0044 20 7946 0958',
  '(212) 555-0123 ext. 12',
  '8 908 127-16-69',
  '722-16-25/26',
  'Anna 07400 123456',
  '0171',
  'none',
);
export const text = fc.oneof(
  {
    arbitrary: fc.array(entry, { minLength: 1, maxLength: 3 }).map((all) => all.join(', ')),
    weight: 6,
  },
  { arbitrary: any.anyText.map((one) => one.replace(/[\r\n]/g, '')), weight: 1 },
);

const some = (members) => fc.record(members, { requiredKeys: [] });
const core = some({
  country: fc.oneof(country, country, country, oneOf('', 'XX')),
  phoneCode: oneOf('', '7495', '4420'),
  visitorCountry: oneOf('', 'FR', 'none'),
  countries: oneOf([], [], ['NL', 'FR']),
  types: oneOf([], [], ['mobile']),
  maxCount: oneOf(undefined, 1),
  extensions: fc.boolean(),
  unique: fc.boolean(),
  dropRemarks: fc.boolean(),
});
const options = some({
  core,
  hasPicker: fc.boolean(),
  initialChoice: oneOf('', '', 'DE'),
  defaultValue: stored,
  defaultText: oneOf(null, null, null, '06 12 34 56 78'),
  isMultiline: fc.boolean(),
  isRequired: fc.boolean(),
  error: oneOf('', 'Taken'),
});

export const page = fc
  .tuple(options, core, country, oneOf(undefined, 'FR', 'NL'))
  .map(([given, more, site, guess]) => ({ ...given, core: { country: site, ...more }, guess }));

const step = (name, given = fc.constant()) => fc.tuple(fc.constant(name), given);

/** What a person does with the keyboard, short of picking a country or pressing a button. */
const keys = [
  step('put', text),
  step('type', oneOf('0', '06 12 34 56 78', ', ', ', 020 7946 0958', '8')),
  step('erase', fc.integer({ min: 1, max: 20 })),
  step('event', oneOf('focused', 'paused', 'left', 'asked for faults')),
];
const others = [
  step('pick', country),
  step('takeSuggestion'),
  step('writeValue', fc.option(stored)),
  step('echo'),
  step('writeText', text),
  step('writeCountry', fc.oneof(country, oneOf('', 'xx'))),
  step('writeMessage', oneOf('', '', 'No')),
  step('disable', fc.boolean()),
  step('setOptions', options),
  step('setData', oneOf('loading', 'failed', 'ready', 'ready')),
  step('event', oneOf('reset', 'script ended', 'told', 'default restored', 'error changed')),
];

const sequenceOf = (steps, maxLength) => fc.array(fc.oneof(...steps), { maxLength, size: 'max' });
export const typing = sequenceOf(keys, 15);
export const history = sequenceOf([...keys, ...others], 60);
