import { writeAttribute } from './attributes.js';
import { BoxEvents } from './box-events.js';
import {
  DESCRIPTIONS,
  LABEL,
  submitByInternals,
  type Box,
  type BoxHandlers,
  type Host,
  type Presentation,
  type Submission,
} from './box.js';
import type { Fault } from './faults.js';
import { byIds, spokenText, type OuterNames } from './naming.js';

/** The attributes that only a real input can act on. Autofill goes by the name, too. */
const FOR_THE_INPUT = ['name', 'readonly', 'autocomplete', 'inputmode', 'enterkeyhint'];

let model: HTMLInputElement | undefined;

/** A copy is cheaper than a new input and its attributes. */
function createInput() {
  if (!model) {
    model = Object.assign(document.createElement('input'), { type: 'tel', id: 'input' });
    model.setAttribute('part', 'input');
    model.setAttribute('aria-describedby', DESCRIPTIONS.join(' '));
  }
  return model.cloneNode() as HTMLInputElement;
}

/** An input in the shadow root. The host stands for it in the form, through `ElementInternals`. */
export class OwnBox implements Box {
  readonly input = createInput();
  readonly control: Host;
  readonly member: ElementInternals;
  customMessage = '';

  #events: BoxEvents;
  #attributes: Record<string, string | null> = {};
  #isNamedFromOutside = false;
  #copiedDescription?: HTMLElement;

  constructor(host: Host, internals: ElementInternals, handlers: BoxHandlers) {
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

  write(text: string): void {
    this.#events.write(text);
  }

  submit(submission: Submission): void {
    const { input, control } = this;
    for (const name of FOR_THE_INPUT) this.#set(name, control.getAttribute(name));
    this.#set('aria-required', control.required ? 'true' : null);
    // A disabled fieldset disables the host, but not the input inside it.
    this.#set('disabled', control.disabled || submission.isDisabled ? '' : null);
    // After Back, WebKit silently empties an autocomplete="off" input that has no default.
    if (this.#attributes.autocomplete && !input.defaultValue) {
      Object.assign(input, { defaultValue: ' ', value: input.value });
    }
    submitByInternals(this.member, control.name, this.text, submission);
  }

  setFaults(faults: Fault[]): void {
    const flags = Object.fromEntries(faults.map(({ flag }) => [flag, true]));
    // The anchor must be in the shadow root, which it is not before the first render.
    const anchor = this.control.renderRoot.contains(this.input) ? this.input : undefined;
    this.member.setValidity(flags, faults[0]?.message, anchor);
  }

  present({ invalid, placeholder, names }: Presentation): void {
    this.#set('aria-invalid', invalid ? 'true' : null);
    this.#set('placeholder', placeholder);
    const isNamedFromOutside =
      !names.areLabels || names.sources.length + names.descriptions.length > 0;
    if (isNamedFromOutside || this.#isNamedFromOutside) {
      this.#name(names);
      this.#describe(names.descriptions);
    }
    this.#isNamedFromOutside = isNamedFromOutside;
  }

  catchUp(): void {}

  heardOnPage(): void {}

  release(): void {
    this.member.setValidity({});
  }

  /** Most attributes are absent and stay so, which is quicker to remember than to look up. */
  #set(name: string, value: string | null) {
    if (value !== (this.#attributes[name] ?? null))
      writeAttribute(this.input, name, (this.#attributes[name] = value));
  }

  /** Labels and `aria-*` name the host, but focus goes to the input. It gets the same name. */
  #name(names: OuterNames) {
    const { input, control: host } = this;
    const own = host.renderRoot.querySelector(`${LABEL}:not([hidden])`);
    const sources = [...names.sources];
    if (own && names.areLabels && sources.length) sources.push(own);
    // The text serves tools and browsers that cannot follow a reference out of a shadow root.
    const text = spokenText(sources, host) || host.getAttribute('aria-label')?.trim();
    writeAttribute(input, 'aria-label', text || null);
    // A reference to a wrapping label would read out the host's own help and errors as well.
    const wrapped = sources.some((source) => source.contains(host));
    input.ariaLabelledByElements = sources.length && !wrapped ? sources : null;
  }

  #describe(outer: Element[]) {
    const { input, control: host } = this;
    if (outer.length && 'ariaDescribedByElements' in Element.prototype) {
      input.ariaDescribedByElements = [...outer, ...byIds(input, DESCRIPTIONS)];
      return;
    }
    // A browser that cannot point out of a shadow root gets a copy of the text inside it.
    if (outer.length && !this.#copiedDescription) {
      this.#copiedDescription = Object.assign(document.createElement('span'), {
        id: 'outer',
        hidden: true,
      });
      host.renderRoot.append(this.#copiedDescription);
    }
    this.#copiedDescription?.replaceChildren(spokenText(outer, host));
    writeAttribute(
      input,
      'aria-describedby',
      [...(outer.length ? ['outer'] : []), ...DESCRIPTIONS].join(' '),
    );
  }
}
