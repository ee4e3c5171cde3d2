import fc from 'fast-check';
import * as core from '../../src/core/index.ts';
import '../../src/international/index.ts';
import { lawsOf, PLAN_NAMES } from '../laws/laws.js';

for (const plan of PLAN_NAMES) {
  describe(`laws of the ${plan} plan`, () => {
    for (const [name, law] of Object.entries(lawsOf(core, plan))) {
      const numRuns = plan === 'default' ? 1000 : 150;
      it(name, () => fc.assert(law, { seed: 7495, numRuns, endOnFailure: true }));
    }
  });
}
