import { spokenText, type OuterNames } from '../speech/naming.js';
import { LABEL, type Box, type Host } from './box.js';

const LONGEST_WAIT = 5000;
/** Safari does not say when it is idle. */
const WAIT_IF_UNKNOWN = 1500;

/** Whether the page has left `autocomplete` to the field: it is not on the element, nor off on the form. */
export const leavesAutocompleteOpen = (host: Host, { member: { form } }: Box): boolean =>
  !host.hasAttribute('autocomplete') && form?.getAttribute('autocomplete')?.toLowerCase() !== 'off';

/** All that the page calls a box. A placeholder counts where it stands in for a label. */
export function namesOf(host: Host, { control }: Box, outer: OuterNames): string[] {
  const elements = [...new Set([host, control])];
  const attribute = (name: string) => elements.map((one) => one.getAttribute(name) ?? '');
  const labels = [
    ...outer.sources,
    ...outer.ofPagesInput,
    ...host.renderRoot.querySelectorAll(LABEL),
  ];
  const label = [spokenText(labels, host), ...attribute('aria-label')].join(' ').trim();
  return [
    ...attribute('name'),
    ...attribute('id'),
    ...(label ? [label] : attribute('placeholder')),
  ];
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
