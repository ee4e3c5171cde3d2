// Writes src/visitor/time-zones.ts. Run it after updating countries-and-timezones.
import { writeFileSync } from 'node:fs';
import { getAllTimezones } from 'countries-and-timezones';

/** Browsers report zones of these areas only, under old names and new. */
const AREAS = /^(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)\//;

const citiesByRegion = new Map();
for (const { name, countries } of Object.values(getAllTimezones({ deprecated: true }))) {
  // A zone that serves several countries lists its own first.
  const [region] = countries;
  if (!region || !AREAS.test(name)) continue;
  citiesByRegion.set(region, citiesByRegion.get(region) ?? new Set());
  citiesByRegion.get(region).add(name.split('/').at(-1));
}

const lines = [...citiesByRegion].map(([region, cities]) => [region, ...cities].join(' ')).sort();
writeFileSync(
  new URL('../src/visitor/time-zones.ts', import.meta.url),
  `// build/time-zones.mjs writes this file from the IANA database, as countries-and-timezones has it.

/** On each line, a region and the cities that its time zones are named after. */
export const CITIES_BY_REGION: string = \`
${lines.join('\n')}
\`;
`,
);
