import type { CountryNames, PickerLook } from './kit.js';

function byName(regions: string[], { languages, of, order }: CountryNames): string[] {
  if (order) return [...regions].sort((one, other) => order.indexOf(one) - order.indexOf(other));
  const { compare } = new Intl.Collator(languages);
  return regions
    .map((region) => ({ region, name: of(region) }))
    .sort((one, other) => compare(one.name, other.name))
    .map(({ region }) => region);
}

/** The two halves of a list: the `leading` countries, and the others by name. */
export function inOrder(regions: string[], { leading, names }: PickerLook): [string[], string[]] {
  const first = [...new Set(leading)].filter((region) => regions.includes(region));
  const others = regions.filter((region) => !first.includes(region));
  return [first, byName(others, names)];
}

/** Whether two looks would list the same countries in the same way. */
export const listSame = (one: PickerLook | undefined, other: PickerLook): boolean =>
  one?.names === other.names &&
  `${one.leading}` === `${other.leading}` &&
  (one.codes === other.codes || `${[...one.codes.keys()]}` === `${[...other.codes.keys()]}`);
