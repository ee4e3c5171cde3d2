import type { Box, Host } from './box.js';

/** Without this, autofill gives a number's national form, which may be of any country. */
const WHOLE_NUMBER = 'tel';

const LONGEST_WAIT = 5000;
/** Safari does not say when it is idle. */
const WAIT_IF_UNKNOWN = 1500;

/** The `autocomplete` that a box gets, unless the page has said otherwise on the element or the form. */
export function defaultAutocomplete(host: Host, { member: { form } }: Box): string | null {
  const isOff = form?.getAttribute('autocomplete')?.toLowerCase() === 'off';
  return isOff || host.hasAttribute('autocomplete') ? null : WHOLE_NUMBER;
}

/**
 * Calls `action` once a framework has had time to hydrate the page. React complains of any
 * attribute on its input that its server did not write.
 */
export function afterHydration(page: Document, action: () => void): void {
  const view = page.defaultView;
  const whenIdle = () =>
    view?.requestIdleCallback
      ? view.requestIdleCallback(action, { timeout: LONGEST_WAIT })
      : setTimeout(action, WAIT_IF_UNKNOWN);
  if (page.readyState === 'complete') whenIdle();
  else view?.addEventListener('load', whenIdle, { once: true });
}
