import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as core from '../../src/core/index.ts';
import { parseWith } from '../../src/core/parse.ts';
import { choosePlan } from '../../src/core/plans/choose-plan.ts';
import '../../src/international/index.ts';
import { DAMAGE_LAW, lawsOf, PLAN_NAMES } from '../laws/laws.js';

for (const plan of PLAN_NAMES) {
  describe(`laws of the ${plan} plan`, () => {
    for (const [name, law] of Object.entries(lawsOf(core, plan))) {
      const numRuns = plan === 'default' ? 1000 : 150;
      it(name, () => fc.assert(law, { seed: 7495, numRuns, endOnFailure: true }));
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
        const { failed, errorInstance } = fc.check(law, { seed: 7495, endOnFailure: true });
        expect(failed).to.equal(true);
        expect(errorInstance.message).to.contain(', not ');
      });
    }
  }
});
