import { describeProblem } from './messages.js';
import { parsePhones } from './parse.js';
import type { PhoneOptions, Problem } from './types.js';

/** A problem with its message. It has a `path` only to fit the standard. */
type Issue = Partial<Problem> & { message: string; path?: undefined };

/** Version 1 of https://standardschema.dev, which form libraries and routers accept. */
export interface PhoneListSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'phone-list-field';
    readonly validate: (
      text: unknown,
    ) => { value: string; issues?: undefined } | { issues: Issue[] };
    /** For inference only. */
    readonly types?: { readonly input: string; readonly output: string };
  };
}

/** Text in, stored text out, and an issue for each problem, worded in `options.locale`. */
export function phoneListSchema(
  options: PhoneOptions & { required?: boolean } = {},
): PhoneListSchema {
  const refuse = (problems: Problem[]) => ({
    issues: problems.map((one) => ({ ...one, message: describeProblem(one, options.locale) })),
  });

  function validate(given: unknown) {
    // A form that lacks the field gives null. A file or a number is no text.
    const text = given ?? '';
    if (typeof text !== 'string') return refuse([{ code: 'required', text: '', start: 0, end: 0 }]);
    const { value, problems } = parsePhones(text, options);
    if (value === null) return refuse(problems);
    if (value || !options.required) return { value };
    return refuse([{ code: 'required', text, start: 0, end: text.length }]);
  }

  return { '~standard': { version: 1, vendor: 'phone-list-field', validate } };
}
