import { expect } from '@open-wc/testing';
import { parsePhones } from '../../src/core/index.ts';
import { CUT_DOUBTS } from '../../src/core/read/cuts.ts';
import { DOUBTS } from '../../src/core/read/doubts.ts';
import { OBJECTIONS } from '../../src/core/suggest/credibility.ts';
import { DIALLING_DOUBTS } from '../../src/international/doubts.ts';
import '../../src/international/index.ts';

function without(rule, rules, read) {
  const at = rules.indexOf(rule);
  rules.splice(at, 1);
  try {
    return read();
  } finally {
    rules.splice(at, 0, rule);
  }
}

// A rule that another makes needless fails here, and so does an example that no longer shows it.
for (const [title, rules] of Object.entries({ DOUBTS, CUT_DOUBTS, DIALLING_DOUBTS, OBJECTIONS })) {
  describe(`each of the ${title} decides its example`, () => {
    for (const rule of rules) {
      it(rule.name, () => {
        const read = () => {
          const { value, problems } = parsePhones(...rule.example);
          return value ?? `offers ${problems.flatMap(({ suggestions = [] }) => suggestions)}`;
        };
        expect(without(rule, rules, read)).not.to.equal(read());
      });
    }
  });
}
