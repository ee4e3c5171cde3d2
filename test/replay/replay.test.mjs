// Today's build beside each release: the same visits, and the same texts. See docs/testing.md.
import { ok } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hashOf, RELEASES } from '../support/releases.mjs';
import { BREAKS } from './breaks.mjs';
import { TODAY } from './builds.mjs';
import { ageOf, between, compareReadings, describeDifference } from './compare.mjs';
import { INTENDED_READINGS } from './intended-readings.mjs';
import { hasAutofill } from './player.mjs';
import { buildAll, replay } from './replay.mjs';
import { randomTexts, readWith } from './texts.mjs';
import { randomVisits } from './visits.mjs';

const { REPLAY_SEED, REPLAY_AGAINST } = process.env;
const seed = Number(REPLAY_SEED ?? 1);
const isUsualRun = !REPLAY_SEED && !REPLAY_AGAINST;
const earlierBuilds = REPLAY_AGAINST?.split(',') ?? RELEASES;

/** A visit is also played on every later release, so the old ones cost the most. */
const VISITS = { 6357935: 8, '3f9888d': 8, d09b330: 35, '9c5542a': 20 };
const TEXTS = 5000;
/** Intended differences must not end so many visits early that the replay sees little. */
const LEAST_SHARE_COMPARED = 0.7;
const MOST_REPORTED = 10;

// A missing commit is reported before anything is built.
earlierBuilds.forEach(hashOf);
const folders = await buildAll([TODAY, ...earlierBuilds]);
const knew = (build, { since = RELEASES[0] }) => ageOf(build) >= ageOf(since);
const report = (differences) =>
  ok(
    !differences.length,
    [`${differences.length} differ:`, ...differences.slice(0, MOST_REPORTED)].join('\n\n'),
  );

const texts = randomTexts(TEXTS, seed);
const readings = Object.fromEntries(
  await Promise.all(
    Object.entries(folders).map(async ([name, folder]) => [name, await readWith(folder, texts)]),
  ),
);
function compareCores(earlier, later) {
  const known = (list) => list.filter((_, at) => knew(earlier, texts[at]));
  const intended = between(INTENDED_READINGS, earlier, later);
  return compareReadings(known(texts), known(readings[earlier]), known(readings[later]), intended);
}

const visits = [
  ...Object.values(BREAKS),
  ...RELEASES.flatMap((since) => randomVisits(since, VISITS[since], seed)),
];
const jobs = visits
  .map((visit) => ({
    visit,
    later: TODAY,
    earlier: earlierBuilds.filter((build) => knew(build, visit)),
  }))
  .filter(({ earlier }) => earlier.length);
const proofs = Object.values(isUsualRun ? BREAKS : {}).map((visit) => ({
  visit,
  later: '9c5542a',
  earlier: ['d09b330'],
}));
const outcomes = await replay([...jobs, ...proofs], folders);
const ofToday = outcomes.filter(({ later }) => later === TODAY);

for (const build of earlierBuilds) {
  describe(`today beside ${build}`, () => {
    it('a page sees the same, but for what is intended', (context) => {
      const own = ofToday.filter(({ earlier }) => earlier === build);
      report(
        own.flatMap(({ visit, difference }) =>
          difference ? describeDifference(visit, difference) : [],
        ),
      );
      const compared = own.reduce((sum, one) => sum + one.compared, 0);
      const steps = own.reduce((sum, { visit }) => sum + visit.steps.length, 0);
      context.diagnostic(`${own.length} visits, ${compared} of their ${steps} steps compared`);
      ok(
        compared >= steps * LEAST_SHARE_COMPARED,
        `Only ${compared} of ${steps} steps were compared`,
      );
    });

    it('the core stores the same, but for what is intended', () =>
      report(compareCores(build, TODAY)));
  });
}

if (isUsualRun) {
  describe('the replay finds what 9c5542a broke', () => {
    for (const [name, visit] of Object.entries(BREAKS)) {
      it(name, (context) => {
        if (!hasAutofill && name.startsWith('autofill'))
          return context.skip('This Chromium has no autofill');
        const { difference } = outcomes.find((one) => one.visit === visit && one.later !== TODAY);
        ok(
          difference?.aspects.includes(visit.shows),
          `It found ${difference?.aspects ?? 'nothing'}`,
        );
      });
    }

    it('in the core too', () => {
      const differences = compareCores('d09b330', '9c5542a');
      ok(differences.some((difference) => difference.includes('My number')));
    });
  });
}
