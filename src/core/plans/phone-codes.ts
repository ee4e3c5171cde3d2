import { digitsOf } from '../scan/characters.js';

/**
 * The codes that a `phoneCode` option lists, each as `toCode` spells it. What `toCode` gives nothing
 * for goes into `mistakes`.
 */
export function phoneCodesOf(
  option: unknown,
  callingCode: string,
  toCode: (given: string) => string,
  mistakes: string[],
): string[] {
  const parts = `${option || ''}`.split(',').filter((part) => part.trim());
  // In "44, 20" the comma is only punctuation.
  const isOneCode = digitsOf(parts[0] ?? '') === callingCode;
  const codes = (isOneCode ? [parts.join()] : parts).map((given) => {
    const code = toCode(given);
    const like = callingCode === '7' ? 'a code like 7495' : `${callingCode} plus a city code`;
    if (!code) mistakes.push(`phone-code "${given.trim()}" is not ${like}`);
    return code;
  });
  return [...new Set(codes)].filter(Boolean);
}
