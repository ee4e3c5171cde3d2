/** How one plan reads the codes in a `phoneCode` option. */
export interface CodeRules {
  callingCode: string;
  /** The digits of a code as it was given. Empty if it cannot be one. */
  digitsOf(given: string): string;
  /** Whether these digits hold all of a city's code, if `digitsOf` cannot tell. */
  isWhole?(code: string): boolean;
}

const THOUSANDS = /^\s*\d{1,3}(,\d{3})+\s*$/;

/** The codes that a `phoneCode` option lists. If it has one that cannot be used, `mistakes` says so. */
export function phoneCodesOf(
  option: unknown,
  { callingCode, digitsOf, isWhole = () => true }: CodeRules,
  mistakes: string[],
): string[] {
  const given = `${option || ''}`;
  const parts = given.split(',').filter((part) => part.trim());
  const [first, ...others] = parts.map(digitsOf).map((code) => code && isWhole(code));
  // In "44, 20" the comma is punctuation, and in "78,452" a template's thousands separator.
  const isList = first
    ? others.every(Boolean) || !THOUSANDS.test(given)
    : others.some(Boolean) && !digitsOf(given);
  const like = callingCode === '7' ? 'a code like 7495' : `${callingCode} plus a city code`;
  const codes = (isList || !parts.length ? parts : [given]).flatMap((part) => {
    const code = digitsOf(part);
    if (code && (!isList || isWhole(code))) return code;
    mistakes.push(`phone-code "${part.trim()}" is not ${like}`);
    return [];
  });
  return [...new Set(codes)];
}
