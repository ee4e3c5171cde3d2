import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { choosePlan } from '../core/plans/choose-plan.js';
import type { PhoneOptions } from '../core/index.js';
import { watchPage } from '../form/page.js';
import { registry } from '../registry.js';

type Host = Element & ReactiveControllerHost;

const reported = new Set<string>();

/** The nearest `lang`. An element that is not yet in the page will most likely get the page's. */
function languageOf(element: Element): string {
  const nearest = element.closest('[lang]');
  if (nearest) return nearest.getAttribute('lang')!;
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host?.localName ? languageOf(host) : (element.ownerDocument.documentElement?.lang ?? '');
}

/**
 * An element's core options, together with what they depend on outside it: the page's language,
 * and the plans and languages loaded so far.
 */
export class Settings implements ReactiveController {
  #host: Host;
  #names: string[];
  #onChange: () => void;
  #current?: { language: string; options?: PhoneOptions; mistakes: string[] };
  #version = 0;
  #stopWatching?: () => void;

  /** `names` are the host's properties that are core options. */
  constructor(host: Host, names: string[], onChange: () => void) {
    this.#host = host;
    this.#names = names;
    this.#onChange = onChange;
    host.addController(this);
  }

  get language(): string {
    return this.#read().language;
  }

  /** The same object until `forget` is called. Nothing, while no plan can serve the options. */
  get options(): PhoneOptions | undefined {
    return this.#read().options;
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
    this.#stopWatching = watchPage(this.#host, (event) => event ?? this.#check());
  }

  hostDisconnected(): void {
    registry.listeners.delete(this.#check);
    this.#stopWatching?.();
  }

  hostUpdated(): void {
    if (!this.#read().mistakes.length) return;
    // Waits for the running script, which may yet set another option or import the plan.
    queueMicrotask(() => {
      for (const mistake of this.#read().mistakes) {
        if (!reported.has(mistake)) console.error(`phone-list-field: ${mistake}`);
        reported.add(mistake);
      }
    });
  }

  #read() {
    if (this.#current) return this.#current;
    const language = languageOf(this.#host);
    this.#version = registry.version;
    const options: Record<string, unknown> = { locale: language };
    for (const name of this.#names) options[name] = Reflect.get(this.#host, name);
    try {
      return (this.#current = { language, options, mistakes: choosePlan(options).mistakes });
    } catch (error) {
      return (this.#current = { language, mistakes: [(error as Error).message] });
    }
  }

  #check = () => {
    const current = this.#current;
    if (
      !current ||
      (this.#version === registry.version && current.language === languageOf(this.#host))
    )
      return;
    this.forget();
    this.#onChange();
  };
}
