import { adopting } from '../visitor/sheets.js';

// A popover needs a background of its own. Not every dark page declares a colour scheme, so where
// the browser can tell, it is dark under light text and white under dark text.
// A search box with a font under 16px would make an iPhone zoom in.
export const adoptSearchStyles = adopting(`
#picker [popover] {
  position: fixed; inset: var(--_top) auto auto var(--_left); box-sizing: border-box;
  width: var(--_width); max-height: var(--_room); margin: 0; padding: 0; overflow: hidden;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) auto;
  border: 1px solid color-mix(in srgb, currentColor 22%, #0000); border-radius: min(var(--_radius) + 0.25em, 0.9em);
  background: Canvas; color: CanvasText; box-shadow: 0 2px 6px #0001, 0 10px 28px #0003;
  font-weight: normal; line-height: 1.3; text-align: start; white-space: normal; cursor: default;
}
@supports (color: oklch(from currentColor l c h)) {
  #picker [popover] { background: oklch(from currentColor clamp(0.26, (0.66 - l) * 1000, 1) 0 0); color: inherit }
}
#picker :popover-open { display: grid }
#picker [part=search] {
  grid-area: 1 / 1 / 2 / 3; box-sizing: border-box; width: calc(100% - 1em); min-width: 0; margin: 0.5em; padding: 0.45em 0.65em;
  border: 1px solid color-mix(in srgb, currentColor 55%, #0000); border-radius: var(--_radius);
  background: none; color: inherit; font: inherit; font-size: max(1em, 16px);
}
#picker [part=search]::placeholder { color: inherit; opacity: 0.7 }
#picker [part=search]:focus { outline: 2px solid var(--_accent); outline-offset: -1px }
#picker [popover] > button { display: none }
#countries {
  grid-area: 2 / 1 / 3 / 3; position: relative; padding: 0 0.5em 0.5em; overflow: hidden auto; outline: 0;
  overscroll-behavior: contain; scrollbar-width: thin;
  scrollbar-color: color-mix(in srgb, currentColor 35%, #0000) #0000;
}
#countries > * {
  position: relative; display: flex; align-items: center; gap: 0.6em; box-sizing: border-box; min-height: 2.25em;
  padding: 0.3em 0.6em; border-radius: min(var(--_radius), 0.6em); cursor: pointer;
}
#countries > :hover { background: color-mix(in srgb, currentColor 7%, #0000) }
#countries > [aria-selected=true] {
  background: color-mix(in srgb, var(--_accent) 16%, #0000);
  outline: 1px solid var(--_accent); outline-offset: -1px;
}
#countries .name { flex: 1; min-width: 0; overflow-wrap: anywhere }
#countries .code { font-size: 0.9em; font-variant-numeric: tabular-nums; opacity: 0.8 }
#countries .chosen .name { font-weight: 600 }
#countries .chosen .name::after {
  content: ''; display: inline-block; width: 0.3em; height: 0.6em; margin: 0 0.65em 0.12em;
  border: solid; border-width: 0 2px 2px 0; rotate: 45deg;
}
#countries .last-leading:not(:last-child) { margin-bottom: calc(0.6em + 1px) }
#countries .last-leading:not(:last-child)::after {
  content: ''; position: absolute; inset: auto 0.6em calc(-0.3em - 1px); border-top: 1px solid; opacity: 0.2;
}
#picker [role=status] { grid-area: 3 / 1 / 4 / 3; text-align: center }
#picker [role=status]:not(:empty) { grid-row: 2; padding: 0.75em 1em 1.25em; opacity: 0.8 }
#picker .sheet {
  top: calc(var(--_top) + 0.75em); height: calc(var(--_room) - 0.75em);
  border-width: 1px 0 0; border-radius: 0.9em 0.9em 0 0;
}
#picker .sheet::backdrop { background: #0007 }
#picker .sheet [part=search] { grid-column: 1; width: auto; margin: 0.75em; margin-inline-end: 0 }
#picker .sheet #countries > * { min-height: 2.75em }
#picker .sheet > button {
  display: block; grid-area: 1 / 2; position: relative; width: 3em; padding: 0; border: 0;
  background: none; color: inherit; font: inherit; cursor: pointer;
}
#picker .sheet > button::before, #picker .sheet > button::after {
  content: ''; position: absolute; inset: calc(50% - 1px) 0.95em auto; border-top: 2px solid; rotate: 45deg;
}
#picker .sheet > button::after { rotate: -45deg }
@media (max-width: 240px) {
  #picker .sheet #countries { padding-inline: 0.25em; font-size: 0.875em }
  #picker .sheet #countries > * { gap: 0.3em; padding-inline: 0.3em }
}
@media (forced-colors) {
  #countries > [aria-selected=true] { forced-color-adjust: none; background: Highlight; color: HighlightText; outline: 0 }
  #countries .code { opacity: 1 }
}
`);
