import type { ShownFault } from './faults.js';
import type { Options } from './options.js';
import { faultsToShow, isBetweenKeys, type State } from './state.js';

/**
 * Under `hide-errors`: the page's own `error` and, while the page calls the field invalid, the
 * faults whose suggestions are to show. Their messages stay hidden.
 */
export function asThePageAsks(state: State, { error, isCalledInvalid }: Options): ShownFault[] {
  if (!error && !isCalledInvalid) return [];
  // A form library checks again at each key, and the start of a number is nothing to remove.
  const isUnfinished = isBetweenKeys(state);
  const faults = faultsToShow(state).filter(
    ({ place, suggestions }) => place && (!isUnfinished || suggestions?.some(Boolean)),
  );
  return [...(error ? [{ message: error }] : []), ...faults];
}
