import { keyListeners } from '../page-events.js';
import { packState } from '../saved-state.js';
import { listen, override, overrideMethods, together, type Undo } from '../undo.js';
import {
  submitByInternals,
  type Box,
  type BoxHandlers,
  type BoxParts,
  type Host,
  type Invalidity,
  type Presentation,
  type Submission,
  type TextBox,
} from './box.js';
import { fitTo } from './line-breaks.js';
import { entryMakers, replaceEntries, type FormEntry } from './page-entries.js';
import { PagePresentation } from './page-presentation.js';

/** A textarea's default is its content. */
const WATCHED = { attributes: true, childList: true, characterData: true, subtree: true };

/** The page's own box, marked `slot="input"`. It stays in the form, and speaks for itself there. */
export class PageBox implements Box {
  readonly isOwn = false;
  readonly input: TextBox;
  readonly control: TextBox;
  readonly member: TextBox;
  readonly firstMessage: string;

  #host: Host;
  #internals: ElementInternals;
  #handlers: BoxHandlers;
  /** The accessor that we found. React keeps one of its own there, and must see our writes. */
  #value: PropertyDescriptor;
  #setValidity: (message: string) => void;
  #presentation: PagePresentation;
  #observer = new MutationObserver(() => this.#handlers.changed());
  #undo: Undo;
  #submission?: Submission;
  #reset?: Event;
  #defaultAtLastWrite = '';

  constructor(parts: BoxParts, input: TextBox) {
    const { host, internals, handlers } = parts;
    this.input = this.control = this.member = input;
    this.#host = host;
    this.#internals = internals;
    this.#handlers = handlers;
    this.#presentation = new PagePresentation(parts, input);
    this.#value =
      Object.getOwnPropertyDescriptor(input, 'value') ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value')!;
    this.#setValidity = input.setCustomValidity.bind(input);
    this.firstMessage = input.validity.customError ? input.validationMessage : '';

    this.#undo = together(this.#hearScripts(), listen(input, 'input change', handlers.edited));
    this.#observer.observe(input, WATCHED);
    keyListeners.set(input, ({ type }) => (type === 'input' ? handlers.edited() : handlers.poll()));
    entryMakers.set(input, () => this.#entries());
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

  get describedBy(): string | null {
    return this.input.getAttribute('aria-describedby');
  }

  get isDescribedByField(): boolean {
    return this.#presentation.isDescribedByField;
  }

  get isCalledInvalid(): boolean {
    return this.#presentation.isCalledInvalid;
  }

  get hasFollowedDefault(): boolean {
    const { defaultValue } = this.input;
    return this.text === defaultValue && defaultValue !== this.#defaultAtLastWrite;
  }

  write(text: string): void {
    this.#defaultAtLastWrite = this.input.defaultValue;
    const fitted = fitTo(this.input, text);
    if (fitted !== this.text) this.#value.set!.call(this.input, fitted);
  }

  submit(submission: Submission): void {
    this.#submission = submission;
    // Typed text is the browser's to restore, with the input.
    const { text, isToRestore } = submission.saved;
    const saved = { ...submission.saved, text: isToRestore ? '' : text, isToRestore: false };
    if (this.#hostSubmits)
      submitByInternals(this.#internals, this.#host.name, { ...submission, saved });
    else this.#internals.setFormValue(null, packState(saved));
    // A form that is not in a page has no root to hear this on.
    this.input.form?.addEventListener('formdata', replaceEntries, true);
  }

  setFaults([fault]: Invalidity[]): void {
    // The input knows by itself that it is empty, and says so in the browser's words.
    const isKnown = fault?.flag === 'valueMissing' && this.input.validity.valueMissing;
    this.#setValidity(fault && !isKnown ? fault.message : '');
  }

  present(presentation: Presentation): void {
    const hasPageChanged = this.#observer.takeRecords().length > 0;
    this.#presentation.present(presentation);
    // These records are of our own attributes.
    this.#observer.takeRecords();
    if (hasPageChanged) this.#handlers.changed();
  }

  takeUnheard(): 'reset' | 'changed' | undefined {
    const hasChanged = this.#observer.takeRecords().length > 0;
    const reset = this.#reset;
    const isResetOver = !!reset && !reset.eventPhase;
    if (isResetOver) this.#reset = undefined;
    if (isResetOver && !reset.defaultPrevented) return 'reset';
    return hasChanged ? 'changed' : undefined;
  }

  heardOnPage(event: Event): void {
    const { form } = this.input;
    // The host is told only of its own form's reset.
    if (event.type === 'reset' && event.target === form && form !== this.#internals.form)
      this.#reset = event;
    // Back restores the text, and not every browser says so.
    if (event === this.#reset || event.type === 'pageshow') setTimeout(this.#handlers.poll);
  }

  release(message: string): void {
    this.#undo();
    this.#observer.disconnect();
    this.#presentation.giveBack();
    this.#setValidity(message);
    keyListeners.delete(this.input);
    entryMakers.delete(this.input);
  }

  /** A name on the host stands for the input, which still says whether and where it is sent. */
  get #hostSubmits(): boolean {
    const { input } = this;
    const hasOtherForm = input.hasAttribute('form') && input.form !== this.#internals.form;
    return !!this.#host.name && !input.disabled && !hasOtherForm;
  }

  /** What the input submits in place of its text. */
  #entries(): FormEntry[] {
    this.#handlers.poll();
    const { value, extras } = this.#submission!;
    const names = new Set([this.input.name, this.#host.name]);
    // A name on both is sent once.
    if (this.#hostSubmits) names.delete(this.#host.name);
    const entries = [...names].map((name): FormEntry => [name, value]);
    if (!this.#hostSubmits) entries.push(...extras);
    return entries.filter(([name]) => name);
  }

  /** These change an input with no event and no change of attribute. */
  #hearScripts(): Undo {
    const { input } = this;
    const setRangeText = input.setRangeText?.bind(input) as (...given: unknown[]) => void;
    return together(
      override(input, 'value', {
        get: () => (this.#handlers.poll(), this.text),
        set: (value: string | null) => {
          this.#handlers.poll();
          if (`${value}` !== this.text) this.#handlers.written(value);
        },
      }),
      overrideMethods(input, {
        setCustomValidity: (message: string) => this.#handlers.messageWritten(`${message}`),
        setRangeText: (...given: unknown[]) => {
          setRangeText(...given);
          this.#handlers.poll();
        },
      }),
    );
  }
}
