// Plays visits on several builds, in a few browsers at once.
import { availableParallelism } from 'node:os';
import { build } from './builds.mjs';
import { between, compareTraces } from './compare.mjs';
import { INTENDED } from './intended.mjs';
import { startPlayer } from './player.mjs';

/** A player spends much of its time waiting for a frame. */
const PLAYERS = Math.min(availableParallelism() + 1, 6);
/** For a second look at a difference, which a busy machine could have caused. */
const PATIENCE = 60;

/** Each of `workers` takes the next of `jobs` until none is left. The results are in the jobs' order. */
async function shareOut(workers, jobs, run) {
  const [queue, results] = [jobs.entries(), []];
  await Promise.all(
    workers.map(async (worker) => {
      for (const [at, job] of queue) results[at] = await run(job, worker);
    }),
  );
  return results;
}

/** Returns the folder of each build, by its name. */
export async function buildAll(names) {
  const workers = Array.from({ length: availableParallelism() });
  return Object.fromEntries(
    await shareOut(workers, names, async (name) => [name, await build(name)]),
  );
}

/** Each job is a `visit`, the build `later`, and the builds `earlier` to compare that with. */
export async function replay(jobs, folders) {
  const players = await Promise.all(Array.from({ length: PLAYERS }, startPlayer));
  try {
    const outcomes = await shareOut(players, jobs, async ({ visit, earlier, later }, player) => {
      const play = (name, patience) => player.play(visit, folders[name], patience);
      const trace = await play(later);
      const ofJob = [];
      for (const name of earlier) {
        const compare = (...traces) =>
          compareTraces(visit, ...traces, between(INTENDED, name, later));
        let outcome = compare(await play(name), trace);
        if (outcome.difference)
          outcome = compare(await play(name, PATIENCE), await play(later, PATIENCE));
        ofJob.push({ visit, earlier: name, later, ...outcome });
      }
      return ofJob;
    });
    return outcomes.flat();
  } finally {
    await Promise.all(players.map((player) => player.stop()));
  }
}
