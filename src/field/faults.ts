import { describeProblem, type Phone, type Problem, type ProblemCode } from '../core/index.js';
import { choicesOf } from '../core/limits.js';
import { fillIn, findLocale } from '../core/messages.js';
import type { Plan } from '../core/plans/plan.js';
import { describeBesideList } from './beside-list.js';

/** The members of a `ValidityState` that say why it is not valid. */
type Flag =
  | 'badInput'
  | 'customError'
  | 'patternMismatch'
  | 'rangeOverflow'
  | 'rangeUnderflow'
  | 'stepMismatch'
  | 'tooLong'
  | 'tooShort'
  | 'typeMismatch'
  | 'valueMissing';

/** One reason why the text is invalid. */
export interface Fault {
  message: string;
  flag: Flag;
  /** The stretch of text at fault, if it is about one. */
  place?: { text: string; start: number; end: number };
  /** The person's own text, as the message quotes it. */
  quote?: string;
  /** Texts that the person can choose to put in that place. */
  suggestions?: readonly string[];
  /** The stretch that they replace, if it is more than the place. */
  replaces?: { start: number; end: number };
}

/** A fault, or a server's message, as it is put on show. */
export type ShownFault = Partial<Fault> & Pick<Fault, 'message'>;

/** Wordings by problem code. A string may hold `{text}`, `{count}` and `{example}`. */
export type Messages = Partial<Record<ProblemCode, string | ((problem: Problem) => string)>>;

/** Returns a message to refuse the numbers, or nothing to accept them. */
export type Validator = (phones: Phone[]) => string | null | undefined | false | void;

/** Hears of what goes wrong in the page's functions. */
export interface Reporter {
  threw(error: unknown): void;
  mistake(message: string): void;
}

const MOST_ERRORS = 3;
const ASYNC_VALIDATOR =
  'a validator returned a promise, and is ignored. It must answer at once: to show what a server answers, set `error`';

/** What the page is given is its own to sort or change. */
export const copiesOf = <Item extends Phone | Problem>(items: Item[]): Item[] =>
  items.map((item) =>
    'suggestions' in item ? { ...item, suggestions: [...item.suggestions!] } : { ...item },
  );

/** A page's function that throws must not leave the form with yesterday's value. */
function guarded<Result>(call: () => Result, reporter: Reporter): Result | undefined {
  try {
    return call();
  } catch (error) {
    reporter.threw(error);
  }
}

function verdictOf(validator: Validator, phones: Phone[], reporter: Reporter): Fault[] {
  const message = guarded(() => validator(copiesOf(phones)), reporter);
  const isPromise = typeof Object(message).then === 'function';
  if (isPromise) reporter.mistake(ASYNC_VALIDATOR);
  return message && !isPromise ? [{ message, flag: 'customError' }] : [];
}

function toFault(
  problem: Problem,
  messages: Messages,
  describe: (problem: Problem) => string,
  reporter: Reporter,
): Fault {
  const own = messages[problem.code];
  const message =
    guarded(
      () =>
        typeof own === 'function' ? own(copiesOf([problem])[0]!) : own && fillIn(own, problem),
      reporter,
    ) || describe(problem);
  if (problem.code === 'required') return { message, flag: 'valueMissing' };
  const quote = fillIn('{text}', problem);
  return { message, quote, flag: 'typeMismatch', place: problem, suggestions: problem.suggestions };
}

/** Lists of `count` of the numbers, for the person to choose from. None is there twice. */
export const numbersToChoose = (numbers: string[], count: number): string[] =>
  choicesOf([...new Set(numbers)], count).map((choice) => choice.join(', '));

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
  reporter: Reporter,
  planOfPicker: Plan | undefined,
): Fault[] {
  if (!problems.length) return validators.flatMap((one) => verdictOf(one, phones, reporter));
  const describe = (one: Problem) =>
    planOfPicker ? describeBesideList(one, language, planOfPicker) : describeProblem(one, language);
  const faults = problems
    .slice(0, MOST_ERRORS)
    .map((one) => toFault(one, messages, describe, reporter));
  const [{ code, count: limit }] = problems as [Problem];
  if (code === 'too-many' && problems.length === 1 && phones.length)
    return [withChoices(faults[0]!, phones, limit!)];
  const count = problems.length - MOST_ERRORS;
  if (count > 0) {
    faults.push({ message: fillIn(findLocale(language)[1].more, { count }), flag: 'typeMismatch' });
  }
  return faults;
}
