import { html, nothing, type LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Phone } from '../core/index.js';
import { fillIn, findLocale, wordsOf } from '../core/messages.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { isTextarea, type TextBox } from '../form/box/box.js';
import { BoxSize } from './box-size.js';
import { keepFocus } from './button-presses.js';
import type { Mending } from './mending.js';
import { Typing } from './typing.js';

const MOST_NUMBERS = 10;

const regionNames = new Map<string, Intl.DisplayNames>();

function nameOfCountry(country: string, language: string): string | undefined {
  let names = regionNames.get(language);
  if (!names) {
    try {
      names = new Intl.DisplayNames([language, 'en'], { type: 'region' });
    } catch {
      // The page's `lang` is missing or malformed.
      return nameOfCountry(country, 'en');
    }
    regionNames.set(language, names);
  }
  return names.of(country);
}

/** The country to name beside a number: one that it must be in, and that is not home. */
function countryToName({ country, stored }: Phone, plan: Plan): string | undefined {
  const number = country && plan.open(stored.split(';')[0]!);
  return number && isNumber(number) ? number.abroad : undefined;
}

/** Whether the preview would say more than the text does. */
function addsToText(text: string, phones: Phone[], plan: Plan): boolean {
  const shown = phones.map(({ display }) => display).join(', ');
  const repeatsText = shown === text.trim().replaceAll('\n', ', ');
  return !repeatsText || phones.some((phone) => countryToName(phone, plan));
}

/** What the preview is made from. With no plan, there is none. */
interface Subject {
  input: TextBox;
  text: string;
  phones: Phone[];
  plan: Plan | undefined;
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

  /** Whether there is a line, and its content. */
  render({ input, text, phones, plan, language, isTyping, isUnchecked }: Subject) {
    this.#typing.follow(text, isTyping);
    if (isUnchecked) return { isShown: true, content: wordsOf('unchecked', language) };
    const settled = plan ? this.#typing.settled(phones, input, plan) : [];
    const isNeeded = settled.length > 0 && addsToText(text, phones, plan!);
    const mayBeCutOff = settled.length > 0 && !isNeeded;
    this.#size.watch(mayBeCutOff || isTextarea(input) ? input : undefined, text);
    this.#showsAll &&= phones.length > MOST_NUMBERS;

    const isShown = isNeeded || this.#size.isCutOff || (!!plan && this.#typing.isHeld);
    const content = isShown && settled.length ? this.#list(settled, plan!, language) : nothing;
    return { isShown, content };
  }

  #list(phones: Phone[], plan: Plan, language: string) {
    const { preview, more } = findLocale(language)[1];
    const listed = this.#showsAll ? phones : phones.slice(0, MOST_NUMBERS);
    const count = phones.length - listed.length;
    // A browser that translates the page replaces text nodes, so new words get new ones.
    const numbers = listed.map((phone, at) => {
      const country = countryToName(phone, plan);
      const name = country ? ` (${nameOfCountry(country, language)})` : '';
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
