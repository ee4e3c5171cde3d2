import type { CountryCode, MetadataJson } from 'libphonenumber-js/core';
import { register, RELEASE, releaseTable, sharedTable } from '../registry.js';

/** libphonenumber-js's metadata and examples: all of it, or that of some calling codes. */
export interface NumberingData {
  metadata: MetadataJson;
  examples: Partial<Record<CountryCode, string>>;
  isComplete?: boolean;
}

/** The scripts in `dist/countries` write here too. */
const parts = sharedTable<NumberingData>('numbering');

/** Another release may have brought every country too, from another version of the library. */
export const EVERY_COUNTRY = `every country ${RELEASE}`;

export const addNumbering = (name: string, data: NumberingData): void =>
  void register(parts, name, data);

/** The regions of every calling code. A code such as 800 has none. */
type Regions = Readonly<Record<string, readonly string[]>>;

/** Only a script that can fetch any calling code's data says which codes there are. */
const catalogues = releaseTable<Regions>('calling codes');

export const knowRegions = (regions: Regions): void => void catalogues.set('all', regions);

export const allRegions = (): Regions | undefined => catalogues.get('all');

function merge(all: NumberingData[]): NumberingData {
  const gather = <Table>(pick: (part: NumberingData) => Table): Table =>
    Object.assign({}, ...all.map(pick));
  const metadata = {
    ...gather((part) => part.metadata),
    countries: gather((part) => part.metadata.countries),
    country_calling_codes: gather((part) => part.metadata.country_calling_codes),
    nonGeographic: gather((part) => part.metadata.nonGeographic),
  };
  return { metadata, examples: gather((part) => part.examples) };
}

let merged = merge([]);
let mergedParts = 0;

/** All that is loaded. It is the same object until more is. */
export function loaded(): NumberingData {
  if (mergedParts !== parts.size) {
    const all = [...parts.values()];
    merged = parts.get(EVERY_COUNTRY) ?? all.find(({ isComplete }) => isComplete) ?? merge(all);
    mergedParts = parts.size;
  }
  return merged;
}
