import { BorrowedAttributes } from './borrowed-attributes.js';
import {
  DESCRIPTIONS,
  LABEL,
  NOT_TO_RESTORE,
  submitByInternals,
  type Box,
  type BoxHandlers,
  type Host,
  type Presentation,
  type Submission,
} from './box.js';
import type { Fault } from './faults.js';
import { newId, spokenText } from './naming.js';
import { entryMakers, replaceEntries } from './page-entries.js';
import { boxListeners } from './page-events.js';

/** Puts a member on one object, in front of the one that it had. Returns the way to undo that. */
function override(target: object, name: string, descriptor: PropertyDescriptor): () => void {
  const earlier = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { ...descriptor, configurable: true });
  return () => {
    if (earlier) Object.defineProperty(target, name, earlier);
    else Reflect.deleteProperty(target, name);
  };
}

/** The page's own `<input slot="input">`. It stays in the form, and speaks for itself there. */
export class PageBox implements Box {
  readonly input: HTMLInputElement;
  readonly control: HTMLInputElement;
  readonly member: HTMLInputElement;
  customMessage: string;

  #host: Host;
  #internals: ElementInternals;
  #handlers: BoxHandlers;
  /** The accessor that we found. React keeps one of its own there, and must see our writes. */
  #value: PropertyDescriptor;
  #setValidity: (message: string) => void;
  #attributes: BorrowedAttributes;
  #hostAttributes: BorrowedAttributes;
  #observer = new MutationObserver(() => this.#handlers.changed());
  #undo: (() => void)[];
  #submission?: Submission;
  #reset?: Event;

  constructor(
    host: Host,
    internals: ElementInternals,
    input: HTMLInputElement,
    handlers: BoxHandlers,
  ) {
    this.input = this.control = this.member = input;
    this.#host = host;
    this.#internals = internals;
    this.#handlers = handlers;
    this.#attributes = new BorrowedAttributes(input);
    this.#hostAttributes = new BorrowedAttributes(host);
    this.#value =
      Object.getOwnPropertyDescriptor(input, 'value') ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value')!;
    this.#setValidity = input.setCustomValidity.bind(input);
    this.customMessage = input.validity.customError ? input.validationMessage : '';

    this.#undo = [
      // Morphing libraries and frameworks write `value` with no event and no change of attribute.
      override(input, 'value', {
        get: () => (this.catchUp(), this.text),
        set: (value: string | null) => {
          this.catchUp();
          if (`${value}` !== this.text) handlers.written(value);
        },
      }),
      override(input, 'setCustomValidity', {
        writable: true,
        value: (message: string) => {
          this.customMessage = `${message}`;
          handlers.changed();
        },
      }),
    ];
    this.#observer.observe(input, { attributes: true });
    boxListeners.set(input, handlers.edited);
    entryMakers.set(input, () => this.#entries());
    for (const type of ['input', 'change']) input.addEventListener(type, handlers.edited);
    host.addEventListener('click', this.#focusForLabel);
  }

  get text(): string {
    return this.#value.get!.call(this.input);
  }

  get defaultValue(): string {
    return this.#host.defaultValue || this.input.defaultValue;
  }

  get name(): string {
    return this.#host.name || this.input.name;
  }

  get required(): boolean {
    return this.#host.required || this.input.required;
  }

  write(text: string): void {
    if (text !== this.text) this.#value.set!.call(this.input, text);
  }

  submit(submission: Submission): void {
    this.#submission = submission;
    const { name } = this.#host;
    // Typed text is the browser's to restore, with the input.
    const state = submission.state.startsWith(NOT_TO_RESTORE) ? submission.state : NOT_TO_RESTORE;
    if (name) submitByInternals(this.#internals, name, this.text, { ...submission, state });
    else this.#internals.setFormValue(null, state);
    // A form that is not in a page has no root to hear this on.
    this.input.form?.addEventListener('formdata', replaceEntries, true);
  }

  setFaults([fault]: Fault[]): void {
    // The input knows by itself that it is empty, and says so in the browser's words.
    const isKnown = fault?.flag === 'valueMissing' && this.input.validity.valueMissing;
    this.#setValidity(fault && !isKnown ? fault.message : '');
  }

  present({ invalid, placeholder, names }: Presentation): void {
    this.catchUp();
    const host = this.#host;
    const attributes = this.#attributes;
    const shown = (selector: string) => [
      ...host.renderRoot.querySelectorAll(`${selector}:not([hidden])`),
    ];
    attributes.set('aria-invalid', invalid && 'true');
    attributes.set('placeholder', placeholder);

    const name = spokenText([...names.sources, ...shown(LABEL)], host);
    attributes.set(
      'aria-label',
      name && !attributes.theirs('aria-label') && !this.input.labels?.length && name,
    );

    // Nothing in the page can point into a shadow root, so the input gets the text itself. Where
    // `aria-describedby` would silence that, it points to the host, which has the text as its name.
    const description = spokenText(
      DESCRIPTIONS.flatMap((id) => shown(`#${id}`)),
      host,
    );
    const describedBy = description && attributes.theirs('aria-describedby');
    attributes.set('aria-description', !describedBy && description);
    this.#internals.ariaLabel = describedBy ? description : null;
    this.#hostAttributes.set('id', describedBy && (host.id || newId()));
    attributes.set('aria-describedby', describedBy && `${describedBy} ${host.id}`);
    this.#observer.takeRecords();
  }

  catchUp(): void {
    const reset = this.#reset;
    if (reset && !reset.eventPhase) {
      this.#reset = undefined;
      if (!reset.defaultPrevented) this.#handlers.reset();
    }
    this.#handlers.edited();
    if (this.#observer.takeRecords().length) this.#handlers.changed();
  }

  heardOnPage(event: Event): void {
    const { form } = this.input;
    // The host is told only of its own form's reset.
    if (event.type === 'reset' && event.target === form && form !== this.#internals.form)
      this.#reset = event;
    // Back restores the text, and not every browser says so.
    if (event === this.#reset || event.type === 'pageshow') setTimeout(() => this.catchUp());
  }

  release(): void {
    const { input } = this;
    for (const undo of this.#undo) undo();
    this.#observer.disconnect();
    this.#attributes.giveBack();
    this.#internals.ariaLabel = null;
    this.#setValidity(this.customMessage);
    boxListeners.delete(input);
    entryMakers.delete(input);
    for (const type of ['input', 'change']) input.removeEventListener(type, this.#handlers.edited);
    this.#host.removeEventListener('click', this.#focusForLabel);
    // Last, since this runs elements' callbacks, and another field may then take the input.
    this.#hostAttributes.giveBack();
  }

  #entries(): [string, string][] {
    this.catchUp();
    const { value, textName } = this.#submission!;
    const own: [string, string] = [this.input.name, value];
    return textName && !this.#host.name ? [own, [textName, this.text]] : [own];
  }

  /** A click on the host's labels would stop at the host. */
  #focusForLabel = (event: Event) => {
    const [target] = event.composedPath() as Element[];
    const label = this.#host.renderRoot.querySelector(LABEL);
    if (target === this.#host || event.composedPath().includes(label!)) this.input.focus();
  };
}
