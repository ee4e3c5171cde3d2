// npm run fuzz -- [seconds for each law] [first seed]
import fc from 'fast-check';
import * as core from 'phone-list-field/core';
import 'phone-list-field/international';
import { lawsOf, PLAN_NAMES } from './laws.js';

const [seconds = 30, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
console.log(`First seed: ${firstSeed}`);

for (const plan of PLAN_NAMES) {
  for (const [name, law] of Object.entries(lawsOf(core, plan))) {
    const deadline = Date.now() + seconds * 1000;
    let runs = 0;
    let failure;
    for (let seed = firstSeed; !failure && Date.now() < deadline; seed++) {
      const result = fc.check(law.property, { seed, numRuns: 500, endOnFailure: true });
      runs += result.numRuns;
      if (result.failed) failure = `seed ${seed}: ${result.errorInstance.message}`;
    }
    if (law.isRare()) failure ??= 'it seldom asserts';
    console.log(
      `${failure ? 'FAIL' : 'ok  '} ${plan}: ${name} (${runs} runs, ${law.counts.asserted} asserted) ${failure ?? ''}`,
    );
    if (failure) process.exitCode = 1;
  }
}
