import { html, nothing, type LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Phone } from '../core/index.js';
import { fillIn, findLocale } from '../core/messages.js';
import type { Plan } from '../core/plans/plan.js';
import { isTextarea, type TextBox } from '../form/box/box.js';
import { BoxSize } from './box-size.js';
import { keepFocus } from './button-presses.js';
import { countryToName, inBrackets } from './countries.js';
import type { Mending } from './mending.js';
import { Typing } from './typing.js';
import { wordsOf } from './words.js';

const MOST_NUMBERS = 10;

/** Whether the preview would say more than the text does. */
function addsToText(text: string, phones: Phone[], plan: Plan): boolean {
  const shown = phones.map(({ display }) => display).join(', ');
  const repeatsText = shown === text.trim().replaceAll('\n', ', ');
  return !repeatsText || phones.some((phone) => countryToName(phone, plan));
}

/** What the preview is made from. */
interface Subject {
  input: TextBox;
  text: string;
  phones: Phone[];
  plan: Plan | undefined;
  isWanted: boolean;
  language: string;
  isTyping: boolean;
  /** The data to read the text by could not be fetched. */
  isUnchecked: boolean;
}

/** The line that shows how the text was read. Pressing a number selects it. */
export class Preview {
  #host: LitElement;
  #mending: Mending;
  #size: BoxSize;
  #typing: Typing;
  #showsAll = false;

  constructor(host: LitElement, mending: Mending) {
    this.#host = host;
    this.#mending = mending;
    this.#size = new BoxSize(host);
    this.#typing = new Typing(host);
  }

  /** Whether there is a line, its content, and the numbers that the person has finished. */
  render({ input, text, phones, plan, isWanted, language, isTyping, isUnchecked }: Subject) {
    this.#typing.follow(text, isTyping);
    if (isUnchecked) return { isShown: true, content: wordsOf('unchecked', language), settled: [] };
    const settled = plan ? this.#typing.settled(phones, input, plan) : [];
    const hasNumbers = isWanted && settled.length > 0;
    const isNeeded = hasNumbers && addsToText(text, phones, plan!);
    const mayBeCutOff = hasNumbers && !isNeeded;
    this.#size.watch(mayBeCutOff || isTextarea(input) ? input : undefined, text);
    this.#showsAll &&= phones.length > MOST_NUMBERS;

    const isShown = isNeeded || this.#size.isCutOff || (isWanted && !!plan && this.#typing.isHeld);
    const content = isShown && hasNumbers ? this.#list(settled, plan!, language) : nothing;
    return { isShown, content, settled };
  }

  #list(phones: Phone[], plan: Plan, language: string) {
    const { preview, more } = findLocale(language)[1];
    const listed = this.#showsAll ? phones : phones.slice(0, MOST_NUMBERS);
    const count = phones.length - listed.length;
    // A browser that translates the page replaces text nodes, so new words get new ones.
    const numbers = listed.map((phone, at) => {
      const name = inBrackets(countryToName(phone, plan), language);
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
