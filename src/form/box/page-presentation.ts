import { spokenText } from '../speech/naming.js';
import { AddedAttributes } from './added-attributes.js';
import {
  SAYS_VALID,
  saysInvalid,
  type BoxParts,
  type Host,
  type Presentation,
  type TextBox,
} from './box.js';

/** Gives the page's own input its look, name and description, in attributes that the page left out. */
export class PagePresentation {
  /** False while the page's own description of the input silences ours. */
  isDescribedByField = true;

  #host: Host;
  #internals: ElementInternals;
  #input: TextBox;
  #attributes: AddedAttributes;

  constructor({ host, internals, markup }: BoxParts, input: TextBox) {
    this.#host = host;
    this.#internals = internals;
    this.#input = input;
    this.#attributes = new AddedAttributes(input, markup.addedList);
  }

  get isCalledInvalid(): boolean {
    return saysInvalid(this.#attributes.pagesValue('aria-invalid'));
  }

  present({
    invalid,
    placeholder,
    autocomplete,
    marks,
    names,
    ownLabels,
    notes,
  }: Presentation): void {
    this.#attributes.set('autocomplete', autocomplete);
    for (const [name, value] of Object.entries(marks)) this.#attributes.set(name, value);
    this.#attributes.set('aria-invalid', invalid && 'true', SAYS_VALID);
    this.#attributes.set('placeholder', placeholder);
    this.#name([...names.sources, ...ownLabels]);
    this.#describe(names.descriptions, spokenText(notes, this.#host));
  }

  giveBack(): void {
    this.#attributes.removeAll();
    this.#nameGroup(null);
  }

  #name(sources: Element[]) {
    const name = spokenText(sources, this.#host);
    // Once `labels` is read, Firefox no longer updates it for a changed `for`. So it is read only at need.
    const needsName = name !== '' && !this.#input.labels?.length;
    this.#attributes.set('aria-label', needsName && name);
  }

  /** Nothing in the page can point into a shadow root, so the input gets the text itself. */
  #describe(outer: Element[], text: string) {
    this.isDescribedByField =
      !outer.length && !this.#attributes.isWrittenByPage('aria-description');
    this.#attributes.set('aria-description', text);
    this.#nameGroup(this.isDescribedByField ? null : text);
  }

  /** A screen reader says the name of a group as the focus enters it, whatever describes the input. */
  #nameGroup(text: string | null) {
    // It stays a group while it has nothing to say, or the focused input would be announced anew.
    const role = text === null ? null : 'group';
    // Firefox announces the input anew at each write of a role, even of the same one.
    if (role !== this.#internals.role) this.#internals.role = role;
    this.#internals.ariaLabel = text || null;
  }
}
