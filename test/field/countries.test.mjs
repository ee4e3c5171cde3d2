// Whose country a number is in: examples on the model.
import { deepStrictEqual, equal, match } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { openField } from './page.mjs';

function forOne(country, guess, { core, ...rest } = {}) {
  return openField({ core: { country, maxCount: 1, ...core }, hasPicker: true, guess, ...rest });
}

/** The chosen country and the value. The flag must be that country's. */
function outcomeOf({ field: { view }, page }) {
  equal(view.face, view.country);
  return [view.country, page.posted];
}

const offersOf = ({ field: { view } }) =>
  [...view.reading.phones, ...view.problems].flatMap((one) => one.suggestions ?? []);

describe('a number that fits two candidates', () => {
  it('is stored as the flag says, which is named, and is offered at the site', () => {
    const opened = forOne('NL', 'FR');
    opened.type('06 23456789');
    const { view } = opened.field;
    deepStrictEqual(
      [outcomeOf(opened), view.countryToName(view.reading.phones[0]), offersOf(opened)],
      [['FR', '+33623456789'], 'FR', ['+31 6 23456789']],
    );
  });

  it('is offered as a landline of the site’s, if that kind is allowed', () => {
    const offers = [[], ['mobile']].map((types) => {
      const opened = forOne('DE', 'FR', { core: { types } });
      opened.type('06123 45678');
      return offersOf(opened);
    });
    deepStrictEqual(offers, [['+49 6123 45678'], []]);
  });

  it('is not asked about once the person has picked, but is after a script’s choice', () => {
    const counts = ['pick', 'writeCountry'].map((act) => {
      const opened = forOne('NL', 'FR');
      opened.play([
        [act, 'NL'],
        ['type', '06 23456789'],
      ]);
      return offersOf(opened).length;
    });
    deepStrictEqual(counts, [0, 1]);
  });
});

describe('a refused number', () => {
  it('is told its fault under the flag, and is offered where it fits', () => {
    const opened = forOne('GB', 'DE', { core: { types: ['mobile'] } });
    opened.type('0711 2345678');
    match(opened.field.state.faults[0].message, /is not a mobile number/);
    deepStrictEqual(offersOf(opened), ['+44 7112 345678']);
  });

  it('is offered as a German site’s landline only with its area code set apart', () => {
    const offers = ['089 123456', '06 12 34 56 7'].map((text) => {
      const opened = forOne('DE', 'FR');
      opened.type(text);
      return offersOf(opened);
    });
    deepStrictEqual(offers, [['+49 89 123456'], []]);
  });

  for (const [name, guess, core, offers] of [
    [
      'is offered last in the country of the browser’s language',
      { isEnglish: false },
      {},
      ['+34 601 23 45 67', '+48 601 234 567'],
    ],
    ['is not offered in that of English', {}, {}, ['+34 601 23 45 67']],
    [
      'is not, where the page knows the visitor’s',
      { isEnglish: false },
      { visitorCountry: 'none' },
      [],
    ],
  ]) {
    it(name, () => {
      const opened = openField({
        core: { country: 'GB', ...core },
        guess: { ofZone: 'ES', ofLanguage: 'PL', ...guess },
      });
      opened.type('601 234 567');
      deepStrictEqual(offersOf(opened), offers);
    });
  }
});

for (const [site, ofLanguage, start] of [
  ['VN', 'VN', 'VN'],
  ['VN', 'US', 'VN'],
  ['VN', 'TH', 'TH'],
  ['GB', 'VN', 'TH'],
]) {
  it(`in Bangkok’s zone, a site of ${site} starts on ${start} for a browser of ${ofLanguage}`, () =>
    equal(
      forOne(site, { ofZone: 'TH', sharingZone: ['LA', 'VN'], ofLanguage }).field.view.country,
      start,
    ));
}

