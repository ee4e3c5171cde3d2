const BUTTON = /^(submit|image)$/;
const TEXT_FIELD =
  /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/**
 * What Enter does in a native text input: clicks the form's default button or, where there is no
 * button, submits a form that has only this one field.
 */
export function submitImplicitly(
  form: HTMLFormElement,
  isLikeField: (control: Element) => boolean,
) {
  // form.elements leaves out image buttons, and a control named "elements" would hide it.
  const everything = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('*');
  const controls = [...everything].filter((control) => control.form === form);
  const isNative = (control: HTMLInputElement, type: RegExp) =>
    control.matches('input,button') && type.test(control.type);

  const button = controls.find((control) => isNative(control, BUTTON));
  const fields = controls.filter(
    (control) => isLikeField(control) || isNative(control, TEXT_FIELD),
  );
  // A disabled button ignores the click.
  if (button) button.click();
  else if (fields.length < 2) HTMLFormElement.prototype.requestSubmit.call(form);
}
