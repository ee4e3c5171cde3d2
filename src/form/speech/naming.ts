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

/** What names and describes a field from outside. */
export interface OuterNames {
  /** The elements that name it. There are none if `aria-label` does. */
  sources: Element[];
  /** The sources are `<label>`s, to which the field's own label adds. */
  areLabels: boolean;
  descriptions: Element[];
  /** What labels the page's own input, which the browser names by itself. */
  ofPagesInput: Element[];
}

const NO_NAMES: OuterNames = { sources: [], areLabels: true, descriptions: [], ofPagesInput: [] };

/** Finds a field's outer names, and calls `onChange` when any of them changes. */
export class NameFinder {
  #host: Element;
  #onChange: () => void;
  #stop?: () => void;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  find(describedBy: string[], pagesInput: Element | undefined): OuterNames {
    const host = this.#host;
    const wrapping = host.closest('label');
    // Most fields are named by their own label alone.
    const hasNone = !wrapping && !pagesInput && !describedBy.length && !host.matches(MAY_BE_NAMED);
    if (hasNone || !host.isConnected) {
      this.stop();
      return NO_NAMES;
    }
    const [labelledBy, inputLabelledBy] = [host, pagesInput].map((one) =>
      idsIn(one?.getAttribute('aria-labelledby')),
    ) as [string[], string[]];
    const aroundInput = pagesInput?.closest('label');
    const keys = [
      ...labelledBy,
      ...inputLabelledBy,
      ...describedBy,
      host.id,
      pagesInput?.id,
      wrapping,
      aroundInput,
    ];
    const index = this.#watch(keys.filter((key) => !!key) as Key[]);
    const labelsOf = (
      element: Element | undefined,
      around: HTMLLabelElement | null | undefined,
    ) => [
      ...new Set([...(index?.labelsFor(element?.id ?? '') ?? []), ...(around ? [around] : [])]),
    ];

    const named = byIds(host, labelledBy);
    const areLabels = !named.length && !host.getAttribute('aria-label')?.trim();
    const isOuter = (label: HTMLLabelElement) =>
      label.control === host && (!label.slot || !host.contains(label));
    return {
      sources: areLabels ? labelsOf(host, wrapping).filter(isOuter).sort(inPageOrder) : named,
      areLabels,
      descriptions: byIds(host, describedBy),
      ofPagesInput: [...labelsOf(pagesInput, aroundInput), ...byIds(host, inputLabelledBy)],
    };
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** The new watch begins before the old one ends, so that the index is not thrown away in between. */
  #watch(keys: Key[]): NameIndex | undefined {
    const index = keys.length ? NameIndex.of(this.#host.getRootNode()) : undefined;
    const stopEarlier = this.#stop;
    this.#stop = index?.listen(keys, () => this.#onChange());
    stopEarlier?.();
    return index;
  }
}
