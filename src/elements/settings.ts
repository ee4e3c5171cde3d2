import type { LitElement, ReactiveController } from 'lit';
import { choosePlan } from '../core/plans/choose-plan.js';
import type { Plan, PlanOptions } from '../core/plans/plan.js';
import type { LiveProperties } from '../form/attributes.js';
import { liveProperties } from '../form/hooks.js';
import { isOnServer, sharedWatch } from '../form/roots.js';
import { registry } from '../registry.js';
import { supplier, type Status } from './supply.js';

/** An element's core options, and the plan that serves them. */
export interface Rules {
  options: PlanOptions;
  plan: Plan;
}

/** Changes the options that the page gave. It may add to the page's `mistakes`. */
type Adjust = (options: PlanOptions, mistakes: string[]) => PlanOptions;

const reported = new Set<string>();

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
 * and the plans and languages loaded so far.
 */
export class Settings implements ReactiveController {
  #host: LitElement;
  #names: string[];
  #onChange: () => void;
  #adjust: Adjust | undefined;
  #current?: {
    language: string;
    options: PlanOptions;
    rules?: Rules;
    mistakes: string[];
    status: Status;
  };
  #version = 0;
  #stopWatching?: () => void;

  /** `names` are the host's properties that are core options. */
  constructor(host: LitElement, names: string[], onChange: () => void, adjust?: Adjust) {
    this.#adjust = adjust;
    this.#host = host;
    this.#names = names;
    this.#onChange = onChange;
    host.addController(this);
  }

  get language(): string {
    return this.#read().language;
  }

  get options(): PlanOptions {
    return this.#read().options;
  }

  /** The same object until `forget` is called. Nothing, while no plan can serve the options. */
  get rules(): Rules | undefined {
    return this.#read().rules;
  }

  /** Whether the data that the options name is there, and that of the codes which a text needs. */
  status(missingCodes: string[]): Status {
    const { status } = this.#read();
    const needsMore = status === 'ready' && missingCodes.length > 0;
    return (needsMore && supplier()?.fetchCodes(missingCodes)) || status;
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

  hostUpdated(): void {
    if (!this.#read().mistakes.length) return;
    // Waits for the running script and the page's others, which may yet set an option or bring data.
    const page = this.#host.ownerDocument;
    if (page.readyState === 'complete') queueMicrotask(this.#report);
    else page.defaultView?.addEventListener('load', this.#report, { once: true });
  }

  #report = () => {
    for (const mistake of this.#read().mistakes) {
      if (!reported.has(mistake)) console.error(`phone-list-field: ${mistake}`);
      reported.add(mistake);
    }
  };

  #read() {
    if (this.#current) return this.#current;
    const language = languageOf(this.#host);
    this.#version = registry.version;
    const given: Record<string, unknown> = { locale: language };
    for (const name of this.#names) given[name] = Reflect.get(this.#host, name);
    const mistakes: string[] = [];
    const options = this.#adjust?.(given, mistakes) ?? given;
    const status = supplier()?.fetchFor(options) ?? 'ready';
    let rules: Rules | undefined;
    try {
      rules = { options, plan: choosePlan(options) };
      mistakes.push(...rules.plan.mistakes);
    } catch (error) {
      mistakes.push((error as Error).message);
    }
    return (this.#current = {
      language,
      options,
      rules,
      status,
      mistakes: status === 'ready' ? mistakes : [],
    });
  }

  #check = () => {
    const current = this.#current;
    if (!current) return;
    if (this.#version === registry.version && current.language === languageOf(this.#host)) return;
    this.forget();
    this.#onChange();
  };
}
