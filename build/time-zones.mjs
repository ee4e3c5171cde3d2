// Writes src/visitor/time-zones.ts. Run it after updating countries-and-timezones or cldr-core.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { getAllTimezones } from 'countries-and-timezones';

/** Browsers report zones of these areas only, under old names and new. */
const AREAS = /^(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)\//;
const WHOLE_WORLD = '001';

const { supplemental } = createRequire(import.meta.url)('cldr-core/supplemental/windowsZones.json');
const onWindows = supplemental.windowsZones.mapTimezones
  .map(({ mapZone }) => ({
    zone: mapZone._other,
    region: mapZone._territory,
    names: mapZone._type.split(' '),
  }))
  .filter(({ names }) => AREAS.test(names[0]));
const ofRegions = onWindows.filter(({ region }) => region !== WHOLE_WORLD);
const zones = Object.values(getAllTimezones({ deprecated: true })).filter(
  ({ name, countries }) => countries.length && AREAS.test(name),
);

/** IANA lists a zone's own country first, but gives Simferopol two. CLDR gives each zone one, as zone.tab does. */
function mainRegionOf({ name, countries }) {
  const inCldr = ofRegions.find(({ names }) => names.includes(name))?.region;
  return countries.includes(inCldr) ? inCldr : countries[0];
}

/** The old and new names of one city's zone. */
const namesOf = (zone) =>
  zones
    .filter(
      (one) =>
        (one.aliasOf ?? one.name) === (zone.aliasOf ?? zone.name) &&
        mainRegionOf(one) === mainRegionOf(zone),
    )
    .map(({ name }) => name);

/** Windows reports its zone's main city wherever the system's region is not one of that zone's. */
function regionsOnWindows(zone) {
  const isMain = ({ region, names }) => region === WHOLE_WORLD && namesOf(zone).includes(names[0]);
  const windowsZones = onWindows.filter(isMain).map((one) => one.zone);
  return ofRegions.filter((one) => windowsZones.includes(one.zone)).map(({ region }) => region);
}

const [citiesByRegion, othersByCity] = [new Map(), new Map()];
const add = (map, key, items) => map.set(key, new Set([...(map.get(key) ?? []), ...items]));
for (const zone of zones) {
  const [city, region] = [zone.name.split('/').at(-1), mainRegionOf(zone)];
  const others = [...zone.countries, ...regionsOnWindows(zone)].filter((one) => one !== region);
  add(citiesByRegion, region, [city]);
  if (others.length) add(othersByCity, city, others.sort());
}

const linesOf = (map) =>
  [...map]
    .map(([key, items]) => [key, ...items].join(' '))
    .sort()
    .join('\n');
writeFileSync(
  new URL('../src/visitor/time-zones.ts', import.meta.url),
  `// build/time-zones.mjs writes this file from the IANA database and from Unicode CLDR.

/** On each line, a region and the cities that its time zones are named after. */
export const CITIES_BY_REGION: string = \`
${linesOf(citiesByRegion)}
\`;

/** On each line, a city and the other regions from which a browser may report its zone. */
export const OTHER_REGIONS_BY_CITY: string = \`
${linesOf(othersByCity)}
\`;
`,
);
