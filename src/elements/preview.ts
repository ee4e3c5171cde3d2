import { html, nothing, type LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Phone } from '../core/index.js';
import { fillIn, findLocale } from '../core/messages.js';
import { repeatsText } from '../field/preview.js';
import { isTyping } from '../field/state.js';
import type { View } from '../field/view.js';
import { isTextarea, type TextBox } from '../form/box/box.js';
import { BoxSize } from './box-size.js';
import { keepFocus } from './button-presses.js';
import { inBrackets } from './countries.js';
import type { Mending } from './mending.js';
import { wordsOf, type Wording } from './words.js';

const MOST_NUMBERS = 10;

/** The line that shows how the text was read. Pressing a number selects it. */
export class Preview {
  #host: LitElement;
  #mending: Mending;
  #size: BoxSize;
  #showsAll = false;

  constructor(host: LitElement, mending: Mending) {
    this.#host = host;
    this.#mending = mending;
    this.#size = new BoxSize(host);
  }

  /** Whether there is a line, and its content. `finished` are the numbers to list. */
  render(view: View, input: TextBox, finished: Phone[], isWanted: boolean, wording: Wording) {
    const { state, reading } = view;
    const { language, plan } = wording;
    const isHeld = this.#holdHeight(isTyping(state));
    if (view.status === 'failed') return { isShown: true, content: wordsOf('unchecked', language) };
    const hasNumbers = isWanted && finished.length > 0;
    const isNeeded =
      hasNumbers &&
      (!repeatsText(state.text, reading.phones) ||
        reading.phones.some((phone) => view.countryToName(phone)));
    const mayBeCutOff = hasNumbers && !isNeeded;
    this.#size.watch(mayBeCutOff || isTextarea(input) ? input : undefined, state.text);
    this.#showsAll &&= reading.phones.length > MOST_NUMBERS;

    const isShown = isNeeded || this.#size.isCutOff || (isWanted && !!plan && isHeld);
    return {
      isShown,
      content: isShown && hasNumbers ? this.#list(finished, view, wording) : nothing,
    };
  }

  /** While the person types the line never shrinks or goes, so that nothing under it jumps. */
  #holdHeight(isHolding: boolean): boolean {
    const line =
      this.#host.hasUpdated && this.#host.renderRoot.querySelector<HTMLElement>('#preview');
    if (!line || !(isHolding || line.style.minHeight)) return false;
    // Measuring lays out the page, so a line that is hidden is not measured.
    const height = isHolding && !line.hidden ? line.getBoundingClientRect().height : 0;
    line.style.minHeight = height ? `${height}px` : '';
    return height > 0;
  }

  #list(phones: Phone[], view: View, wording: Wording) {
    const { language } = wording;
    const { preview, more } = findLocale(language)[1];
    const listed = this.#showsAll ? phones : phones.slice(0, MOST_NUMBERS);
    const count = phones.length - listed.length;
    // A browser that translates the page replaces text nodes, so new words get new ones.
    const numbers = listed.map((phone, at) => {
      const name = inBrackets(view.countryToName(phone), wording);
      return html`${at ? ', ' : ' '}<bdi part="number" dir="ltr" translate="no" .textContent=${phone.display}
        @click=${() => this.#mending.select(phone)}></bdi>${keyed(name, name && html`<span>${name}</span>`)}`;
    });
    const button = html` <button class="more" type="button" tabindex="0"
      .textContent=${fillIn(more, { count })} @mousedown=${keepFocus} @click=${this.#showAll}></button>`;
    return keyed(language, [preview, numbers, count > 0 ? button : nothing]);
  }

  /** The button goes, so the focus that it had moves to the first number that it hid. */
  #showAll = async ({ target }: Event) => {
    const hadFocus = (target as Element).matches(':focus');
    this.#showsAll = true;
    this.#host.requestUpdate();
    if (!hadFocus) return;
    await this.#host.updateComplete;
    const next = this.#host.renderRoot.querySelectorAll<HTMLElement>('[part=number]')[MOST_NUMBERS];
    next?.setAttribute('tabindex', '-1');
    next?.focus();
  };
}
