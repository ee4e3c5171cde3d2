import { choosePlan } from '../core/plans/choose-plan.js';
import type { Plan, PlanOptions } from '../core/plans/plan.js';
import type { Data, Status } from './data.js';

/** The core's options, and the plan that serves them. */
export interface Rules {
  options: PlanOptions;
  plan: Plan;
}

/** What comes of some options, with the data that is there. */
export interface Setup {
  options: PlanOptions;
  /** There are none while no plan can serve the options. */
  rules?: Rules;
  /** Whether the data that the options name is there. */
  status: Status;
  /** The options that cannot be used, in words for the console. */
  mistakes: string[];
}

export function setUp(options: PlanOptions, { fetcher }: Data): Setup {
  const status = fetcher?.fetchFor(options) ?? 'ready';
  // A page with the auto script starts so. `choosePlan` would only throw, which is slow.
  if (status !== 'ready' && !fetcher!.has(options.country!))
    return { options, status, mistakes: [] };
  const ifReady = (mistakes: readonly string[]) => (status === 'ready' ? [...mistakes] : []);
  try {
    const plan = choosePlan(options);
    return { options, rules: { options, plan }, status, mistakes: ifReady(plan.mistakes) };
  } catch (error) {
    return { options, status, mistakes: ifReady([(error as Error).message]) };
  }
}

/** Whether all data is there, that of the calling codes which a text needs included. */
export function statusOf({ status }: Setup, missingCodes: string[], { fetcher }: Data): Status {
  const needsMore = status === 'ready' && missingCodes.length > 0;
  return (needsMore && fetcher?.fetchCodes(missingCodes)) || status;
}
