// The padding is important so that it wins over the page's own rules for its input.
// Bootstrap lifts a focused input to a z-index of 5.
// The list is unseen over the face, so that a press opens the device's own list.
const PICKER_STYLES = `
#picker { position: relative; width: 0; height: 0 }
#picker > div {
  position: absolute; z-index: 6; box-sizing: border-box; width: 5.5em; height: calc(2.5em + 2px);
  display: flex; align-items: center; gap: 0.25em; padding-inline: 0.6em 0.65em;
  border-radius: var(--_radius); line-height: 1; white-space: nowrap;
}
#picker > div::before {
  content: ''; position: absolute; inset-block: 22%; inset-inline-end: 0;
  border-inline-end: 1px solid; opacity: 0.3;
}
#picker > div::after {
  content: ''; flex: none; width: 0.3em; height: 0.3em; margin-top: -0.2em; margin-inline-start: auto;
  border: solid; border-width: 0 1.5px 1.5px 0; rotate: 45deg; opacity: 0.7;
}
#picker > div:has(:enabled:hover) { background: color-mix(in srgb, currentColor 7%, #0000) }
#picker > div:has(:focus) { outline: 2px solid var(--_accent); outline-offset: -1px }
#picker > div:has(:disabled)::after { visibility: hidden }
#picker > div[data-disabled] { opacity: 0.6 }
#picker span { flex: none; padding-top: 0.1em; direction: ltr; font-size: 0.9em }
#picker span:first-child { width: 1.25em; padding: 0; font-size: 1em; text-align: center }
#picker select {
  position: absolute; z-index: 1; inset: 0; width: 100%; height: 100%; margin: 0;
  appearance: none; opacity: 0; font-size: max(1em, 16px);
}
#picker select:enabled { cursor: pointer }
#picker + slot > #input, #picker + slot::slotted(:is(input, textarea)) {
  box-sizing: border-box !important; max-width: 100%;
}
#picker:dir(ltr) + slot > #input, #picker:dir(ltr) + slot::slotted(:is(input, textarea)) {
  padding-left: 6.1em !important;
}
#picker:dir(rtl) + slot > #input, #picker:dir(rtl) + slot::slotted(:is(input, textarea)) {
  padding-right: 6.1em !important;
}
#picker[data-apart] { width: auto; height: auto; margin-bottom: 0.25em }
#picker[data-apart] > div { position: relative; height: 2em; border: 1px solid }
#picker[data-apart] > div::before { content: none }
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Gives a shadow root the picker's styles. Unlike a `<style>`, this passes a strict content policy. */
export function adoptPickerStyles(root: ShadowRoot): void {
  const page = root.ownerDocument;
  // The DOM of a unit test has no style sheets.
  if (!page.defaultView || !root.adoptedStyleSheets) return;
  if (!sheets.has(page)) {
    sheets.set(page, new page.defaultView.CSSStyleSheet());
    sheets.get(page)!.replaceSync(PICKER_STYLES);
  }
  const sheet = sheets.get(page)!;
  // It goes first, so that a subclass's rules win.
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
