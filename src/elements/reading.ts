import { parsePhones } from '../core/index.js';
import type { Phone, PhoneOptions, Problem } from '../core/index.js';

/** What the field makes of a text. */
export interface Reading {
  /** Stored text, or the text itself if it cannot be read. */
  value: string;
  phones: Phone[];
  problems: Problem[];
}

/** Without options there is no plan to read by, and the text goes through as it is. */
export function readText(
  text: string,
  options: PhoneOptions | undefined,
  required: boolean,
): Reading {
  const { value, phones, problems } = options
    ? parsePhones(text, options)
    : { value: text, phones: [], problems: [] };
  if (required && value?.trim() === '') {
    problems.push({ code: 'required', text, start: 0, end: text.length });
  }
  return { value: value ?? text, phones, problems };
}

/** Equal for two readings of the same numbers, however they are spelled. */
export const contentOf = ({ value, phones, problems }: Reading): string =>
  problems.every(({ count }) => count !== undefined) && phones.length
    ? phones.map(({ stored }) => stored).join(' ')
    : value;

/** Calls `compute` again only when an argument has changed. */
export function rememberLast<Arguments extends unknown[], Result>(
  compute: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  let last: Arguments | undefined;
  let result: Result;
  return (...given) => {
    if (!last || given.some((argument, at) => argument !== last![at])) result = compute(...given);
    last = given;
    return result;
  };
}
