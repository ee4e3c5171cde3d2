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
  if (!host.id && !host.closest('label')) return [];
  const selector = `label:not([for]),label[for="${CSS.escape(host.id)}"]`;
  const candidates = (host.getRootNode() as ParentNode).querySelectorAll<HTMLLabelElement>(
    selector,
  );
  return [...candidates].filter(({ control }) => control === host);
}

function referencedBy(host: Element, attribute: string): Element[] {
  const root = host.getRootNode() as Document;
  const ids = host.getAttribute(attribute)?.match(/\S+/g) ?? [];
  return ids.flatMap((id) => root.getElementById(id) ?? []);
}

/**
 * Labels and `aria-*` attributes name the host, but focus goes to the box in its shadow root.
 * Gives the box the name and description that a native input would have had. The shadow root's
 * own `<label>` adds to the name, and each `<div>` with an id to the description.
 */
export function nameBox(host: Element, box: HTMLInputElement): void {
  const labels = labelsOf(host);
  const own = (selector: string) => [...host.shadowRoot!.querySelectorAll(selector)];
  const ariaLabel = host.getAttribute('aria-label')?.trim();
  let sources = referencedBy(host, 'aria-labelledby');
  if (!sources.length && !ariaLabel && labels.length) {
    const outer = labels.filter((label) => !label.slot || !host.contains(label));
    sources = [...outer, ...own('label:not([hidden])')];
  }

  // The text serves tools and browsers that cannot follow a reference out of a shadow root.
  const text = sources.map((source) => spokenText(source, host)).join(' ');
  writeAttribute(box, 'aria-label', text.replace(/\s+/g, ' ').trim() || ariaLabel || null);
  // A reference to a wrapping label would read out the host's own help and errors as well.
  const wrapped = sources.some((source) => source.contains(host));
  box.ariaLabelledByElements = sources.length && !wrapped ? sources : null;

  const outerHelp = referencedBy(host, 'aria-describedby');
  const ownHelp = own('div[id]:not([hidden], :empty)');
  if (outerHelp.length) box.ariaDescribedByElements = [...outerHelp, ...ownHelp];
  else writeAttribute(box, 'aria-describedby', ownHelp.map(({ id }) => id).join(' ') || null);
}
