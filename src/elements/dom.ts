/**
 * Makes an element. Strings among the children stay text. The two elements are simple enough to
 * do without Lit's templates, which would add a fifth to the standalone script.
 */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  element.append(...children);
  return element;
}

/** Constructed style sheets belong to one document, so a move to another one loses them. */
export function readoptStyles({ shadowRoot, ownerDocument }: Element, cssText: string): void {
  if (!shadowRoot || !ownerDocument.defaultView) return;
  const sheet = new ownerDocument.defaultView.CSSStyleSheet();
  sheet.replaceSync(cssText);
  shadowRoot.adoptedStyleSheets = [sheet];
}
