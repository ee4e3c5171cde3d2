import { controlsOf } from '../form/roots.js';
import { listen } from '../form/undo.js';

const hasDisabled = (element: Element) => element.hasAttribute('disabled');

function withItsFieldsets(element: Element): Element[] {
  const fieldset = element.parentElement?.closest('fieldset');
  return fieldset ? [element, ...withItsFieldsets(fieldset)] : [element];
}

/**
 * What a page disables once its button is pressed, so that the form is not sent twice: the button,
 * a fieldset or every control. The page takes the form for sent, and does not know that it waits.
 */
export class SubmitGuard {
  #form: HTMLFormElement;
  #submitter: Element | null = null;
  /** Each was enabled when the person submitted. Those that are disabled now are the guard. */
  #watched: Element[] = [];

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  /** Call at each submit that is held. */
  watch(submitter: Element | null): void {
    this.#submitter = submitter;
    // An image button is not among a form's controls.
    const controls = [...controlsOf(this.#form), ...(submitter ? [submitter] : [])];
    const enabled = controls.flatMap(withItsFieldsets).filter((one) => !hasDisabled(one));
    this.#watched = [...new Set([...this.#watched, ...enabled])];
  }

  /** Something else has happened. What the page disables from now on answers that, and stays so. */
  close(): void {
    this.#watched = this.#watched.filter((one) => one === this.#submitter || hasDisabled(one));
  }

  /** Enables what the page has disabled, and returns it. */
  lift(): Element[] {
    const disabled = this.#watched.filter(hasDisabled);
    for (const element of disabled) element.removeAttribute('disabled');
    return disabled;
  }

  /** Submits with the guard lifted. It stays lifted if the form is invalid, so that it can be mended. */
  bypass(submit: () => void): void {
    let isRefused = false;
    const hear = ({ target }: Event) =>
      (isRefused ||= (target as HTMLInputElement).form === this.#form);
    const stopListening = listen(this.#form.getRootNode(), 'invalid', hear, true);
    const lifted = this.lift();
    try {
      submit();
    } finally {
      stopListening();
      if (!isRefused) for (const element of lifted) element.setAttribute('disabled', '');
    }
  }
}
