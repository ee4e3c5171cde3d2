/** Finds the page's own inputs among a field's children. */
import type { TextBox } from './box.js';

const NOT_FOR_TEXT = ['hidden', 'checkbox', 'radio', 'button', 'submit', 'reset', 'image', 'file'];
const TEXT_INPUT = `input:not(${NOT_FOR_TEXT.map((type) => `[type=${type}]`)})`;
const TEXT_BOX = `${TEXT_INPUT},textarea`;

/** The elements that stand between a host and one of its descendants, from the inside out. */
function wrappersOf(element: Element, host: Element): Element[] {
  const parent = element.parentElement!;
  return parent === host ? [] : [parent, ...wrappersOf(parent, host)];
}

/** A field inside the field counts even before it has been upgraded. */
const isFormControl = (element: Element, host: Element) =>
  element.localName === host.localName || 'formAssociated' in element.constructor;

/** Whether `slot="input"` on this descendant is meant for the host, and not for another component. */
function isSlottedFor(host: Element, element: Element): boolean {
  const wrappers = wrappersOf(element, host);
  const belongsElsewhere = (wrapper: Element) =>
    (wrapper.slot && wrapper.slot !== 'input') || isFormControl(wrapper, host);
  return !wrappers[0]?.shadowRoot && !wrappers.some(belongsElsewhere);
}

/** The page's own box. Form builders wrap it, and put the slot on either. */
export function pageInputOf(host: Element): TextBox | undefined {
  if (!host.firstElementChild) return;
  return [...host.querySelectorAll('[slot=input]')]
    .filter((slotted) => isSlottedFor(host, slotted))
    .map((slotted) => (slotted.matches(TEXT_BOX) ? slotted : slotted.querySelector(TEXT_BOX)))
    .find((box): box is TextBox => !!box);
}

/** An input that has no slot, and stands in for the field until its script arrives. */
export function fallbackOf(host: Element): HTMLInputElement | undefined {
  if (!host.firstElementChild || pageInputOf(host)) return;
  const isUnclaimed = (element: Element) => !element.slot && !isFormControl(element, host);
  return [...host.querySelectorAll<HTMLInputElement>(TEXT_INPUT)].find((input) =>
    [input, ...wrappersOf(input, host)].every(isUnclaimed),
  );
}
