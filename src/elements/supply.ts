import type { Fetcher } from '../field/data.js';
import { releaseTable } from '../registry.js';

/** A field that makes a submit wait. */
export interface Waiter {
  readonly input: Element;
  mustWait(): boolean;
  showWaiting(isWaiting: boolean): void;
}

export interface Supplier extends Fetcher {
  /** Stops a submit, and makes it again once no field must wait. */
  hold(submit: SubmitEvent, waiter: Waiter): void;
}

/** Only the auto script brings one. It serves the elements of any script of this release. */
export const suppliers = releaseTable<Supplier>('suppliers');

export const supplier = (): Supplier | undefined => suppliers.get('auto');
