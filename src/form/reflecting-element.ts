import { adoptStyles, LitElement } from 'lit';
import { writeAttribute, type Affects, type LiveProperties } from './attributes.js';
import { HeldAttributes } from './held-attributes.js';
import { changed, isOurs, liveProperties, reflect, releaseAttributes } from './hooks.js';
import { isOnServer } from './roots.js';

function hasAccessor(prototype: object, key: string): boolean {
  if (!(key in prototype)) return false;
  const own = Object.getOwnPropertyDescriptor(prototype, key);
  return own ? !!own.get : hasAccessor(Object.getPrototypeOf(prototype), key);
}

/**
 * Removes the properties that hide an accessor, as those set before the element was defined do.
 * No other is deleted, since that makes every later access to the element slower.
 */
function takeHidingProperties(element: object): Record<string, unknown> {
  const taken: Record<string, unknown> = {};
  for (const key of Object.keys(element)) {
    if (!hasAccessor(Object.getPrototypeOf(element), key)) continue;
    taken[key] = Reflect.get(element, key);
    Reflect.deleteProperty(element, key);
  }
  return taken;
}

/** A Lit element whose properties reflect at once. Lit's own reflection waits for a render. */
export abstract class ReflectingElement extends LitElement {
  /** @internal */
  static [liveProperties]: LiveProperties = new Map();

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this[liveProperties].keys()];
  }

  #held = Object.hasOwn(this.constructor, isOurs)
    ? undefined
    : new HeldAttributes(this, (...change) => this.#attributeChanged(...change));
  /** Kept from a subclass's constructor, whose defaults would be written over them. */
  #setEarly = this.#held && takeHidingProperties(this);
  #wasConnected = false;

  /** @internal */
  override readonly renderRoot = this.createRenderRoot();

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this[releaseAttributes]();
    if (this.#wasConnected) return;
    this.#wasConnected = true;
    const early = { ...this.#setEarly, ...takeHidingProperties(this) };
    for (const key in early) Reflect.set(this, key, early[key]);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#held?.forget(name);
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
    if (this.#held?.isHolding) this.#held.set(name, value);
    else writeAttribute(this, name, value);
  }

  /** @internal */
  [releaseAttributes](): void {
    this.#held?.release();
  }

  /** Called at once for each attribute that changes, after Lit has been told. Only a declared one has `affects`. @internal */
  abstract [changed](name: string, affects: Affects | undefined): void;

  /** Lit would keep what a server has rendered. Attaching a root again empties it. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof LitElement;
    const root = this.attachShadow(shadowRootOptions);
    if (!isOnServer(this)) adoptStyles(root, elementStyles);
    return root;
  }

  #attributeChanged(name: string, old: string | null, value: string | null) {
    // Lit knows the attributes that a subclass declares in its way.
    super.attributeChangedCallback(name, old, value);
    const live = (this.constructor as typeof ReflectingElement)[liveProperties].get(name);
    if (!live) this.requestUpdate();
    else if (old !== value) this.requestUpdate(live.property, live.converter.read(old));
    this[changed](name, live?.affects);
  }
}
