import type { Plan, PlanOptions } from '../core/plans/plan.js';
import { releaseTable } from '../registry.js';
import type { RegionsByCode } from '../visitor/kit.js';

export type Status = 'ready' | 'loading' | 'failed';

/** A field that makes a submit wait. */
export interface Waiter {
  readonly input: Element;
  mustWait(): boolean;
  showWaiting(isWaiting: boolean): void;
}

/** Fetches what the elements lack. Asking starts a load, and the registry tells when it is over. */
export interface Supplier {
  /** The countries that it can fetch. */
  regions: RegionsByCode;
  /** The data of `country` and `countries`. It fetches the messages of `locale` too. */
  fetchFor(options: PlanOptions): Status;
  /** The data of these calling codes. */
  fetchCodes(codes: string[]): Status;
  /** Stops a submit, and makes it again once no field must wait. */
  hold(submit: SubmitEvent, waiter: Waiter): void;
}

/** Only the auto script brings one. It serves the elements of any script of this release. */
export const suppliers = releaseTable<Supplier>('suppliers');

export const supplier = (): Supplier | undefined => suppliers.get('auto');

/** The result, and the calling codes whose data could have changed it but is not loaded. */
export function withMissingCodes<Result>(plan: Plan, compute: () => Result): [Result, string[]] {
  return plan.watchMissingCodes?.(compute) ?? [compute(), []];
}
