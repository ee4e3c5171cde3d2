import { choosePlan } from './choose-plan.js';
import { splitEntries } from './entries.js';
import { readEntry } from './list.js';
import type { Area } from './number.js';
import { LONGEST_TEXT, toPhone } from './phone.js';
import { isNumber, type Plan } from './plan.js';
import type { ParseResult, Phone, PhoneOptions, Problem, ProblemCode, Span } from './types.js';

/** The problems that the sight of a whole number helps to mend. */
const NEEDS_EXAMPLE = /^(invalid|too-short|too-long|missing|no-such|unsupported)/;

function problemAt(code: ProblemCode, text: string, span?: Span, plan?: Plan): Problem {
  const { start = 0, end = text.length } = span ?? {};
  const problem: Problem = { code, text: text.slice(start, end), start, end };
  if (plan?.example && NEEDS_EXAMPLE.test(code)) problem.example = plan.example;
  return problem;
}

const tooLong = (text: string): ParseResult => ({
  value: null,
  phones: [],
  problems: [problemAt('input-too-long', text)],
});

function readList(text: string, plan: Plan, { extensions, locale }: PhoneOptions) {
  const phones: Phone[] = [];
  const problems: Problem[] = [];
  let area: Area | undefined;
  let lastExtension: string | undefined;

  const refuse = (code: ProblemCode, span: Span) =>
    problems.push(problemAt(code, text, span, plan));

  for (const entry of splitEntries(text)) {
    if (entry.problem) {
      const unwanted = entry.extension && !extensions && entry.groups.length;
      refuse(unwanted ? 'extension' : entry.problem, entry);
      continue;
    }
    const pieces = readEntry(entry.groups, area, plan, text);
    for (const piece of pieces) {
      const { reading } = piece;
      const extension = piece === pieces.at(-1) ? entry.extension : undefined;
      if (extension) piece.end = entry.end;

      if (extension && !extensions) refuse('extension', piece);
      else if (!isNumber(reading)) refuse(reading, piece);
      else if (reading.refusal) refuse(reading.refusal, piece);
      // "ext. 10123, 10124" may go on with extensions, not with a local number.
      else if (piece.local && piece.length === lastExtension?.length) refuse('ambiguous', piece);
      else phones.push(toPhone(reading, extension, piece, locale));
      area = piece.area;
      lastExtension = extension;
    }
  }
  return { phones, problems };
}

function withoutRepeats(phones: Phone[]): Phone[] {
  const seen = new Set<string>();
  return phones.filter(({ stored }) => !seen.has(stored) && seen.add(stored));
}

/** Reads a list of numbers, written in any ordinary way. No text makes it throw. */
export function parsePhones(
  input: string | null | undefined,
  options: PhoneOptions = {},
): ParseResult {
  const plan = choosePlan(options);
  const text = `${input ?? ''}`;
  if (text.length > LONGEST_TEXT) return tooLong(text);

  const list = readList(text, plan, options);
  const { problems } = list;
  const phones = options.unique ? withoutRepeats(list.phones) : list.phones;
  const minCount = options.minCount ?? 0;
  const maxCount = options.maxCount ?? Infinity;
  const firstExtra = phones.length > maxCount && phones[maxCount];
  if (firstExtra) {
    const extra = { start: firstExtra.start, end: phones.at(-1)!.end };
    problems.push({ ...problemAt('too-many', text, extra), count: maxCount });
  } else if (!problems.length && phones.length && phones.length < minCount) {
    problems.push({ ...problemAt('too-few', text), count: minCount });
  }
  if (problems.length) return { value: null, phones, problems };

  const value = phones.reduce((list, { stored }) => (list ? `${list} ${stored}` : stored), '');
  // Local numbers grow when they are completed, and what is stored must read back.
  return value.length > LONGEST_TEXT ? tooLong(text) : { value, phones, problems };
}
