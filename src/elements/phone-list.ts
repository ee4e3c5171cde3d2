import { css, ReactiveElement, type PropertyValues } from 'lit';
import { showStored, type Shown } from '../core/format.js';
import { BOOLEAN, reflect, STRING, upgradeProperties } from '../form/reflect.js';
import { create, readoptStyles } from './dom.js';
import { Settings } from './settings.js';

const styles = css`
  [part] {
    color: inherit;
    white-space: nowrap;
  }
`;

/**
 * Shows stored numbers, each as a `tel:` link.
 *
 * @element phone-list
 *
 * @attr {string} value - The stored text.
 * @attr {string} phone-code - Country code plus city code. Sets that city's code apart.
 * @attr {string} country - A region code. Needs `phone-list-field/international`.
 * @attr {boolean} no-links - Gives plain text.
 *
 * @slot - Shown without JavaScript, and while there is no `value`.
 *
 * @csspart number - Each number.
 */
export class PhoneList extends ReactiveElement {
  static override styles = styles;

  static #attributes = reflect(this.prototype, {
    value: STRING,
    phoneCode: STRING,
    country: STRING,
    noLinks: BOOLEAN,
  });

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...PhoneList.#attributes];
  }

  declare value: string;
  declare phoneCode: string;
  declare country: string;
  declare noLinks: boolean;

  /** @internal */
  override readonly renderRoot = this.createRenderRoot();
  #settings = new Settings(this, ['phoneCode', 'country'], () => this.requestUpdate());

  /** @internal */
  override connectedCallback(): void {
    upgradeProperties(this);
    super.connectedCallback();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#settings.forget();
    this.requestUpdate();
  }

  /** @internal */
  adoptedCallback(): void {
    readoptStyles(this, styles.cssText);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.renderRoot.replaceChildren(...this.#content());
  }

  #content(): (Node | string)[] {
    if (!this.hasAttribute('value')) return [create('slot', {})];
    const { options } = this.#settings;
    const pieces = options ? showStored(this.value, options) : [{ display: this.value }];
    return pieces.flatMap((piece, at) => [at ? ', ' : '', this.#show(piece)]);
  }

  #show({ display, uri }: Shown): Node {
    if (!uri) return create('bdi', {}, display);
    const number = { part: 'number', dir: 'ltr' };
    return this.noLinks
      ? create('bdi', number, display)
      : create('a', { ...number, href: uri }, display);
  }
}
