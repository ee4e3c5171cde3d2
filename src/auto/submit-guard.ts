import { controlsOf } from '../form/roots.js';
import { listen } from '../form/undo.js';

/** A page answers a submit at once, in a timer, or in its framework's next render. */
const TIME_TO_ANSWER = 100;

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
  /** The boxes of the fields that wait. */
  #boxes: () => Element[];
  #submitter: Element | null = null;
  /** Each was enabled when the person submitted. */
  #watched: Element[] = [];
  /** Those that the page has disabled in answer. There is no list while it still has time to. */
  #answer: Element[] | undefined;
  #untilAnswered?: ReturnType<typeof setTimeout>;

  constructor(form: HTMLFormElement, boxes: () => Element[]) {
    this.#form = form;
    this.#boxes = boxes;
  }

  /** Call at each submit that is held. */
  watch(submitter: Element | null): void {
    // An image button is not among a form's controls.
    const controls = [...controlsOf(this.#form), ...(submitter ? [submitter] : [])];
    const enabled = controls.flatMap(withItsFieldsets).filter((one) => !hasDisabled(one));
    this.#watched = [...new Set([...this.#guard(), ...enabled])];
    this.#submitter = submitter;
    this.#answer = undefined;
    clearTimeout(this.#untilAnswered);
    this.#untilAnswered = setTimeout(() => this.close(), TIME_TO_ANSWER);
  }

  /** What the page disables from now on answers something else, and stays so. */
  close(): void {
    this.#answer ??= this.#watched.filter(hasDisabled);
  }

  /** Enables what the page has disabled for this submit, and returns it. */
  lift(): Element[] {
    const guard = this.#guard();
    for (const element of guard) element.removeAttribute('disabled');
    return guard;
  }

  /** However late, the button counts. So does a lock that takes in a waiting field with the button or a fieldset. */
  #guard(): Element[] {
    const locks = (one: Element) =>
      hasDisabled(one) && (one === this.#submitter || one.localName === 'fieldset');
    const isLocked =
      this.#boxes().some((box) => box.matches(':disabled')) &&
      (!this.#submitter || this.#watched.some(locks));
    const isAnswer = (one: Element) =>
      isLocked || one === this.#submitter || (this.#answer?.includes(one) ?? true);
    return this.#watched.filter((one) => hasDisabled(one) && isAnswer(one));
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
