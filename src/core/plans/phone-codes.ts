/** How one plan reads the codes in a `phoneCode` option. */
export interface CodeRules {
  callingCode: string;
  /** The digits of a code as it was given. Empty if it cannot be one. */
  digitsOf(given: string): string;
  /** Whether these digits hold all of a city's code, if `digitsOf` cannot tell. */
  isWhole?(code: string): boolean;
}

/** The codes that a `phoneCode` option lists. If it has one that cannot be used, `mistakes` says so. */
export function phoneCodesOf(
  option: unknown,
  { callingCode, digitsOf, isWhole = () => true }: CodeRules,
  mistakes: string[],
): string[] {
  const given = `${option || ''}`;
  const listed = given
    .split(',')
    .filter((part) => part.trim())
    .map(digitsOf);
  // In "44, 20" the comma is punctuation, and in "78,452" a template's thousands separator.
  const isList = listed.every((code) => code && (listed.length === 1 || isWhole(code)));
  if (isList) return [...new Set(listed)];
  const code = digitsOf(given);
  if (code) return [code];
  const like = callingCode === '7' ? 'a code like 7495' : `${callingCode} plus a city code`;
  mistakes.push(`phone-code "${given.trim()}" is not ${like}`);
  return [];
}
