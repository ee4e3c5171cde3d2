/** Hears the events below, and (with no event) changes to labels, ids and languages. */
export type PageListener = (event?: Event) => void;

const EVENTS = [
  'input',
  'keypress',
  'submit',
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'pointercancel',
  'keydown',
];

/** One observer and one set of listeners for each root, however many elements stand in it. */
const watchers = new WeakMap<Node, { listeners: Set<PageListener>; stop(): void }>();

/** Unlike `instanceof`, also true for an element of another frame. */
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

const NAMING = 'label,[id]';
const holdsName = (node: Node) =>
  isElement(node) && (node.matches(NAMING) || node.querySelector(NAMING));

function matters({ type, target, addedNodes, removedNodes }: MutationRecord) {
  const parent = isElement(target) ? target : target.parentElement;
  return (
    type === 'attributes' ||
    parent?.closest('label') ||
    [...addedNodes, ...removedNodes].some(holdsName)
  );
}

function startWatching(root: Node) {
  const listeners = new Set<PageListener>();
  const tell: PageListener = (event) => listeners.forEach((listener) => listener(event));
  const observer = new MutationObserver((records) => records.some(matters) && tell());
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['lang', 'for', 'id'],
  });
  // On the window and capturing, to come before the page's own listeners.
  const target = (root as Document).defaultView ?? root;
  for (const type of EVENTS) target.addEventListener(type, tell, true);

  function stop() {
    observer.disconnect();
    for (const type of EVENTS) target.removeEventListener(type, tell, true);
    watchers.delete(root);
  }
  const watcher = { listeners, stop };
  watchers.set(root, watcher);
  return watcher;
}

/** The element's root, and each root around that one. */
function rootsOf(element: Element): Node[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? [root, ...rootsOf(root.host)] : [root];
}

/** Watches the page around a connected element. Returns the function that stops it. */
export function watchPage(element: Element, listener: PageListener): () => void {
  const watching = rootsOf(element).map((root) => {
    const watcher = watchers.get(root) ?? startWatching(root);
    watcher.listeners.add(listener);
    return watcher;
  });
  return () => {
    for (const { listeners, stop } of watching) {
      if (listeners.delete(listener) && !listeners.size) stop();
    }
  };
}

export const activeElementNear = (element: Element) =>
  (element.getRootNode() as Partial<Document>).activeElement;

export const hasFocus = (element: Element) => activeElementNear(element) === element;
