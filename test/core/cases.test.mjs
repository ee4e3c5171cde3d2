import { describe } from 'node:test';
import '../../dist/international/index.js';
import { holds, readLines } from '../support/tables.mjs';

// The files are model-labelled examples of docs/numbers.md.
for (const name of ['typed', 'stored', 'international']) {
  const cases = readLines(new URL(`cases/${name}.jsonl`, import.meta.url));
  describe(`cases/${name}.jsonl`, () => holds(cases));
}
