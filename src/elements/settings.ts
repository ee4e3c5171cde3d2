import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { choosePlan, plans } from '../core/choose-plan.js';
import type { PhoneOptions } from '../core/index.js';
import { watchPage, withHosts } from '../form/page.js';
import { registrationListeners } from '../registry.js';

type Host = Element & ReactiveControllerHost;

const reported = new Set<string>();

function languageOf(element: Element): string {
  const nearest = withHosts(element)
    .map((host) => host.closest('[lang]'))
    .find(Boolean);
  return nearest?.getAttribute('lang') ?? '';
}

/**
 * An element's core options, together with what they depend on outside it: the page's language,
 * and the plans and languages loaded so far.
 */
export class Settings implements ReactiveController {
  #host: Host;
  #names: string[];
  #onChange: () => void;
  #registrations = 0;
  #key = '';
  #options?: PhoneOptions;
  #mistakes: string[] = [];
  #stopWatching?: () => void;

  /** `names` are the host's properties that are core options. */
  constructor(host: Host, names: string[], onChange: () => void) {
    this.#host = host;
    this.#names = names;
    this.#onChange = onChange;
    host.addController(this);
  }

  get language(): string {
    return languageOf(this.#host);
  }

  /** The same object for as long as nothing changes. Nothing, while no plan can serve them. */
  get options(): PhoneOptions | undefined {
    const options: Record<string, unknown> = { locale: this.language };
    for (const name of this.#names) options[name] = Reflect.get(this.#host, name);
    const key = JSON.stringify([options, plans.size, this.#registrations]);
    if (key !== this.#key) {
      this.#key = key;
      try {
        this.#mistakes = choosePlan(options).mistakes;
        this.#options = options;
      } catch (error) {
        this.#mistakes = [(error as Error).message];
        this.#options = undefined;
      }
    }
    return this.#options;
  }

  hostConnected(): void {
    this.hostDisconnected();
    if (!this.#host.isConnected) return;
    let { language } = this;
    registrationListeners.add(this.#registered);
    this.#stopWatching = watchPage(this.#host, (event) => {
      if (event || language === this.language) return;
      language = this.language;
      this.#onChange();
    });
  }

  hostDisconnected(): void {
    registrationListeners.delete(this.#registered);
    this.#stopWatching?.();
  }

  hostUpdated(): void {
    if (!this.#mistakes.length) return;
    // Waits for the running script, which may yet set another option or import the plan.
    queueMicrotask(() => {
      for (const mistake of this.#mistakes) {
        if (!reported.has(mistake)) console.error(`phone-list-field: ${mistake}`);
        reported.add(mistake);
      }
    });
  }

  #registered = () => {
    this.#registrations++;
    this.#onChange();
  };
}
