import { isLateInput } from '../elements/late-input.js';
import type { Waiter } from '../elements/supply.js';
import { asOwnCall } from '../form/refusals.js';
import { listen, together, type Undo } from '../form/undo.js';
import { SubmitGuard } from './submit-guard.js';

type Submitter = HTMLButtonElement | null;

/** What a custom control acts on. */
const ACTS = 'keydown keyup pointerdown pointerup mousedown mouseup click';

const isShown = ({ input }: Waiter) => input.getClientRects().length > 0;

/** A submit that waits for data. It is called off by whatever shows that the person has moved on. */
export class HeldSubmit {
  #form: HTMLFormElement;
  #dialog: HTMLDialogElement | null;
  #submitter: Submitter = null;
  #guard: SubmitGuard;
  /** Each field that waits, and whether it was on show when the person submitted. */
  #waiters = new Map<Waiter, boolean>();
  #hasPersonActed = false;
  #lastAct?: Event;
  #onEnd: () => void;
  #stopListening: Undo;
  #untilRelease?: ReturnType<typeof setTimeout>;

  constructor(form: HTMLFormElement, onEnd: () => void) {
    this.#form = form;
    this.#onEnd = onEnd;
    this.#guard = new SubmitGuard(form, () => [...this.#waiters.keys()].map(({ input }) => input));
    const root = form.getRootNode();
    this.#dialog = form.closest('dialog[open]');
    this.#stopListening = together(
      listen(root, 'input', (event) => this.#hearInput(event), true),
      listen(root, 'reset', ({ target }) => target === form && this.#callOff(), true),
      listen(root, 'close', ({ target }) => target === this.#dialog && this.#callOff(), true),
      listen(window, 'keydown pointerdown', () => this.#hearPerson(), true),
      listen(window, ACTS, (event) => event.isTrusted && (this.#lastAct = event), true),
      // A page that the browser has kept must not submit by itself after Back.
      listen(window, 'pagehide', () => this.#end()),
    );
  }

  /** Stops the event. If the person submits again, the later button counts. */
  add(submit: SubmitEvent, waiter: Waiter): void {
    submit.preventDefault();
    submit.stopImmediatePropagation();
    this.#submitter = submit.submitter as Submitter;
    this.#guard.watch(submit.submitter);
    this.#waiters.set(waiter, isShown(waiter));
    this.#hasPersonActed = false;
    waiter.showWaiting(true);
  }

  /** Submits if no field waits any more, after a framework has had the new values. */
  releaseIfReady(): void {
    clearTimeout(this.#untilRelease);
    this.#untilRelease = setTimeout(() => {
      if (![...this.#waiters.keys()].some((waiter) => waiter.mustWait())) this.#release();
    });
  }

  #hearPerson() {
    this.#hasPersonActed = true;
    this.#guard.close();
  }

  #hearInput(event: Event) {
    if (isLateInput(event)) this.#guard.close();
    else if (this.#isEdit(event)) this.#callOff();
  }

  /**
   * Whether the person has changed the form. A script's event counts only as a custom control
   * sends it: in answer to a key or a click, and not from a hidden input.
   */
  #isEdit(event: Event): boolean {
    const target = event.target as HTMLInputElement;
    const isInForm = target.form === this.#form || this.#form.contains(target);
    const isForPerson = !!this.#lastAct?.eventPhase && target.type !== 'hidden';
    return isInForm && (event.isTrusted || isForPerson);
  }

  #release() {
    const form = this.#form;
    // Not every dialog is a <dialog>. But a page may also hide its form because it was submitted.
    const isHidden = [...this.#waiters].some(([waiter, wasShown]) => wasShown && !isShown(waiter));
    if ((isHidden && this.#hasPersonActed) || this.#dialog?.open === false || !form.isConnected)
      return this.#callOff();
    this.#end();
    const submitter = this.#submitter?.form === form ? this.#submitter : null;
    const submit = () => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    this.#guard.bypass(() => asOwnCall({ kind: 'submit', subject: form }, submit));
  }

  #callOff() {
    this.#end();
    // A person who has changed their mind must be able to submit again.
    if (this.#hasPersonActed) this.#guard.lift();
  }

  #end() {
    clearTimeout(this.#untilRelease);
    this.#stopListening();
    this.#onEnd();
    for (const waiter of this.#waiters.keys()) waiter.showWaiting(false);
  }
}
