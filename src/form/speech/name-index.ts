import { isElement } from '../roots.js';

/** An id or a label's `for`, or else an element itself. */
export type Key = string | Node;
type Listener = () => void;

function addTo<Item>(map: Map<Key, Set<Item>>, key: Key, item: Item) {
  map.set(key, (map.get(key) ?? new Set<Item>()).add(item));
}

function deleteFrom<Item>(map: Map<Key, Set<Item>>, key: Key, item: Item) {
  if (map.get(key)?.delete(item) && !map.get(key)!.size) map.delete(key);
}

const indexes = new WeakMap<Node, NameIndex>();
const NAMING = 'label[for],[id]';

/**
 * The labels of one root, and who wants to hear of which label or id. A change to the page costs
 * the same however many fields there are, and no field has to search for its labels.
 */
export class NameIndex {
  static of(root: Node): NameIndex {
    return indexes.get(root) ?? new NameIndex(root);
  }

  #root: Node;
  #labels = new Map<Key, Set<HTMLLabelElement>>();
  #listeners = new Map<Key, Set<Listener>>();
  #toTell = new Set<Listener>();
  #observer = new MutationObserver((records) => this.#read(records));

  private constructor(root: Node) {
    this.#root = root;
    indexes.set(root, this);
    for (const label of (root as ParentNode).querySelectorAll('label[for]')) this.#note(label);
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
      attributeOldValue: true,
      attributeFilter: ['for', 'id'],
    });
  }

  labelsFor(id: string): HTMLLabelElement[] {
    this.#read(this.#observer.takeRecords());
    return [...(this.#labels.get(id) ?? [])];
  }

  /** Calls `listener` when what any key stands for changes. Returns the function that stops it. */
  listen(keys: Key[], listener: Listener): () => void {
    for (const key of keys) addTo(this.#listeners, key, listener);
    return () => {
      for (const key of keys) deleteFrom(this.#listeners, key, listener);
      this.#toTell.delete(listener);
      if (this.#listeners.size) return;
      this.#observer.disconnect();
      indexes.delete(this.#root);
    };
  }

  #touch(key: Key | null) {
    if (key) this.#listeners.get(key)?.forEach((listener) => this.#toTell.add(listener));
  }

  /** Tells those who care about `element`, and files it if it is a label. */
  #note(element: Element) {
    const target = element.getAttribute('for');
    for (const key of [element, element.getAttribute('id'), target]) this.#touch(key);
    if (!target || element.localName !== 'label') return;
    const file = element.getRootNode() === this.#root ? addTo : deleteFrom;
    file(this.#labels, target, element as HTMLLabelElement);
  }

  #read(records: MutationRecord[]) {
    const wasQuiet = !this.#toTell.size;
    for (const { target, type, oldValue, addedNodes, removedNodes } of records) {
      if (type === 'attributes' && oldValue) {
        this.#touch(oldValue);
        deleteFrom(this.#labels, oldValue, target as HTMLLabelElement);
      }
      // The text of every element around the change has changed too.
      for (let node: Node | null = target; node; node = node.parentNode) {
        if (isElement(node)) this.#note(node);
      }
      for (const node of [...addedNodes, ...removedNodes].filter(isElement)) {
        this.#note(node);
        if (node.firstElementChild) node.querySelectorAll(NAMING).forEach((one) => this.#note(one));
      }
    }
    if (wasQuiet && this.#toTell.size) queueMicrotask(() => this.#tell());
  }

  #tell() {
    const listeners = [...this.#toTell];
    this.#toTell.clear();
    for (const listener of listeners) listener();
  }
}
