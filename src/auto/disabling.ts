/**
 * A page may disable a button, or its whole form, once the button is pressed. Without the wait the
 * form would have gone by then, so a held submit must still send what those controls hold.
 */
import { controlsOf } from '../form/roots.js';

export const hasDisabled = (element: Element): boolean => element.hasAttribute('disabled');

function fieldsetsAround(element: Element): Element[] {
  const fieldset = element.parentElement?.closest('fieldset');
  return fieldset ? [fieldset, ...fieldsetsAround(fieldset)] : [];
}

/** The elements whose `disabled` attribute would keep `control` out of a submit. */
export const disablersOf = (control: Element): Element[] => [control, ...fieldsetsAround(control)];

/** The form's controls, and the fieldsets around them, that have no `disabled` attribute. */
export const enabledIn = (form: HTMLFormElement): Element[] =>
  [...new Set(controlsOf(form).flatMap(disablersOf))].filter((one) => !hasDisabled(one));

/** Runs `action` while none of the elements is disabled. */
export function whileEnabled(elements: Element[], action: () => void): void {
  const disabled = elements.filter(hasDisabled);
  for (const element of disabled) element.removeAttribute('disabled');
  try {
    action();
  } finally {
    for (const element of disabled) element.setAttribute('disabled', '');
  }
}
