import { isElement } from '../roots.js';
import { isSilent, spokenText, type OuterNames } from '../speech/naming.js';
import type { Box, Host } from './box.js';

const MOST_STEPS_TO_TEXT = 8;
const LONGEST_WAIT = 5000;
/** Safari does not say when it is idle. */
const WAIT_IF_UNKNOWN = 1500;

/** Whether the page has left `autocomplete` to the field: it is not on the element, nor off on the form. */
export function leavesAutocompleteOpen(host: Host, { member: { form } }: Box): boolean {
  // A form would first look for a control of the method's name, which takes longer with each control.
  const ofForm = form && Element.prototype.getAttribute.call(form, 'autocomplete');
  return !host.hasAttribute('autocomplete') && ofForm?.toLowerCase() !== 'off';
}

/** The text just before a box, as in the cell before its own. Autofill takes that for a missing label. */
function textBefore(host: Element): string {
  const controls = `input,select,textarea,${host.localName}`;
  let node: Node | null = host;
  for (let steps = 0; node && steps < MOST_STEPS_TO_TEXT; steps++) {
    const previous: Node | null = node.previousSibling;
    node = previous ?? node.parentElement;
    if (!previous) continue;
    if (isElement(previous) && (previous.matches(controls) || previous.querySelector(controls)))
      break;
    const text = isSilent(previous) ? '' : spokenText([previous], host);
    if (text) return text;
  }
  return '';
}

/** All that the page calls a box. */
export function namesOf(
  host: Host,
  { control }: Box,
  outer: OuterNames,
  ownLabels: Element[],
): string[] {
  const attribute = (name: string) =>
    `${host.getAttribute(name) ?? ''} ${control === host ? '' : (control.getAttribute(name) ?? '')}`;
  const labels = outer.sources.concat(outer.ofPagesInput, ownLabels);
  const label = `${spokenText(labels, host)} ${attribute('aria-label')}`.trim();
  return [attribute('name'), attribute('id'), attribute('placeholder'), label || textBefore(host)];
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
