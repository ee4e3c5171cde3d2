import { LitElement, type PropertyDeclaration } from 'lit';
import { isLive, liveProperties, writeAttribute, type Affects } from './attributes.js';
import { changed, isOurs, reflect, releaseAttributes } from './hooks.js';

/** A Lit element whose properties reflect at once. Lit's own reflection waits for a render. */
export abstract class ReflectingElement extends LitElement {
  /** @internal */
  protected static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    declaration: PropertyDeclaration,
  ): PropertyDescriptor | undefined {
    if (!isLive(declaration)) return super.getPropertyDescriptor(name, key, declaration);
    const { attribute, live } = declaration;
    return {
      configurable: true,
      get(this: ReflectingElement) {
        return live.read(this.getAttribute(attribute));
      },
      set(this: ReflectingElement, value: unknown) {
        this[reflect](attribute, live.write(value));
      },
    };
  }

  /**
   * A constructor may not set attributes, and nothing tells when a subclass's has returned. So a
   * subclass's attributes wait here until it joins a page or a form.
   */
  #heldBack = Object.hasOwn(this.constructor, isOurs)
    ? undefined
    : new Map<string, string | null>();

  /** @internal */
  override readonly renderRoot = this.createRenderRoot();

  /** @internal */
  override getAttribute(name: string): string | null {
    return this.#heldBack?.has(name) ? this.#heldBack.get(name)! : super.getAttribute(name);
  }

  /** @internal */
  override hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this[releaseAttributes]();
    if (this.hasUpdated) return;
    // Properties that were set before the element was defined hide its accessors.
    for (const key of Object.keys(this)) {
      if (!(key in Object.getPrototypeOf(this))) continue;
      const value: unknown = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#heldBack?.delete(name);
    this.#attributeChanged(name, old, value);
  }

  /** Constructed style sheets belong to one document, so a move to another loses them. @internal */
  adoptedCallback(): void {
    const view = this.ownerDocument.defaultView;
    const root = this.renderRoot as ShadowRoot;
    if (!view || !root.adoptedStyleSheets) return;
    root.adoptedStyleSheets = (this.constructor as typeof LitElement).elementStyles.map((style) => {
      const sheet = new view.CSSStyleSheet();
      const rules = 'cssText' in style ? [style] : [...style.cssRules];
      sheet.replaceSync(rules.map(({ cssText }) => cssText).join(''));
      return sheet;
    });
  }

  /** @internal */
  [reflect](name: string, value: string | null): void {
    if (!this.#heldBack) return writeAttribute(this, name, value);
    const old = this.getAttribute(name);
    this.#heldBack.set(name, value);
    this.#attributeChanged(name, old, value);
  }

  /** @internal */
  [releaseAttributes](): void {
    const heldBack = this.#heldBack;
    this.#heldBack = undefined;
    heldBack?.forEach((value, name) => writeAttribute(this, name, value));
  }

  /** Called at once for each attribute that changes, after Lit has been told. @internal */
  abstract [changed](affects: Affects): void;

  #attributeChanged(name: string, old: string | null, value: string | null) {
    const found = liveProperties(this.constructor as typeof LitElement).get(name);
    if (found) {
      const [property, { live, affects }] = found;
      if (old !== value) this.requestUpdate(property, live.read(old));
      return this[changed](affects);
    }
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
    this[changed](name === 'lang' ? 'options' : /^(aria-|id$)/.test(name) ? 'looks' : 'value');
  }
}
