import type { LitElement, ReactiveController } from 'lit';
import type { PlanOptions } from '../core/plans/plan.js';
import type { Data } from '../field/data.js';
import type { LiveProperties } from '../form/attributes.js';
import { liveProperties } from '../form/hooks.js';
import { isOnServer, sharedWatch } from '../form/roots.js';
import { registry } from '../registry.js';
import { visitorKit } from '../visitor/kit.js';
import { supplier } from './supply.js';

/** The nearest `lang`. An element that is not yet in the page will most likely get the page's. */
function languageOf(element: Element): string {
  if (isOnServer(element)) return element.getAttribute('lang') ?? '';
  const nearest = element.closest('[lang]');
  if (nearest) return nearest.getAttribute('lang')!;
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host?.localName ? languageOf(host) : (element.ownerDocument.documentElement?.lang ?? '');
}

const watchLanguage = sharedWatch<() => void>((root, listeners) => {
  const observer = new MutationObserver(() => listeners.forEach((listener) => listener()));
  observer.observe(root, { subtree: true, attributes: true, attributeFilter: ['lang'] });
  return () => observer.disconnect();
});

/** The properties of `element` that are declared as core options. */
export const optionsOf = (element: { [liveProperties]: LiveProperties }): string[] =>
  [...element[liveProperties].values()].flatMap(({ property, affects }) =>
    affects === 'options' ? property : [],
  );

/**
 * An element's core options, together with what they depend on outside it: the page's language,
 * and the data loaded so far. Each is the same object until something changes.
 */
export class Settings implements ReactiveController {
  #host: LitElement;
  #names: string[];
  #onChange: () => void;
  #current?: { options: PlanOptions; data: Data; version: number };
  #stopWatching?: () => void;

  /** `names` are the host's properties that are core options. `onChange` hears of changes outside it. */
  constructor(host: LitElement, names: string[], onChange: () => void) {
    this.#host = host;
    this.#names = names;
    this.#onChange = onChange;
    host.addController(this);
  }

  get options(): PlanOptions {
    return (this.#current ??= this.#read()).options;
  }

  get data(): Data {
    return (this.#current ??= this.#read()).data;
  }

  /** The host calls this when one of its options changes. */
  forget(): void {
    this.#current = undefined;
  }

  hostConnected(): void {
    this.hostDisconnected();
    if (!this.#host.isConnected) return;
    this.#check();
    registry.listeners.add(this.#check);
    this.#stopWatching = watchLanguage(this.#host, this.#check);
  }

  hostDisconnected(): void {
    registry.listeners.delete(this.#check);
    this.#stopWatching?.();
  }

  #read() {
    const options: Record<string, unknown> = { locale: languageOf(this.#host) };
    for (const name of this.#names) options[name] = Reflect.get(this.#host, name);
    // A server's time zone is nobody's.
    const visitors = isOnServer(this.#host) ? undefined : visitorKit();
    return { options, data: { fetcher: supplier(), visitors }, version: registry.version };
  }

  #check = () => {
    const current = this.#current;
    if (!current) return;
    if (current.version === registry.version && current.options.locale === languageOf(this.#host))
      return;
    this.forget();
    this.#onChange();
  };
}
