import { writeAttribute } from '../attributes.js';
import { spokenText, type OuterNames } from '../speech/naming.js';
import { BoxEvents } from './box-events.js';
import {
  submitByInternals,
  type Box,
  type BoxParts,
  type Host,
  type Invalidity,
  type Presentation,
  type Submission,
  type TextBox,
} from './box.js';
import { fitTo } from './line-breaks.js';

/** The attributes that only a real input can act on. Autofill goes by the name, too. */
const FOR_THE_INPUT = ['name', 'readonly', 'inputmode', 'enterkeyhint'];

function createInput(type: string): TextBox {
  const input =
    type === 'textarea'
      ? Object.assign(document.createElement('textarea'), { rows: 2, spellcheck: false })
      : Object.assign(document.createElement('input'), { type });
  input.id = 'input';
  input.setAttribute('part', 'input');
  return input;
}

const models = new Map<string, TextBox>();

/** A copy is cheaper than a new input that then changes its type. */
function copyOfModel(type: string): TextBox {
  if (!models.has(type)) models.set(type, createInput(type));
  return models.get(type)!.cloneNode() as TextBox;
}

/** A box in the shadow root. The host stands for it in the form, through `ElementInternals`. */
export class OwnBox implements Box {
  readonly isOwn = true;
  readonly isDescribedByField = true;
  readonly input: TextBox;
  readonly control: Host;
  readonly member: ElementInternals;
  readonly isCalledInvalid = false;
  readonly firstMessage = '';
  readonly hasFollowedDefault = false;

  #events: BoxEvents;
  #defaultAutocomplete: string | null = null;

  constructor({ host, internals, handlers, markup }: BoxParts) {
    this.input = copyOfModel(host.multiline ? 'textarea' : markup.inputType);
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

  setFaults(faults: Invalidity[]): void {
    const flags = Object.fromEntries(faults.map(({ flag }) => [flag, true]));
    // The anchor must be in the shadow root, which it is not before the first render.
    const anchor = this.control.renderRoot.contains(this.input) ? this.input : undefined;
    this.member.setValidity(flags, faults[0]?.message, anchor);
  }

  present({ invalid, placeholder, autocomplete, names, ownLabels, notes }: Presentation): void {
    this.#defaultAutocomplete = autocomplete;
    this.#writeAutocomplete();
    writeAttribute(this.input, 'aria-invalid', invalid ? 'true' : null);
    writeAttribute(this.input, 'placeholder', placeholder);
    this.#name(names, ownLabels);
    this.#describe(names.descriptions, notes);
  }

  takeUnheard(): undefined {}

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
  #name(names: OuterNames, ownLabels: Element[]) {
    const { input, control: host } = this;
    // Most fields are named by their own label alone.
    if (names.areLabels && !names.sources.length && !input.hasAttribute('aria-label')) return;
    const addsOwn = names.areLabels && names.sources.length > 0;
    const sources = [...names.sources, ...(addsOwn ? ownLabels : [])];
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
    const copy =
      this.#copiedDescription ??
      this.control.renderRoot.appendChild(
        Object.assign(document.createElement('span'), { id: 'outer', hidden: true }),
      );
    copy.textContent = spokenText(outer, this.control);
    return copy;
  }

  get #copiedDescription(): Element | null {
    return this.control.renderRoot.querySelector('span#outer[hidden]');
  }
}
