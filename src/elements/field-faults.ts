import { describeProblem, type Phone, type Problem, type ProblemCode } from '../core/index.js';
import { choicesOf } from '../core/limits.js';
import { fillIn, findLocale } from '../core/messages.js';
import type { Fault } from '../form/faults/faults.js';

/** Wordings by problem code. A string may hold `{text}`, `{count}` and `{example}`. */
export type Messages = Partial<Record<ProblemCode, string | ((problem: Problem) => string)>>;

/** Returns a message to refuse the numbers, or nothing to accept them. */
export type Validator = (phones: Phone[]) => string | null | undefined | false | void;

const MOST_ERRORS = 3;

/** What the page is given is its own to sort or change. */
export const copiesOf = <Item extends Phone | Problem>(items: Item[]): Item[] =>
  items.map((item) =>
    'suggestions' in item ? { ...item, suggestions: [...item.suggestions!] } : { ...item },
  );

/** A page's function that throws must not leave the form with yesterday's value. */
function guarded<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

function toFault(problem: Problem, messages: Messages, language: string): Fault {
  const own = messages[problem.code];
  const message =
    guarded(() =>
      typeof own === 'function' ? own(copiesOf([problem])[0]!) : own && fillIn(own, problem),
    ) || describeProblem(problem, language);
  if (problem.code === 'required') return { message, flag: 'valueMissing' };
  const quote = fillIn('{text}', problem);
  return { message, quote, flag: 'typeMismatch', place: problem, suggestions: problem.suggestions };
}

/** Lists of `count` of the numbers, for the person to choose from. */
export const numbersToChoose = (numbers: string[], count: number): string[] =>
  choicesOf(numbers, count).map((choice) => choice.join(', '));

/** Where the only problem is too many numbers, each choice replaces them all. */
function withChoices(fault: Fault, phones: Phone[], count: number): Fault {
  const suggestions = numbersToChoose(
    phones.map(({ display }) => display),
    count,
  );
  return { ...fault, suggestions, replaces: { start: phones[0]!.start, end: phones.at(-1)!.end } };
}

/** The first few problems in words or, if there are none, what the validators say. */
export function faultsOf(
  phones: Phone[],
  problems: Problem[],
  messages: Messages,
  validators: readonly Validator[],
  language: string,
): Fault[] {
  if (!problems.length) {
    return validators.flatMap((validator) => {
      const message = guarded(() => validator(copiesOf(phones)));
      return message ? { message, flag: 'customError' } : [];
    });
  }
  const faults = problems.slice(0, MOST_ERRORS).map((one) => toFault(one, messages, language));
  const [{ code, count: limit }] = problems as [Problem];
  if (code === 'too-many' && problems.length === 1 && phones.length)
    return [withChoices(faults[0]!, phones, limit!)];
  const count = problems.length - MOST_ERRORS;
  if (count > 0) {
    faults.push({ message: fillIn(findLocale(language)[1].more, { count }), flag: 'typeMismatch' });
  }
  return faults;
}
