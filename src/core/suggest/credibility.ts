/** People press the first button, so no suggestion is better than a wrong one. */
import type { Rule } from '../read/doubts.js';
import type { Meaning, Question } from './meaning.js';

interface Objection extends Rule {
  applies(meaning: Meaning, question: Question): boolean;
}

/** Every meaning of every kind passes through these. */
export const OBJECTIONS: Objection[] = [
  {
    name: 'a number that the options bar is not offered',
    example: ['020 7946 0958 (office)', { country: 'GB', types: ['mobile'] }],
    applies: (meaning) => meaning.some(({ number }) => number.barred),
  },
];

export const credible = (question: Question): Meaning[] =>
  question.meanings.filter(
    (meaning) => !OBJECTIONS.some((rule) => rule.applies(meaning, question)),
  );
