import { adopting } from './sheets.js';

// The face is on the left in every language, since a number and its code are read from the left.
// The padding is important so that it wins over the page's own rules for its input.
// Bootstrap lifts a focused input to a z-index of 5.
// The list's control is unseen over the face, so that a press opens the device's own list.
export const adoptPickerStyles = adopting(`
#picker { position: relative; height: 0 }
#picker > [part=country] {
  position: absolute; left: 0; z-index: 6; box-sizing: border-box; width: max-content; height: calc(2.5em + 2px);
  display: flex; align-items: center; gap: 0.25em; padding-inline: 0.6em 0.65em;
  border-radius: var(--_radius); line-height: 1; white-space: nowrap; direction: ltr;
}
#picker > [part=country]::before {
  content: ''; position: absolute; inset-block: 22%; right: 0; border-right: 1px solid; opacity: 0.3;
}
#picker > [part=country]::after {
  content: ''; flex: none; box-sizing: border-box; width: 0.4em; height: 0.4em; margin: -0.2em 0 0 auto;
  border: solid; border-width: 0 1.5px 1.5px 0; rotate: 45deg; opacity: 0.7;
}
#picker > [part=country]:has(:enabled:hover) { background: color-mix(in srgb, currentColor 7%, #0000) }
#picker > [part=country]:has(:focus) { outline: 2px solid var(--_accent); outline-offset: -1px }
#picker > [part=country]:has(:disabled)::after { visibility: hidden }
#picker > [data-disabled] { opacity: 0.6 }
#picker [part~=flag] { flex: none; width: 1.25em; text-align: center }
#picker [part=calling-code] { flex: none; min-width: calc(2.1em / 0.9); padding-top: 0.1em; font-size: 0.9em }
#picker > [part=country] > :is(select, button) {
  position: absolute; z-index: 1; inset: 0; width: 100%; height: 100%; margin: 0; padding: 0;
  appearance: none; opacity: 0; font-size: max(1em, 16px);
}
#picker > [part=country] > :enabled { cursor: pointer }
#picker:dir(rtl) select { direction: rtl }
#picker + slot > #input, #picker + slot::slotted(:is(input, textarea)) {
  box-sizing: border-box !important; max-width: 100%;
}
#picker:not([data-apart]) + slot > #input, #picker:not([data-apart]) + slot::slotted(:is(input, textarea)) {
  padding-left: calc(var(--_face, 5.5em) + 0.6em) !important;
}
#picker:not([data-apart]):dir(rtl) + slot > #input,
#picker:not([data-apart]):dir(rtl) + slot::slotted(:is(input, textarea)) { text-align: left }
#picker[data-apart] { height: auto; margin-bottom: 0.25em }
#picker[data-apart] > [part=country] { position: relative; height: 2em; border: 1px solid }
#picker[data-apart] > [part=country]::before { content: none }
`);
