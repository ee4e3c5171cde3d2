import type { PickerLook } from './kit.js';

/**
 * Chromium's autofill would take a list of plain "(+33)"s for the form's own. It would set the list,
 * and fill the box with bare national digits. The first mark also keeps the plus on the left in Arabic.
 */
const PLUS = '\u200e+\u2060';

/** The content of the picker's list: the `leading` countries, a rule, and the others by name. */
export function optionsFor(
  codes: Map<string, string>,
  { leading, language, nameOf }: PickerLook,
): Node[] {
  // The name comes first, so that typing finds it.
  const toOption = (region: string) =>
    Object.assign(document.createElement('option'), {
      value: region,
      textContent: `${nameOf(region)} (${PLUS}${codes.get(region)})`,
    });
  const first = [...new Set(leading)].filter((region) => codes.has(region));
  const { compare } = new Intl.Collator(language);
  const others = [...codes.keys()]
    .filter((region) => !first.includes(region))
    .map((region) => ({ region, name: nameOf(region) }))
    .sort((one, other) => compare(one.name, other.name));
  const rule = first.length && others.length ? [document.createElement('hr')] : [];
  return [...first.map(toOption), ...rule, ...others.map(({ region }) => toOption(region))];
}
