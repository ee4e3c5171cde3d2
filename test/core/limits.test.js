import { expect } from '@open-wc/testing';
import { plans } from '../../src/core/plans/choose-plan.ts';
import { DefaultPlan } from '../../src/core/plans/default-plan.ts';
import { formatPhones, parsePhones } from '../../src/core/index.ts';
import '../../src/international/index.ts';
import { internationalPlan } from '../../src/international/plan.ts';
import { AWKWARD, fill } from '../support/awkward-texts.js';

const defaultPlan = (options) => new DefaultPlan(options);
const codes = (...given) => parsePhones(...given).problems.map(({ code }) => code);

/** How many digits the plan is asked to judge. The benchmark measures the time itself. */
function work(text, makePlan, options) {
  let digits = 0;
  plans.set('international', () => {
    const plan = makePlan(options);
    const [read, find] = [plan.read.bind(plan), plan.find.bind(plan)];
    plan.read = (written) => ((digits += written.digits.length), read(written));
    plan.find = (given) => ((digits += given.length), find(given));
    return plan;
  });
  parsePhones(text, { country: 'counted' });
  return digits;
}

describe('long text', () => {
  it('is read up to 100,000 characters', () => {
    expect(parsePhones('79081271669'.padEnd(100_000)).value).to.equal('79081271669');
    expect(codes('79081271669'.padEnd(100_001))).to.eql(['input-too-long']);
  });

  it('is refused past the limit without being read', () => {
    expect(work(fill('79081271669 ', 100_001), defaultPlan, {})).to.equal(0);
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
        [internationalPlan, { country: 'DE' }],
      ]) {
        const [small, large] = [600, 6000].map((length) => work(fill(unit, length), ...plan));
        expect(large).to.be.at.most(small * 12);
      }
      const { value, problems } = parsePhones(fill(unit, 100_000));
      expect(value === null).to.equal(problems.length > 0);
    });
  }
});
