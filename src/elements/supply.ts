import type { Plan, PlanOptions } from '../core/plans/plan.js';
import { releaseTable } from '../registry.js';
import type { RegionsByCode } from '../visitor/kit.js';

export type Status = 'ready' | 'loading' | 'failed';

/** Fetches what the elements lack. Asking starts a load, and the registry tells when it is over. */
export interface Supplier {
  /** The countries that it can fetch. */
  regions: RegionsByCode;
  /** The data of `country` and `countries`, and the messages of `locale`. */
  fetchFor(options: PlanOptions): Status;
  fetchEveryCountry(): Status;
  /** Stops a submit, and makes it again once nothing is loading. */
  hold(submit: SubmitEvent): void;
}

/** Only the auto script brings one. It serves the elements of any script of this release. */
export const suppliers = releaseTable<Supplier>('suppliers');

export const supplier = (): Supplier | undefined => suppliers.get('auto');

/** The result, and whether the data of more countries could have changed it. */
export function notingGaps<Result>(plan: Plan, compute: () => Result): [Result, hasGaps: boolean] {
  const before = plan.countGaps?.();
  const result = compute();
  return [result, before !== plan.countGaps?.()];
}
