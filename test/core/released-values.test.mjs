import { describe, it } from 'node:test';
import { expect } from 'chai';
import { formatPhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { outcome, readLines } from '../support/tables.mjs';

// People's databases hold text like this. Add lines to the file; never change or remove one.
const values = readLines(new URL('released-values.jsonl', import.meta.url));

describe('text stored by a release', () => {
  for (const { stored, shown, submitted = stored, ...options } of values) {
    it(stored, () => {
      expect(formatPhones(stored, options)).to.equal(shown);
      expect(outcome(shown, options)).to.equal(submitted);
      expect(outcome(stored, options)).to.equal(submitted);
    });
  }
});
