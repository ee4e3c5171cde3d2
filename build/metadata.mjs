// Lays libphonenumber-js's metadata out for the scripts. A test holds the result to the original.
import original from 'libphonenumber-js/max/metadata';

const FORMATS = 4;
const LEADING_DIGITS = 2;

/** Only formatting as one types, which the field never does, needs more than the last pattern. */
const withLastPattern = (format) =>
  format.map((value, at) => (at === LEADING_DIGITS && value ? value.slice(-1) : value));

const trimmed = (region) =>
  region.map((value, at) => (at === FORMATS && value ? value.map(withLastPattern) : value));

export const metadata = {
  ...original,
  countries: Object.fromEntries(
    Object.entries(original.countries).map(([name, region]) => [name, trimmed(region)]),
  ),
};

/** Like beside like, and neighbours together, the data is a tenth smaller once gzipped. */
function inColumns({ countries, ...rest }) {
  const names = Object.values(rest.country_calling_codes).flat();
  const width = Math.max(...names.map((name) => countries[name].length));
  // The library itself writes 0 for what a region lacks.
  const column = (_, at) => names.map((name) => countries[name][at] ?? 0);
  return { rest, columns: Array.from({ length: width }, column) };
}

/** This one runs in the page. */
function fromColumns({ rest, columns }) {
  const names = Object.values(rest.country_calling_codes).flat();
  const regions = names.map((name, at) => [name, columns.map((column) => column[at])]);
  return { ...rest, countries: Object.fromEntries(regions) };
}

/** A Rollup plugin. Browsers read JSON faster than the same data as code. */
export const packedMetadata = {
  name: 'packed-metadata',
  load(id) {
    if (!id.endsWith('metadata.max.json.js')) return null;
    const json = JSON.stringify(inColumns(metadata));
    return `export default (${fromColumns})(JSON.parse(String.raw\`${json}\`));`;
  },
};