describe('for one number, the latest act decides', () => {
  for (const [name, site, steps, expected] of [
    ['a code', 'GB', [['type', '+33 6 12']], ['FR', '+33 6 12']],
    ['00', 'GB', [['type', '0033 6 12 34 56 78']], ['FR', '+33612345678']],
    ['011', 'US', [['type', '011 44 7400 123456']], ['GB', '+447400123456']],
    [
      'a code that is erased at once',
      'GB',
      [
        ['put', '+91 74001 23456'],
        ['put', '74001 23456'],
      ],
      ['IN', '+917400123456'],
    ],
    [
      'a code that is erased key by key, through other codes',
      'GB',
      ['+917400123456', '+97400123456', '+7400123456', '7400123456'].map((text) => ['put', text]),
      ['IN', '+917400123456'],
    ],
    [
      'emptying the box',
      'NL',
      [
        ['type', '+33 6'],
        ['erase', 5],
        ['type', '06 12345678'],
      ],
      ['NL', '+31612345678'],
    ],
    [
      'typing over all of it',
      'NL',
      [
        ['put', '0033 6 12 34 56 78'],
        ['put', '0'],
        ['type', '6 12345678'],
      ],
      ['NL', '+31612345678'],
    ],
    [
      'a pick that outlasts a code',
      'GB',
      [
        ['pick', 'NL'],
        ['type', '+33'],
        ['erase', 3],
        ['type', '06 12345678'],
      ],
      ['NL', '+31612345678'],
    ],
    [
      'a pick after a code',
      'GB',
      [
        ['put', '+33 6 12 34 56 78'],
        ['pick', 'NL'],
        ['put', '6 12 34 56 78'],
      ],
      ['NL', '+31612345678'],
    ],
    [
      'undoing a paste',
      'GB',
      [
        ['pick', 'NL'],
        ['type', '0623456789'],
        ['put', '+33612345678'],
        ['put', '0623456789'],
      ],
      ['NL', '+31623456789'],
    ],
    [
      'a stray plus that is erased',
      'US',
      [
        ['type', '+9175550123'],
        ['put', '9175550123'],
      ],
      ['US', '+19175550123'],
    ],
    [
      'a code that is erased from its plus onwards',
      'GB',
      ['+91 74001 23456', '91 74001 23456', '1 74001 23456', '74001 23456'].map((text) => [
        'put',
        text,
      ]),
      ['IN', '+917400123456'],
    ],
    [
      'a pick that the page answers by clearing',
      'NL',
      [
        ['writeValue', '+31612345678'],
        ['pick', 'FR'],
        ['writeValue', ''],
        ['type', '0612345678'],
      ],
      ['FR', '+33612345678'],
    ],
    [
      'an empty next record',
      'NL',
      [
        ['pick', 'FR'],
        ['type', '06'],
        ['writeValue', ''],
        ['type', '0612345678'],
      ],
      ['NL', '+31612345678'],
    ],
    [
      'a pick whose text the page tidies later',
      'NL',
      [
        ['pick', 'FR'],
        ['type', '06 12 34 56 78'],
        ['writeValue', '0612345678'],
      ],
      ['FR', '+33612345678'],
    ],
    [
      'a script’s choice for its national number',
      'NL',
      [
        ['writeCountry', 'FR'],
        ['writeValue', '0612345678'],
      ],
      ['FR', '+33612345678'],
    ],
    [
      'a code, against a script’s choice',
      'NL',
      [
        ['writeValue', '+33612345678'],
        ['writeCountry', 'NL'],
      ],
      ['FR', '+33612345678'],
    ],
    ['a shared code', 'CA', [['type', '+1 4']], ['CA', '+1 4']],
    ['its area code', 'US', [['type', '+1 416']], ['CA', '+1 416']],
    [
      'the next record',
      'GB',
      [
        ['pick', 'DE'],
        ['writeValue', '+33612345678'],
        ['erase', 1],
        ['type', '9'],
      ],
      ['FR', '+33612345679'],
    ],
    [
      'a pick on a stored number',
      'NL',
      [
        ['writeValue', '+31612345678'],
        ['pick', 'FR'],
      ],
      ['FR', '+33612345678'],
    ],
    [
      'a forgotten pick',
      'NL',
      [
        ['pick', 'FR'],
        ['writeValue', ''],
        ['writeCountry', ''],
        ['type', '06 12345678'],
      ],
      ['NL', '+31612345678'],
    ],
  ]) {
    it(name, () => {
      const opened = forOne(site);
      opened.play(steps);
      deepStrictEqual(outcomeOf(opened), expected);
    });
  }

  it('a rejected form’s choice', () => {
    const given = { defaultValue: '+31612345678', defaultText: '06 12345678', initialChoice: 'FR' };
    deepStrictEqual(outcomeOf(forOne('NL', undefined, given)), ['FR', '+33612345678']);
  });

  it('but a page that tidies the text as it is typed keeps the pick', () => {
    const opened = forOne('NL');
    opened.play([
      ['pick', 'FR'],
      ['type', '06 12'],
    ]);
    opened.field.dispatch({ type: 'value written', value: '0612', hasFocus: true });
    opened.type('345678');
    deepStrictEqual(outcomeOf(opened), ['FR', '+33612345678']);
  });
});

it('in a list, a stored number stays itself after a pick, and its country must show', () => {
  const opened = openField({
    core: { country: 'GB' },
    hasPicker: true,
    defaultValue: '+33612345678',
  });
  equal(opened.field.view.hidesCountry, false);
  opened.pick('NL');
  deepStrictEqual([opened.page.posted, opened.field.view.hidesCountry], ['+33612345678', true]);
});

describe('text that cannot be checked', () => {
  for (const [text, posted, atServer] of [
    ['74001 23456', '+91 74001 23456', '+917400123456'],
    ['917400123456', '+917400123456', '+917400123456'],
    ['074001 23456', '+91 074001 23456', '+917400123456'],
    [
      'Mob. 74001 23456, +33 6 12 34 56 78, 0031 6 12345678',
      'Mob. +91 74001 23456, +33 6 12 34 56 78, 0031 6 12345678',
      '+917400123456 +33612345678 +31612345678',
    ],
  ]) {
    it(`keeps its flag, and is posted with that code: ${text}`, () => {
      const opened = openField({ core: { country: 'GB' }, hasPicker: true, guess: 'IN' });
      opened.play([
        ['setData', 'failed'],
        ['type', text],
      ]);
      const { value } = parsePhones(opened.page.posted, { country: 'GB' });
      deepStrictEqual(
        [opened.field.view.country, opened.page.posted, value],
        ['IN', posted, atServer],
      );
    });
  }
});
