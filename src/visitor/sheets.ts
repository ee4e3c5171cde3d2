/** Returns a function that gives a shadow root these styles. Unlike a `<style>`, that passes a strict content policy. */
export function adopting(styles: string): (root: ShadowRoot) => void {
  const sheets = new WeakMap<Document, CSSStyleSheet>();

  return (root) => {
    const page = root.ownerDocument;
    // The DOM of a unit test has no style sheets.
    if (!page.defaultView || !root.adoptedStyleSheets) return;
    if (!sheets.has(page)) {
      sheets.set(page, new page.defaultView.CSSStyleSheet());
      sheets.get(page)!.replaceSync(styles);
    }
    const sheet = sheets.get(page)!;
    // It goes first, so that a subclass's rules win.
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  };
}
