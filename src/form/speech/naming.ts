import { NameIndex, type Key } from './name-index.js';
import { isElement } from '../roots.js';

const MAY_BE_NAMED = '[id],[aria-label],[aria-labelledby]';
const SILENT = '[aria-hidden=true],[hidden],head,script,style,select,textarea';

export const isSilent = (node: Node): boolean => isElement(node) && node.matches(SILENT);

function textOf(node: Node, host: Element): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.nodeValue! : '';
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true });
  return (
    node.getAttribute('alt') ??
    [...(assigned ?? node.childNodes)]
      .filter((child) => child !== host && !isSilent(child))
      .map((child) => textOf(child, host))
      .join('')
  );
}

/** What a screen reader says for these elements, leaving out the field itself. */
export const spokenText = (sources: Node[], host: Element): string =>
  sources
    .map((source) => textOf(source, host))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

export const idsIn = (attribute: string | null | undefined): string[] =>
  attribute?.match(/\S+/g) ?? [];

export const byIds = (near: Element, ids: string[]): Element[] =>
  ids.flatMap((id) => (near.getRootNode() as Document).getElementById(id) ?? []);

const inPageOrder = (one: Node, other: Node) =>
  one.compareDocumentPosition(other) & one.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** What names and describes a field from outside. It calls `onChange` when any of that changes. */
export class OuterNames {
  /** The elements that name it. There are none if `aria-label` does. */
  sources: Element[] = [];
  descriptions: Element[] = [];
  /** What labels the page's own input, which the browser names by itself. */
  ofPagesInput: Element[] = [];
  /** The sources are `<label>`s, to which the field's own label adds. */
  areLabels = false;

  #host: Element;
  #onChange: () => void;
  #stop?: () => void;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** Looks again. The host must be in a page. */
  find(describedBy: string[], pagesInput: Element | undefined): void {
    const host = this.#host;
    const wrapping = host.closest('label');
    // Most fields are named by their own label alone.
    if (!wrapping && !pagesInput && !describedBy.length && !host.matches(MAY_BE_NAMED)) {
      this.sources = this.descriptions = this.ofPagesInput = [];
      this.areLabels = true;
      return this.stop();
    }
    const labelledBy = idsIn(host.getAttribute('aria-labelledby'));
    const inputLabelledBy = idsIn(pagesInput?.getAttribute('aria-labelledby'));
    const aroundInput = pagesInput?.closest('label');
    const keys = [
      ...labelledBy,
      ...inputLabelledBy,
      ...describedBy,
      host.id,
      pagesInput?.id,
      wrapping,
      aroundInput,
    ].filter((key) => !!key) as Key[];

    const index = keys.length ? NameIndex.of(host.getRootNode()) : undefined;
    const labels = new Set(index?.labelsFor(host.id));
    this.ofPagesInput = [
      ...(index?.labelsFor(pagesInput?.id ?? '') ?? []),
      ...(aroundInput ? [aroundInput] : []),
      ...byIds(host, inputLabelledBy),
    ];
    const stopEarlier = this.#stop;
    this.#stop = index?.listen(keys, () => this.#onChange());
    stopEarlier?.();

    if (wrapping) labels.add(wrapping);
    this.descriptions = byIds(host, describedBy);
    this.sources = byIds(host, labelledBy);
    this.areLabels = !this.sources.length && !host.getAttribute('aria-label')?.trim();
    if (!this.areLabels) return;
    const isOuter = (label: HTMLLabelElement) => !label.slot || !host.contains(label);
    this.sources = [...labels]
      .filter((label) => label.control === host && isOuter(label))
      .sort(inPageOrder);
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
