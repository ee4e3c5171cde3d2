import { describe, it } from 'node:test';
import { expect } from 'chai';
import { plans } from '../../dist/core/plans/choose-plan.js';
import { DefaultPlan } from '../../dist/core/plans/default-plan.js';
import { formatPhones, parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { internationalPlan } from '../../dist/international/plan.js';
import { AWKWARD, fill } from '../support/awkward-texts.js';

const defaultPlan = (options) => new DefaultPlan(options);
const codes = (...given) => parsePhones(...given).problems.map(({ code }) => code);

/** Runs `action` with `count` called before each call of a method. */
function counting(owner, name, count, action) {
  const method = owner[name];
  owner[name] = function (...given) {
    count(this, ...given);
    return method.apply(this, given);
  };
  try {
    return action();
  } finally {
    owner[name] = method;
  }
}

/**
 * The digits that the plan judges, the characters that are copied, and those that a pattern may
 * have to search. The benchmark measures the time itself.
 */
function work(text, makePlan, options) {
  let steps = 0;
  plans.set('international', () => {
    const plan = makePlan(options);
    const [read, find] = [plan.read.bind(plan), plan.find.bind(plan)];
    plan.read = (written) => ((steps += written.digits.length), read(written));
    plan.find = (given) => ((steps += given.length), find(given));
    return plan;
  });
  // A sticky pattern looks at one place, and a global one goes on from its last match.
  const searched = ({ sticky, global, lastIndex }, { length }) =>
    (steps += sticky || (global && lastIndex) ? 1 : length);
  const copied = ({ length }, from = 0, to = length) =>
    (steps += from < 0 ? -from : Math.max(0, Math.min(to, length) - from));
  counting(RegExp.prototype, 'exec', searched, () =>
    counting(String.prototype, 'slice', copied, () =>
      parsePhones(text, { ...options, country: 'counted' }),
    ),
  );
  return steps;
}

describe('long text', () => {
  it('is read up to 100,000 characters', () => {
    expect(parsePhones('79081271669'.padEnd(100_000)).value).to.equal('79081271669');
    expect(codes('79081271669'.padEnd(100_001))).to.eql(['input-too-long']);
  });

  it('is refused past the limit without being read', () => {
    // Its problem quotes it, which is one copy.
    expect(work(fill('79081271669 ', 100_001), defaultPlan, {})).to.be.below(101_000);
  });

  it('is refused if its stored text would be too long to read back', () => {
    expect(codes(fill('21625,', 60_000), { phoneCode: '735249' })).to.eql(['input-too-long']);
  });

  it('is shown as stored if its shown form would be too long to read back', () => {
    for (const length of [96_000, 120_000]) {
      const stored = fill('79081271669 ', length);
      expect(formatPhones(stored) === stored).to.equal(true);
    }
  });

  for (const unit of AWKWARD) {
    it(`takes linear work: ${JSON.stringify(unit)}`, () => {
      for (const plan of [
        [defaultPlan, { phoneCode: '735249' }],
        [defaultPlan, { phoneCode: '735249, 735130, 735146', dropRemarks: true }],
        [internationalPlan, { country: 'DE' }],
      ]) {
        const [small, large] = [600, 6000].map((length) => work(fill(unit, length), ...plan));
        expect(large).to.be.within(6000, small * 12);
      }
      const { value, problems } = parsePhones(fill(unit, 100_000));
      expect(value === null).to.equal(problems.length > 0);
    });
  }
});

it('under unique, a suggestion that repeats a number is not split to fit', () => {
  const { problems } = parsePhones('8 495 640-31-17, 8 495 640-31-17/18', {
    unique: true,
    maxCount: 2,
  });
  expect(problems[0].suggestions).to.eql(['+7 495 640-31-17, +7 495 640-31-18']);
});
