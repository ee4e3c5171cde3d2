import { isElement } from './page.js';
import { writeAttribute } from './reflect.js';

const SILENT = '[aria-hidden=true],[hidden],script,style,select,textarea';

function spokenText(node: Node, host: Element): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node.childNodes;
  return (
    node.getAttribute('alt') ??
    [...children]
      .filter((child) => child !== host && !(isElement(child) && child.matches(SILENT)))
      .map((child) => spokenText(child, host))
      .join('')
  );
}

/** Firefox does not update `internals.labels` when a label's `for` changes. */
function labelsOf(host: Element): HTMLLabelElement[] {
  const selector = `label:not([for]),label[for="${CSS.escape(host.id)}"]`;
  const candidates = (host.getRootNode() as ParentNode).querySelectorAll<HTMLLabelElement>(
    selector,
  );
  return [...candidates].filter(({ control }) => control === host);
}

function byIds(near: Element, ids: string | null): Element[] {
  const found = (id: string) => (near.getRootNode() as Document).getElementById(id) ?? [];
  return ids ? ids.split(/\s+/).flatMap(found) : [];
}

const referencedBy = (host: Element, attribute: string) =>
  byIds(host, host.getAttribute(attribute));

/**
 * Labels and `aria-*` attributes name the host, but focus goes to the box in its shadow root.
 * Gives the box the name that a native input would have had, with its own label added.
 */
function nameBox(host: Element, box: HTMLInputElement) {
  const labels = labelsOf(host);
  const ariaLabel = host.getAttribute('aria-label')?.trim();
  let sources = referencedBy(host, 'aria-labelledby');
  if (!sources.length && !ariaLabel && labels.length) {
    const outer = labels.filter((label) => !label.slot || !host.contains(label));
    sources = [...outer, ...[...box.labels!].filter(({ hidden }) => !hidden)];
  }

  // The text serves tools and browsers that cannot follow a reference out of a shadow root.
  const text = sources.map((source) => spokenText(source, host)).join(' ');
  writeAttribute(box, 'aria-label', text.replace(/\s+/g, ' ').trim() || ariaLabel || null);
  // A reference to a wrapping label would read out the host's own help and errors as well.
  const wrapped = sources.some((source) => source.contains(host));
  box.ariaLabelledByElements = sources.length && !wrapped ? sources : null;
}

/** `ownIds` are the elements in the shadow root that describe the box. */
function describeBox(host: Element, box: HTMLInputElement, ownIds: string) {
  const outer = referencedBy(host, 'aria-describedby');
  if (outer.length) box.ariaDescribedByElements = [...outer, ...byIds(box, ownIds)];
  else box.setAttribute('aria-describedby', ownIds);
}

export function connectLabels(host: Element, box: HTMLInputElement, ownIds: string): void {
  describeBox(host, box, ownIds);
  // Most fields are named by their own label alone, which needs nothing from here.
  const namedFromOutside = host.matches('[id],[aria-label],[aria-labelledby],label *');
  if (namedFromOutside || box.hasAttribute('aria-label')) nameBox(host, box);
}
