import { problemAt } from './limits.js';
import type { Question } from './suggest/meaning.js';
import type { PhoneOptions, PhoneType, Problem, ProblemReason } from './types.js';

/** The problems that the sight of a whole number helps to mend. */
const NEEDS_EXAMPLE = /^(invalid|too-short|too-long|missing|no-such|unsupported)/;

const REASONS_BY_TYPE: Partial<Record<PhoneType, ProblemReason>> = {
  mobile: 'not-mobile',
  'fixed-line': 'not-fixed-line',
};

/** A question as callers get it, with all that its message needs. */
export function toProblem(
  question: Question,
  suggestions: string[],
  { types, maxCount }: PhoneOptions,
): Problem {
  const { code, reason, meanings, piece } = question;
  const { text, plan } = question.context;
  const problem = problemAt(code, text, question);
  // A reason that came with meanings goes if none of them is credible.
  if (reason && (suggestions.length || !meanings.length)) problem.reason = reason;
  const kindWanted = code === 'wrong-type' && types?.length === 1 && REASONS_BY_TYPE[types[0]!];
  if (kindWanted) problem.reason ??= kindWanted;
  if (suggestions.length) problem.suggestions = suggestions;

  const needsExample = kindWanted || (NEEDS_EXAMPLE.test(code) && reason !== 'no-number');
  if (needsExample && !suggestions.some(Boolean) && plan.example) problem.example = plan.example;
  const lacksCountry = piece && !piece.plus && !piece.verbatim && code !== 'extension';
  if (lacksCountry && !suggestions.length && plan.allowsForeign) problem.mayBeForeign = true;
  if (maxCount === 1) problem.wantsOneNumber = true;
  return problem;
}
