/** What can be said of a text while data that it needs is not there. */
import type { Problem } from '../core/index.js';
import { parsePhones, parseWith } from '../core/parse.js';
import { digitsOf, plainCharacters } from '../core/scan/characters.js';
import type { Reading } from './reading.js';
import type { Rules } from './settings.js';
import { withMissingCodes } from './supply.js';

/** Digits that may be a local number, and borrow the area code of the number before them. */
const MAY_BE_LOCAL = /^[1-9]\d{4,8}$/;

const digitsIn = ({ text }: Problem) => digitsOf(plainCharacters(text));

/** The problems that no data could mend. */
export function certainProblems({ problems }: Reading, { plan, options }: Rules): Problem[] {
  const needsData = ({ text }: Problem) =>
    withMissingCodes(plan, () => parseWith(plan, text, options))[1].length > 0;
  const inDoubt = problems.map(needsData);
  const firstInDoubt = inDoubt.indexOf(true);
  const mayBorrow = (problem: Problem, at: number) =>
    firstInDoubt >= 0 && at > firstInDoubt && MAY_BE_LOCAL.test(digitsIn(problem));
  return problems.filter(
    (problem, at) => !inDoubt[at] && !mayBorrow(problem, at) && problem.count === undefined,
  );
}

/** Without the data of the field's own country, only an entry with no digits is surely no number. */
export const entriesWithoutDigits = (text: string, dropRemarks: boolean | undefined): Problem[] =>
  parsePhones(text, { dropRemarks }).problems.filter((problem) => !digitsIn(problem));
