// Finds the differences between two builds that nobody intended.
import { isDeepStrictEqual } from 'node:util';
import { RELEASES } from '../support/releases.mjs';

/** Any build that is not a release comes after them all. */
export const ageOf = (build) =>
  RELEASES.includes(build) ? RELEASES.indexOf(build) : RELEASES.length;

/** The intended differences that lie between two builds. */
export const between = (intended, earlier, later) =>
  intended.filter(
    ({ from = RELEASES[0], until }) =>
      ageOf(from) <= ageOf(earlier) &&
      ageOf(earlier) <= ageOf(until) &&
      ageOf(until) < ageOf(later),
  );

/**
 * Compares two traces of a visit, step by step, up to the first step with an unintended difference
 * or with one after which the two pages cannot be alike.
 */
export function compareTraces(visit, earlier, later, intended) {
  for (const [at, step] of visit.steps.entries()) {
    const [was, now] = [earlier[at], later[at]];
    const scene = {
      visit,
      step,
      was,
      now,
      before: later[at - 1],
      stepsSoFar: visit.steps.slice(0, at + 1),
    };
    const differing = Object.keys({ ...was, ...now }).filter(
      (aspect) => !isDeepStrictEqual(was[aspect], now[aspect]),
    );
    const explains = (aspect) => (entry) => entry.aspects.test(aspect) && entry.when(scene, aspect);
    const explanations = differing.map((aspect) => intended.filter(explains(aspect)));
    const aspects = differing.filter((_, place) => !explanations[place].length);
    if (aspects.length) return { compared: at + 1, difference: { at, aspects, was, now } };
    if (explanations.some((entries) => entries.every(({ partsWays }) => partsWays)))
      return { compared: at + 1 };
  }
  return { compared: visit.steps.length };
}

/** A run of equal events is written once, with its length. */
const spelled = (seen) =>
  `${JSON.stringify(seen)}`.replace(
    /("[^"]+")(,\1)+/g,
    (run, one) => `${one} × ${run.split(',').length}`,
  );

export function describeDifference({ steps, ...setting }, { at, aspects, was, now }) {
  const lines = aspects.map(
    (aspect) => `  ${aspect}: was ${spelled(was[aspect])}, is ${spelled(now[aspect])}`,
  );
  return [
    JSON.stringify(setting),
    `after ${JSON.stringify(steps.slice(0, at + 1))}`,
    ...lines,
  ].join('\n');
}

/** The texts for which two cores store or show something else, though nobody intended it. */
export const compareReadings = (texts, earlier, later, intended) =>
  texts
    .map((text, at) => ({ ...text, was: earlier[at], now: later[at] }))
    .filter(({ was, now }) => was.value !== now.value || was.shown !== now.shown)
    .filter((scene) => !intended.some(({ when }) => when(scene)))
    .map((scene) => JSON.stringify(scene));
