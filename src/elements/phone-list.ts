import { css, html, type CSSResultGroup } from 'lit';
import type { PhoneOptions } from '../core/index.js';
import { openStored, type StoredPiece } from '../core/stored.js';
import { withMissingCodes } from '../field/data.js';
import { setUp, statusOf } from '../field/setup.js';
import { attribute, BOOLEAN, STRING, type Affects } from '../form/attributes.js';
import { changed, isOurs } from '../form/hooks.js';
import { ReflectingElement } from '../form/reflecting-element.js';
import { reportIfStillSo } from './reporter.js';
import { optionsOf, Settings } from './settings.js';

/**
 * Shows stored numbers, each as a `tel:` link.
 *
 * @element phone-list
 *
 * @slot - Shown without JavaScript, and while there is no `value`.
 *
 * @csspart number - Each number.
 */
export class PhoneList extends ReflectingElement {
  /** @internal */
  static [isOurs] = true;

  static override styles: CSSResultGroup = css`
    [part] {
      color: inherit;
      white-space: nowrap;
    }
  `;

  /** The stored text. @attr value */
  @attribute('value', STRING) declare value: string;
  /** Country code plus city code. Sets that city's code apart. @attr phone-code */
  @attribute('phone-code', STRING, 'options') declare phoneCode: string;
  /** A region code. Needs the international plan. @attr country */
  @attribute('country', STRING, 'options') declare country: string;
  /** With `country`: `international` shows home numbers with their country code too. @attr display */
  @attribute('display', STRING, 'options') declare display: NonNullable<PhoneOptions['display']>;
  /** Gives plain text. @attr no-links */
  @attribute('no-links', BOOLEAN, 'looks') declare noLinks: boolean;

  #settings = new Settings(this, OPTIONS, () => this.requestUpdate());

  constructor() {
    super();
    this.addController({
      hostUpdated: () => reportIfStillSo(this.ownerDocument, () => this.#setup.mistakes),
    });
  }

  /** @internal */
  [changed](_: string, affects: Affects | undefined): void {
    if (affects !== 'looks') this.#settings.forget();
  }

  protected override render(): unknown {
    if (!this.hasAttribute('value')) return html`<slot></slot>`;
    const { value } = this;
    const setup = this.#setup;
    const { rules, options } = setup;
    if (!rules) return this.#renderPiece({ stored: value, display: value });
    const [pieces, missingCodes] = withMissingCodes(rules.plan, () =>
      openStored(value, rules.plan, options.locale),
    );
    // Asking brings the other countries, where there is a script that fetches them.
    statusOf(setup, missingCodes, this.#settings.data);
    return pieces.map((piece, at) => [at ? ', ' : '', this.#renderPiece(piece)]);
  }

  get #setup() {
    return setUp(this.#settings.options, this.#settings.data);
  }

  #renderPiece({ display, phone }: StoredPiece) {
    if (!phone) return html`<bdi>${display}</bdi>`;
    return this.noLinks
      ? html`<bdi part="number" dir="ltr">${display}</bdi>`
      : html`<a part="number" dir="ltr" href=${phone.uri}>${display}</a>`;
  }
}

const OPTIONS = optionsOf(PhoneList);
