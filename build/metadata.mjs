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

/** One character for each of the two commonest pieces of a pattern, as JSON spells them. */
const SHORTHAND = { '%': '\\\\d', '<': '(?:' };

function shorten(value) {
  const json = JSON.stringify(value);
  if (/[%<;]/.test(json)) throw new Error(`The metadata has a character that we reserve: ${json}`);
  return Object.entries(SHORTHAND).reduce(
    (text, [mark, long]) => text.replaceAll(long, mark),
    json,
  );
}

/** Like beside like, and neighbours together, the data is about a tenth smaller once gzipped. */
function inColumns({ countries, ...rest }) {
  const regions = Object.values(rest.country_calling_codes)
    .flat()
    .map((name) => countries[name]);
  const width = Math.max(...regions.map(({ length }) => length));
  // The library itself writes 0 for what a region lacks.
  const column = (_, at) => regions.map((region) => shorten(region[at] ?? 0)).join(';');
  return { rest, columns: Array.from({ length: width }, column), shorthand: SHORTHAND };
}

/** This one runs in the page. It unpacks a region when that is first asked for. */
function fromColumns({ rest, columns, shorthand }) {
  const cells = columns.map((column) => column.split(';'));
  const unpack = (at) =>
    cells.map((column) => JSON.parse(column[at].replace(/[%<]/g, (mark) => shorthand[mark])));
  const countries = {};
  for (const [at, name] of Object.values(rest.country_calling_codes).flat().entries()) {
    let region;
    Object.defineProperty(countries, name, {
      enumerable: true,
      get: () => (region ??= unpack(at)),
    });
  }
  return { ...rest, countries };
}

/** A Rollup plugin, which puts the packed metadata in place of the library's. */
export const packedMetadata = {
  name: 'packed-metadata',
  load: (id) =>
    id.endsWith('metadata.max.json.js')
      ? `export default (${fromColumns})(${JSON.stringify(inColumns(metadata))});`
      : null,
};
