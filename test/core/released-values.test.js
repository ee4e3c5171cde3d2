import { expect } from '@open-wc/testing';
import { formatPhones } from '../../src/core/index.ts';
import '../../src/international/index.ts';
import { outcome, readLines } from '../support/tables.js';

// People's databases hold text like this. Add lines to the file; never change or remove one.
const values = await readLines(new URL('released-values.jsonl', import.meta.url));

describe('text stored by a release', () => {
  for (const { stored, shown, submitted = stored, ...options } of values) {
    it(stored, () => {
      expect(formatPhones(stored, options)).to.equal(shown);
      expect(outcome(shown, options)).to.equal(submitted);
      expect(outcome(stored, options)).to.equal(submitted);
    });
  }
});
