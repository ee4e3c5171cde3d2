import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import * as core from '../../dist/core/index.js';
import { parseWith } from '../../dist/core/parse.js';
import { choosePlan } from '../../dist/core/plans/choose-plan.js';
import { OBJECTIONS } from '../../dist/core/suggest/credibility.js';
import '../../dist/international/index.js';
import {
  DAMAGE_LAW,
  DOUBLED_DIGIT_LAW,
  lawsOf,
  LOST_DIGIT_LAW,
  NEIGHBOUR_LAW,
  PLAN_NAMES,
  REPEAT_LAW,
  SIGNATURE_LAW,
} from '../laws/laws.js';

for (const plan of PLAN_NAMES) {
  describe(`laws of the ${plan} plan`, () => {
    for (const [name, law] of Object.entries(lawsOf(core, plan))) {
      const numRuns = plan === 'default' ? 1000 : 250;
      it(name, () => {
        fc.assert(law.property, { seed: 7495, numRuns, endOnFailure: true });
        expect(law.isRare(), JSON.stringify(law.counts)).to.equal(false);
      });
    }
  });
}

describe('the damage law fails', () => {
  const numberOf = (digits, { country }) => ({
    digits,
    nationalLength: digits.length - 1,
    stored: (country ? '+' : '') + digits,
    display: `+${digits}`,
    landline: false,
  });
  const FAULTS = {
    'with the length check loosened': ({ code }) => code === 'too-short' || code === 'too-long',
    'with a plan that accepts any digits': ({ code }) => !!code,
  };

  for (const planName of PLAN_NAMES) {
    for (const [name, isExcused] of Object.entries(FAULTS)) {
      it(`${name}: ${planName}`, () => {
        function parsePhones(text, options) {
          const plan = choosePlan(options);
          const read = (written) => {
            const reading = plan.read(written);
            return isExcused(reading) ? numberOf(written.digits, options) : reading;
          };
          return parseWith(Object.create(plan, { read: { value: read } }), text, options);
        }
        const law = lawsOf({ ...core, parsePhones }, planName)[DAMAGE_LAW];
        const { failed, errorInstance } = fc.check(law.property, {
          seed: 7495,
          endOnFailure: true,
        });
        expect(failed).to.equal(true);
        expect(errorInstance.message).to.contain(', not ');
      });
    }
  }
});

const failsWith = (parsePhones, planName, name) =>
  fc.check(lawsOf({ ...core, parsePhones }, planName)[name].property, {
    seed: 7495,
    endOnFailure: true,
  }).failed;

it('the damage law fails with a reader that finds a country which nobody typed', () => {
  function parsePhones(text, options) {
    const plan = choosePlan(options);
    const read = (written) => {
      const reading = plan.read(written);
      const abroad = reading.code && plan.find(`49${written.digits}`);
      return abroad?.digits ? abroad : reading;
    };
    return parseWith(Object.create(plan, { read: { value: read } }), text, options);
  }
  expect(failsWith(parsePhones, 'international', DAMAGE_LAW)).to.equal(true);
});

/** The reader, with `change` made to each of its problems. */
const changingProblems = (change) => (text, options) => {
  const result = core.parsePhones(text, options);
  result.problems.forEach((problem) => change(problem, text));
  return result;
};

const STRANGER = '+7 916 504-82-73';
const FAULTY_READERS = [
  [
    LOST_DIGIT_LAW,
    'guesses the digit',
    changingProblems((problem) => (problem.suggestions = [`${problem.text}0`])),
  ],
  [
    LOST_DIGIT_LAW,
    'offers a stranger',
    changingProblems((problem) => (problem.suggestions = [STRANGER])),
  ],
  [
    DOUBLED_DIGIT_LAW,
    'offers a stranger',
    changingProblems((problem) => (problem.suggestions = [STRANGER])),
  ],
  [
    NEIGHBOUR_LAW,
    'replaces the neighbour too',
    changingProblems((problem, text) => (problem.end = text.length)),
  ],
  [
    SIGNATURE_LAW,
    'ignores words',
    (text, options) => core.parsePhones(text.replace(/\p{L}+/gu, ','), options),
  ],
];

for (const planName of PLAN_NAMES) {
  for (const [law, fault, parsePhones] of FAULTY_READERS) {
    it(`"${law}" fails with a reader that ${fault}: ${planName}`, () =>
      expect(failsWith(parsePhones, planName, law)).to.equal(true));
  }

  it(`"${REPEAT_LAW}" fails without the objections: ${planName}`, () => {
    const objections = OBJECTIONS.splice(0);
    const failed = failsWith(core.parsePhones, planName, REPEAT_LAW);
    OBJECTIONS.push(...objections);
    expect(failed).to.equal(true);
  });
}
