// A guess never takes someone's number. Each visit starts with no country's data, as the auto script does.
import { ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { createContext, runInContext, Script } from 'node:vm';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { getExampleNumber, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { REGIONS } from '../../dist/auto/files.js';
import { parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { digits } from '../laws/generators.js';

const RUNS = 1200;
const COUNTRIES =
  'US GB DE FR IT ES NL BE PL RU UA TR IN CN JP KR BR MX AR AU ZA NG EG ID VN TH PH SE CH AT IL'.split(
    ' ',
  );

const model = new Script(
  buildSync({
    stdin: {
      contents: `export * from './test/field/page.mjs';
        import { knowRegions } from './dist/international/data.js';
        knowRegions(${JSON.stringify(REGIONS)});`,
      resolveDir: '.',
    },
    bundle: true,
    globalName: 'model',
    write: false,
  }).outputFiles[0].text,
);

/** The model in a realm of its own, to which each country's file comes when the test says so. */
function openSite(given) {
  const realm = createContext();
  model.runInContext(realm);
  const statuses = {};
  const statusOf = (country) =>
    COUNTRIES.includes(country) ? (statuses[country] ?? 'loading') : 'ready';
  const fetcher = {
    regions: REGIONS,
    has: (country) => statusOf(country) === 'ready',
    fetchFor: ({ country }) => statusOf(country),
    // A number with its code is posted with it, whatever becomes of this.
    fetchCodes: () => 'failed',
  };
  const opened = realm.model.openField({ ...given, fetcher });
  function settle([country, status]) {
    if (statuses[country]) return;
    statuses[country] = status;
    if (status === 'ready')
      runInContext(readFileSync(`dist/countries/${country.toLowerCase()}.min.js`, 'utf8'), realm);
    opened.setFetcher(fetcher);
  }
  return { ...opened, settle };
}

const WAYS = {
  national: (number) => number.formatNational(),
  unbroken: (number) => number.formatNational().replace(/\D/g, ''),
  'without its prefix': (number) => number.nationalNumber,
  international: (number) => number.formatInternational(),
  'with 00': (number) => number.formatInternational().replace('+', '00'),
};

const country = fc.constantFrom(...COUNTRIES);
const mobileOf = (region) =>
  digits(6)
    .map((ending) =>
      parsePhoneNumberFromString(getExampleNumber(region, examples).number.slice(0, -6) + ending),
    )
    .filter((number) => number?.isValid() && /MOBILE/.test(number.getType()));

const visit = fc.tuple(country, country, fc.boolean()).chain(([site, zone, isCustomer]) => {
  const own = isCustomer ? site : zone;
  const arrival = (region) =>
    fc
      .constantFrom('ready', 'ready', 'ready', 'failed')
      .map((status) => ['settle', [region, status]]);
  return fc
    .record({
      number: mobileOf(own),
      way: fc.constantFrom(...Object.keys(WAYS)),
      types: fc.constantFrom([], ['mobile']),
      sharingZone: fc.constantFrom([], [], [site]),
      arrivals: fc.tuple(arrival(site), arrival(zone)),
      // A person who tries the list ends on their own country.
      picks: fc.oneof(
        fc.constant([]),
        fc.constant([]),
        fc.array(country, { maxLength: 2 }).map((all) => [...all, own]),
      ),
      order: fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
    })
    .map(({ number, way, arrivals, picks, order, ...rest }) => {
      const steps = picks.map((one) => ['pick', one]);
      [...arrivals, ['type', WAYS[way](number)]].forEach((step, at) =>
        steps.splice(order[at] % (steps.length + 1), 0, step),
      );
      return { site, zone, meant: number.number, steps, ...rest };
    });
});

it('the person’s number is stored, is one press away or is refused; another is never stored in silence', () => {
  const outcomes = { stored: 0, offered: 0, refused: 0, named: 0 };
  function outcomeOf({ site, zone, meant, steps, types, sharingZone }) {
    const opened = openSite({
      core: { country: site, types, maxCount: 1 },
      hasPicker: true,
      guess: { ofZone: zone, sharingZone },
    });
    for (const [name, given] of [...steps, ['event', 'left']]) opened[name](given);
    const { view, state } = opened.field;
    // The server knows nothing of the picker.
    const { value } = parsePhones(opened.page.posted, { country: site, types, maxCount: 1 });
    if (state.faults.length || value === null) return 'refused';
    if (value === meant) return 'stored';
    const offers = view.finishedPhones().flatMap(({ suggestions = [] }) => suggestions);
    if (offers.some((offer) => parsePhoneNumberFromString(offer)?.number === meant))
      return 'offered';
    // Without the data of the person's country nothing can be offered, so the field says what it assumes.
    const hasFailed = steps.some(([name, given]) => name === 'settle' && given[1] === 'failed');
    if (hasFailed && (view.status === 'failed' || view.hidesCountry)) return 'named';
    throw new Error(`${meant} is stored as ${value}`);
  }
  const property = fc.property(visit, (one) => void outcomes[outcomeOf(one)]++);
  fc.assert(property, { seed: Number(process.env.FIELD_SEED ?? 7495), numRuns: RUNS });
  ok(
    outcomes.stored > RUNS / 2 && outcomes.offered > 0 && outcomes.named > 0,
    JSON.stringify(outcomes),
  );
});
