import { writeAttribute } from '../attributes.js';
import type { Fault } from '../faults/faults.js';
import { spokenText, type OuterNames } from '../speech/naming.js';
import { BoxEvents } from './box-events.js';
import {
  LABEL,
  submitByInternals,
  type Box,
  type BoxHandlers,
  type Host,
  type Presentation,
  type Submission,
  type TextBox,
} from './box.js';
import { fitTo } from './line-breaks.js';

/** The attributes that only a real input can act on. Autofill goes by the name, too. */
const FOR_THE_INPUT = ['name', 'readonly', 'inputmode', 'enterkeyhint'];

function createInput(multiline: boolean): TextBox {
  const input = multiline
    ? Object.assign(document.createElement('textarea'), { rows: 2, spellcheck: false })
    : Object.assign(document.createElement('input'), { type: 'tel' });
  input.id = 'input';
  input.setAttribute('part', 'input');
  return input;
}

const models = new Map<boolean, TextBox>();

/** A copy is cheaper than a new input that then changes its type. */
function copyOfModel(multiline: boolean): TextBox {
  if (!models.has(multiline)) models.set(multiline, createInput(multiline));
  return models.get(multiline)!.cloneNode() as TextBox;
}

/** A box in the shadow root. The host stands for it in the form, through `ElementInternals`. */
export class OwnBox implements Box {
  readonly isOwn = true;
  readonly isDescribedByField = true;
  readonly input: TextBox;
  readonly control: Host;
  readonly member: ElementInternals;
  customMessage = '';

  #events: BoxEvents;
  #copiedDescription?: HTMLElement;
  #defaultAutocomplete: string | null = null;

  constructor(host: Host, internals: ElementInternals, handlers: BoxHandlers) {
    this.input = copyOfModel(host.multiline);
    this.control = host;
    this.member = internals;
    this.#events = new BoxEvents(host, this.input, handlers);
  }

  get text(): string {
    return this.input.value;
  }

  get defaultValue(): string {
    return this.control.defaultValue;
  }

  get name(): string {
    return this.control.name;
  }

  get required(): boolean {
    return this.control.required;
  }

  get describedBy(): string | null {
    return this.control.getAttribute('aria-describedby');
  }

  write(text: string): void {
    this.#events.write(fitTo(this.input, text));
  }

  submit(submission: Submission): void {
    const { input, control } = this;
    for (const name of FOR_THE_INPUT) writeAttribute(input, name, control.getAttribute(name));
    this.#writeAutocomplete();
    writeAttribute(input, 'aria-required', control.required ? 'true' : null);
    // A disabled fieldset disables the host, but not the input inside it.
    writeAttribute(input, 'disabled', control.disabled || submission.isDisabled ? '' : null);
    // After Back, WebKit silently empties an autocomplete="off" input that has no default.
    if (control.autocomplete && !input.defaultValue) {
      Object.assign(input, { defaultValue: ' ', value: input.value });
    }
    submitByInternals(this.member, control.name, submission);
  }

  setFaults(faults: Fault[]): void {
    const flags = Object.fromEntries(faults.map(({ flag }) => [flag, true]));
    // The anchor must be in the shadow root, which it is not before the first render.
    const anchor = this.control.renderRoot.contains(this.input) ? this.input : undefined;
    this.member.setValidity(flags, faults[0]?.message, anchor);
  }

  present({ invalid, placeholder, autocomplete, names, notes }: Presentation): void {
    this.#defaultAutocomplete = autocomplete;
    this.#writeAutocomplete();
    writeAttribute(this.input, 'aria-invalid', invalid ? 'true' : null);
    writeAttribute(this.input, 'placeholder', placeholder);
    this.#name(names);
    this.#describe(names.descriptions, notes);
  }

  catchUp(): void {}

  heardOnPage(): void {}

  release(): void {
    this.member.setValidity({});
    this.#copiedDescription?.remove();
  }

  #writeAutocomplete() {
    const autocomplete = this.control.getAttribute('autocomplete') ?? this.#defaultAutocomplete;
    writeAttribute(this.input, 'autocomplete', autocomplete);
  }

  /** Labels and `aria-*` name the host, but focus goes to the input. It gets the same name. */
  #name(names: OuterNames) {
    const { input, control: host } = this;
    // Most fields are named by their own label alone.
    if (names.areLabels && !names.sources.length && !input.hasAttribute('aria-label')) return;
    const addsOwn = names.areLabels && names.sources.length > 0;
    const own = addsOwn ? host.renderRoot.querySelectorAll(`${LABEL}:not([hidden])`) : [];
    const sources = [...names.sources, ...own];
    // The text serves tools and browsers that cannot follow a reference out of a shadow root.
    const text = spokenText(sources, host) || host.getAttribute('aria-label')?.trim();
    writeAttribute(input, 'aria-label', text || null);
    // A reference to a wrapping label would read out the host's own help and errors as well.
    const wrapped = sources.some((source) => source.contains(host));
    input.ariaLabelledByElements = sources.length && !wrapped ? sources : null;
  }

  #describe(outer: Element[], notes: Element[]) {
    if (outer.length && 'ariaDescribedByElements' in Element.prototype) {
      this.input.ariaDescribedByElements = [...outer, ...notes];
      return;
    }
    const inner = outer.length ? [this.#copyOf(outer), ...notes] : notes;
    writeAttribute(this.input, 'aria-describedby', inner.map(({ id }) => id).join(' ') || null);
  }

  /** A browser that cannot point out of a shadow root gets a copy of the text inside it. */
  #copyOf(outer: Element[]): Element {
    this.#copiedDescription ??= this.control.renderRoot.appendChild(
      Object.assign(document.createElement('span'), { id: 'outer', hidden: true }),
    );
    this.#copiedDescription.textContent = spokenText(outer, this.control);
    return this.#copiedDescription;
  }
}
