export function define(name: string, element: CustomElementConstructor): void {
  // A server may have no registry, and a page may load two copies.
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry && !registry.get(name)) registry.define(name, element);
}
