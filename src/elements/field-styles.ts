import { css } from 'lit';

// A host with `display: contents` puts its messages on a line of their own in a flex row.
// Every colour is mixed from the inherited text colour, so it suits light and dark pages alike.
export const fieldStyles = css`
  :host {
    display: block;
    --_accent: var(--phone-list-accent-color, color-mix(in srgb, #27f 75%, currentColor));
    --_radius: var(--phone-list-radius, 0.375em);
    --_error: var(--phone-list-error-color, color-mix(in srgb, #f22 68%, currentColor));
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  label {
    display: block;
    margin-bottom: 0.375em;
    font-weight: 600;
  }
  input {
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
  :host(:dir(rtl)) input {
    text-align: right;
  }
  input::placeholder {
    color: inherit;
    opacity: 0.65;
  }
  input:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  input[aria-invalid] {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  input:read-only {
    background: color-mix(in srgb, currentColor 6%, #0000);
  }
  input:disabled {
    opacity: 0.6;
    cursor: not-allowed;
  }
  #help,
  #preview,
  p {
    margin: 0.375em 0 0;
  }
  #help,
  #preview,
  #error {
    font-size: 0.875em;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  #help {
    opacity: 0.8;
  }
  #faults,
  #preview,
  #help {
    flex-basis: 100%;
    order: 1;
  }
  #faults[data-suggests] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  #error {
    color: var(--_error);
  }
  [data-suggests] > * {
    grid-column: 1;
  }
  [data-suggests] #error {
    display: grid;
    grid-row: 1 / span 16;
    grid-template: subgrid / minmax(0, 1fr);
  }
  .suggestions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
    margin: 0.375em 0 0.125em;
  }
  button {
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
    cursor: pointer;
  }
  button:hover {
    background: color-mix(in srgb, var(--_accent) 20%, #0000);
  }
  button:focus-visible {
    outline: 2px solid var(--_accent);
  }
  [part='number'] {
    cursor: pointer;
  }
  [part='number']:hover {
    text-decoration: underline;
  }
  bdi {
    white-space: nowrap;
  }
  p bdi,
  [data-arabic-digits] input,
  [data-arabic-digits]::slotted(*) {
    direction: ltr;
    unicode-bidi: isolate-override;
  }
  @media (forced-colors) {
    input[aria-invalid] {
      border: 2px dashed;
    }
  }
`;
