import { css } from 'lit';

// Each rule names our own ids or parts, so that it leaves a subclass's markup alone. They stand in
// `:where()`, so that a subclass's rule for a bare `input` or `button` still wins.
// A host with `display: contents` puts its messages on a line of their own in a flex row.
// The arrow after the first offer shows which key reaches it, where there is likely a keyboard.
// A number stays on one line, unless it is wider than a whole one.
// Every colour is mixed from the inherited text colour, so it suits light and dark pages alike.
export const fieldStyles = css`
  :host {
    display: block;
    --_accent: var(--phone-list-accent-color, color-mix(in srgb, #27f 75%, currentColor));
    --_radius: var(--phone-list-radius, 0.375em);
    --_error: var(--phone-list-error-color, color-mix(in srgb, #f22 68%, currentColor));
  }
  :host([hidden]),
  [hidden]:where([part~='label'], #preview, #help) {
    display: none !important;
  }
  label:where([part~='label']) {
    display: block;
    margin-bottom: 0.375em;
    font-weight: 600;
  }
  :is(input, textarea):where(#input) {
    box-sizing: border-box;
    width: 100%;
    margin: 0;
    padding: 0.5em 0.75em;
    border: 1px solid var(--phone-list-border-color, color-mix(in srgb, currentColor 55%, #0000));
    border-radius: var(--_radius);
    background: var(--phone-list-background, none);
    color: inherit;
    font: inherit;
    line-height: 1.5;
    direction: ltr;
    text-overflow: ellipsis;
  }
  textarea:where(#input) {
    display: block;
    min-height: var(--_height, calc(2lh + 1em + 2px));
    resize: none;
  }
  :where([name='input'])::slotted(textarea) {
    min-height: var(--_height);
  }
  [data-measuring] > #input,
  [data-measuring]::slotted(textarea) {
    margin-bottom: var(--_margin) !important;
  }
  :host(:dir(rtl)) :is(input, textarea):where(#input) {
    text-align: right;
  }
  :is(input, textarea):where(#input)::placeholder {
    color: inherit;
    opacity: 0.65;
  }
  :is(input, textarea):where(#input):focus {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  :is(input, textarea):where(#input)[aria-invalid] {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  :is(input, textarea):where(#input):read-only {
    background: color-mix(in srgb, currentColor 6%, #0000);
  }
  :is(input, textarea):where(#input):disabled {
    opacity: 0.6;
    cursor: not-allowed;
  }
  #help,
  #preview,
  :where(#error, #notices) p {
    margin: 0.375em 0 0;
  }
  #help,
  #preview,
  #error {
    font-size: 0.875em;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  #preview {
    box-sizing: border-box;
  }
  #help {
    opacity: 0.8;
  }
  #faults,
  #preview,
  #notices,
  #help {
    flex-basis: 100%;
    order: 1;
  }
  #faults[aria-labelledby] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  #error {
    color: var(--_error);
  }
  #faults[aria-labelledby] > * {
    grid-column: 1;
  }
  #faults[aria-labelledby] #error {
    display: grid;
    grid-row: 1 / span 16;
    grid-template: subgrid / minmax(0, 1fr);
  }
  :where(#faults, #notices) .suggestions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375em;
    margin: 0.375em 0 0.125em;
  }
  :where(#faults, #preview, #notices) button {
    max-width: 100%;
    min-height: 2em;
    padding: 0.25em 0.75em;
    border: 1px solid color-mix(in srgb, var(--_accent) 55%, #0000);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_accent) 10%, #0000);
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    line-height: 1.4;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  :where(#faults, #preview, #notices) button:hover {
    background: color-mix(in srgb, var(--_accent) 20%, #0000);
  }
  :where(#faults, #preview, #notices) button:focus-visible {
    outline: 2px solid var(--_accent);
  }
  :where(#faults) small,
  :where(#notices) :is(p, span) {
    font-size: 0.875em;
  }
  :where(#notices) .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    white-space: nowrap;
    clip-path: inset(50%);
  }
  :where(#notices) .suggestions:nth-child(2)::after {
    content: '\\2193';
    content: '\\2193' / '';
    padding: 0 0.45em;
    border: 1px solid;
    border-radius: 0.25em;
    font-size: 0.75em;
    line-height: 1.5;
    opacity: 0.7;
    visibility: hidden;
  }
  @media (any-hover: hover) {
    :host(:focus-within) :where(#notices:not(:focus-within)) .suggestions::after {
      visibility: visible;
    }
  }
  #notices:not(:has(p, button)) {
    position: absolute;
  }
  :where(#notices) > * {
    position: relative;
  }
  :where(#preview) :is([part='number'], .more) {
    display: inline-block;
    min-height: 0;
    padding: 0;
    font-size: 1em;
    line-height: max(24px, 1.4em);
    cursor: pointer;
  }
  :where(#preview) .more {
    border: 0;
    background: none;
    text-decoration: underline;
  }
  :where(#preview) [part='number']:hover {
    text-decoration: underline;
  }
  :where(#faults, #preview, #notices) bdi {
    white-space: nowrap;
  }
  :where(#faults, #notices) :where(.suggestions) bdi,
  :where(#preview) bdi {
    display: inline-block;
    white-space: normal;
  }
  @media (max-width: 240px) {
    :where(#faults) bdi {
      white-space: normal;
    }
  }
  :where(#faults) :is(p, small) bdi,
  [data-left-to-right] :is(input, textarea):where(#input),
  [data-left-to-right]::slotted(*) {
    direction: ltr;
    unicode-bidi: isolate-override;
  }
  @media (forced-colors) {
    :is(input, textarea):where(#input)[aria-invalid] {
      border: 2px dashed;
    }
  }
`;
