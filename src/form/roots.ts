/** Unlike `instanceof`, also true for an element of another frame. */
export const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

/** A server's stand-in for an element has attributes, and little else. */
export const isOnServer = (element: Element): boolean => !element.ownerDocument;

export const activeElementNear = (element: Element) =>
  (element.getRootNode() as Partial<Document>).activeElement;

export const hasFocus = (element: Element) => activeElementNear(element) === element;

/** `form.elements`, which a control named "elements" would hide. */
export const controlsOf = (form: HTMLFormElement): Element[] => [
  ...Reflect.get(HTMLFormElement.prototype, 'elements', form),
];

/** The element's root, and each root around that one. */
function rootsOf(element: Element): Node[] {
  const root = element.getRootNode();
  return root.nodeType === root.DOCUMENT_FRAGMENT_NODE && (root as ShadowRoot).host
    ? [root, ...rootsOf((root as ShadowRoot).host)]
    : [root];
}

/**
 * Shares one watch on each root among all the elements in it. `start` is called for a root's
 * first member, and what it returns after the last has left. Joining returns the way to leave.
 */
export function sharedWatch<Member>(start: (root: Node, members: Set<Member>) => () => void) {
  const watches = new WeakMap<Node, { members: Set<Member>; stop(): void }>();

  return function join(element: Element, member: Member): () => void {
    const roots = rootsOf(element);
    for (const root of roots) {
      if (!watches.has(root)) {
        const members = new Set<Member>();
        watches.set(root, { members, stop: start(root, members) });
      }
      watches.get(root)!.members.add(member);
    }
    return () => {
      for (const root of roots.splice(0)) {
        const watch = watches.get(root);
        if (!watch?.members.delete(member) || watch.members.size) continue;
        watch.stop();
        watches.delete(root);
      }
    };
  };
}
