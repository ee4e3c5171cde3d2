import '../../src/international/index.ts';
import { holds, readLines } from '../support/tables.js';

// The files are model-labelled examples of docs/numbers.md.
for (const name of ['typed', 'stored', 'international']) {
  const cases = await readLines(new URL(`cases/${name}.jsonl`, import.meta.url));
  describe(`cases/${name}.jsonl`, () => holds(cases));
}
