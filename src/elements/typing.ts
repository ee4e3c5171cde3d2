import type { LitElement, ReactiveController } from 'lit';
import type { Phone } from '../core/index.js';
import { isNumber, type Plan } from '../core/plans/plan.js';
import { digitsOf, plainCharacters } from '../core/scan/characters.js';
import type { TextBox } from '../form/box/box.js';

const PAUSE = 1000;
const INSIDE_A_NUMBER = /^[-. ()/]*$/;

/** Whether more digits could make another number of those that were read as `phone`. */
function mayGrow(phone: Phone, text: string, plan: Plan): boolean {
  const typed = digitsOf(plainCharacters(text.slice(phone.start, phone.end)));
  const digits = digitsOf(phone.uri);
  const number = plan.find(digits);
  if (phone.stored.includes(';') || !isNumber(number)) return true;
  const { trunk, callingCode } = plan.habits;
  const mayHavePrefix = [trunk, callingCode].some((prefix) => prefix && typed.startsWith(prefix));
  const isLocal = typed.length < number.nationalLength + (mayHavePrefix ? 1 : 0);
  return isLocal || isNumber(plan.find(`${digits}0`));
}

/** Keeps the preview still while a person types. */
export class Typing implements ReactiveController {
  /** The preview never shrinks or goes until they leave, so that nothing under it jumps. */
  isHeld = false;

  #host: LitElement;
  #text = '';
  #untilPause?: ReturnType<typeof setTimeout>;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Call before each render. */
  follow(text: string, isTyping: boolean): void {
    const isNew = text !== this.#text;
    const isOneKey = isNew && Math.abs(text.length - this.#text.length) <= 1;
    this.#text = text;
    if (isTyping || this.isHeld) this.#hold(isTyping);
    if (isTyping && !isNew) return;
    this.hostDisconnected();
    if (isTyping && isOneKey) this.#untilPause = setTimeout(() => this.#paused(), PAUSE);
  }

  /** All but the number that is being typed, if that may be the start of a longer one. */
  settled(phones: Phone[], { selectionEnd }: TextBox, plan: Plan): Phone[] {
    if (!this.#untilPause) return phones;
    const text = this.#text;
    const caret = selectionEnd ?? text.length;
    const current = phones.findLast(({ start }) => start <= caret);
    const isAtCaret = current && INSIDE_A_NUMBER.test(text.slice(current.end, caret));
    const isWithheld = isAtCaret && mayGrow(current, text, plan);
    return isWithheld ? phones.filter((phone) => phone !== current) : phones;
  }

  hostDisconnected(): void {
    clearTimeout(this.#untilPause);
    this.#untilPause = undefined;
  }

  #hold(isTyping: boolean) {
    const preview = this.#host.renderRoot.querySelector<HTMLElement>('#preview');
    const height = isTyping && preview ? preview.getBoundingClientRect().height : 0;
    this.isHeld = height > 0;
    if (preview) preview.style.minHeight = this.isHeld ? `${height}px` : '';
  }

  #paused() {
    this.#untilPause = undefined;
    this.#host.requestUpdate();
  }
}
