import { spokenText } from '../speech/naming.js';
import { BorrowedAttributes } from './borrowed-attributes.js';
import { LABEL, type Host, type Presentation, type TextBox } from './box.js';

/** Gives the page's own input its look, name and description, in attributes that it can get back. */
export class PagePresentation {
  #host: Host;
  #internals: ElementInternals;
  #input: TextBox;
  #attributes: BorrowedAttributes;

  constructor(host: Host, internals: ElementInternals, input: TextBox) {
    this.#host = host;
    this.#internals = internals;
    this.#input = input;
    this.#attributes = new BorrowedAttributes(input);
  }

  get describedBy(): string | null {
    return this.#attributes.theirs('aria-describedby');
  }

  present({ invalid, placeholder, names, notes }: Presentation): void {
    this.#attributes.set('aria-invalid', invalid && 'true');
    this.#attributes.set('placeholder', placeholder);
    this.#name(names.sources);
    this.#describe(names.descriptions, spokenText(notes, this.#host));
  }

  giveBack(): void {
    this.#attributes.giveBack();
    this.#internals.ariaLabel = null;
  }

  #name(sources: Element[]) {
    const host = this.#host;
    const own = host.renderRoot.querySelectorAll(`${LABEL}:not([hidden])`);
    const name = spokenText([...sources, ...own], host);
    const lacksName = name && !this.#attributes.theirs('aria-label') && !this.#input.labels?.length;
    this.#attributes.set('aria-label', lacksName && name);
  }

  /**
   * Nothing in the page can point into a shadow root, so the input gets the text itself. Where
   * `aria-describedby` would silence that, it points to the host too, which has the text as its
   * name. It does so by reference, since a morph replaces an element whose id it does not know.
   */
  #describe(outer: Element[], text: string) {
    const attributes = this.#attributes;
    const pointsToHost = text && outer.length && 'ariaDescribedByElements' in Element.prototype;
    this.#internals.ariaLabel = pointsToHost ? text : null;
    attributes.set('aria-description', !pointsToHost && text);
    if (!pointsToHost) return attributes.set('aria-describedby', null);
    attributes.setBy('aria-describedby', () => {
      this.#input.ariaDescribedByElements = [...outer, this.#host];
    });
  }
}
