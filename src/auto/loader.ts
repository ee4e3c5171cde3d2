import type { Status } from '../field/data.js';

/** A load that takes longer counts as failed, so that no submit waits for ever. It may still arrive. */
const PATIENCE = 10_000;
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 300_000;

interface Load {
  status: Status;
  failures: number;
  isDue: boolean;
  /** It failed by taking too long. */
  isLate?: boolean;
  untilRetry?: ReturnType<typeof setTimeout>;
}

/**
 * Runs a file from beside this script, with this script's query. It rejects if a bundler has moved
 * the script, or has taken its address away.
 */
async function run(file: string, failures: number): Promise<void> {
  const ownAddress = import.meta.url;
  const beside = new URL(file, ownAddress).href;
  const withQuery = beside + new URL(ownAddress).search;
  // The page's import map may give the file another name.
  const mapped = import.meta.resolve?.(beside) ?? beside;
  const address = new URL(mapped === beside ? withQuery : mapped);
  // A browser remembers that an address has failed.
  if (failures) address.search += `${address.search && '&'}retry=${failures}`;
  await import(/* webpackIgnore: true */ /* @vite-ignore */ address.href);
}

export const worstOf = (statuses: Status[]): Status =>
  (['loading', 'failed'] as const).find((one) => statuses.includes(one)) ?? 'ready';

/** Runs scripts from beside this one, each once. `onChange` is called whenever a status changes. */
export class Loader {
  #loads = new Map<string, Load>();
  #onChange: () => void;
  #hasComplained = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /**
   * `substitutes` will do together if this file fails. A file that failed stays `failed` while
   * it is tried again, so that nothing flickers or waits.
   */
  need(file: string, substitutes: string[] = []): Status {
    const { status, isLate } = this.#start(file);
    if (status !== 'failed') return status;
    const statuses = substitutes.map((one) => this.#start(one).status);
    const ofSubstitutes = statuses.length ? worstOf(statuses) : 'failed';
    if (ofSubstitutes === 'failed') this.#complain(file);
    // Nobody waits a second time.
    return isLate && ofSubstitutes === 'loading' ? 'failed' : ofSubstitutes;
  }

  /** Tries each file that waits for a retry now. */
  retryAll(): void {
    for (const load of this.#loads.values()) if (load.untilRetry) this.#retry(load);
  }

  #start(file: string): Load {
    const load = this.#loads.get(file) ?? { status: 'loading', failures: 0, isDue: true };
    this.#loads.set(file, load);
    if (load.isDue) void this.#fetch(file, load);
    return load;
  }

  /** Whoever still needs the file will ask for it again. */
  #retry(load: Load) {
    clearTimeout(load.untilRetry);
    load.untilRetry = undefined;
    load.isDue = load.status === 'failed';
    if (load.isDue) this.#onChange();
  }

  async #fetch(file: string, load: Load) {
    load.isDue = false;
    const arrival = run(file, load.failures).then(() => {
      load.status = 'ready';
      this.#onChange();
    });
    let impatience;
    const timeout = new Promise((resolve) => (impatience = setTimeout(resolve, PATIENCE))).then(
      () => (load.isLate = true),
    );
    await Promise.race([arrival, timeout]).catch(() => {});
    clearTimeout(impatience);
    if (load.status === 'ready') return;

    load.status = 'failed';
    const delay = Math.min(FIRST_RETRY * 2 ** load.failures++, LONGEST_RETRY);
    load.untilRetry = setTimeout(() => this.#retry(load), delay);
    this.#onChange();
  }

  #complain(file: string) {
    if (this.#hasComplained) return;
    this.#hasComplained = true;
    console.error(
      `phone-list-field: could not load ${file} from beside the auto script. Serve all of dist/ with it. ` +
        "In a bundle, import 'phone-list-field' with 'phone-list-field/international' and 'phone-list-field/locales/…' instead.",
    );
  }
}
