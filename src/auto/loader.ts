import type { Status } from '../elements/supply.js';

/** A load that takes longer counts as failed, so that no submit waits for ever. It may still arrive. */
const PATIENCE = 10_000;
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 300_000;

interface Load {
  status: Status;
  failures: number;
  isRetryDue: boolean;
}

/** Runs scripts from beside this one, each once. `onChange` is called whenever a status changes. */
export class Loader {
  #loads = new Map<string, Load>();
  #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isBusy(): boolean {
    return [...this.#loads.values()].some(({ status }) => status === 'loading');
  }

  /** A file that failed stays `failed` while it is tried again, so that nothing flickers or waits. */
  need(file: string): Status {
    const load = this.#loads.get(file) ?? { status: 'loading', failures: 0, isRetryDue: true };
    this.#loads.set(file, load);
    if (load.isRetryDue) void this.#fetch(file, load);
    return load.status;
  }

  /** Whoever still needs a file that failed will ask for it again. */
  retry(): void {
    const failed = [...this.#loads.values()].filter(({ status }) => status === 'failed');
    for (const load of failed) load.isRetryDue = true;
    if (failed.length) this.#onChange();
  }

  async #fetch(file: string, load: Load) {
    const settle = (status: Status) => {
      if (load.status !== 'ready') load.status = status;
      this.#onChange();
    };
    load.isRetryDue = false;
    // A browser remembers that an address has failed.
    const address = new URL(
      load.failures ? `${file}?retry=${load.failures}` : file,
      import.meta.url,
    );
    const fail = () => {
      settle('failed');
      setTimeout(() => this.retry(), Math.min(FIRST_RETRY * 2 ** load.failures++, LONGEST_RETRY));
    };
    const impatience = setTimeout(fail, PATIENCE);
    const hasArrived = await import(address.href).then(
      () => true,
      () => false,
    );
    clearTimeout(impatience);
    if (hasArrived) settle('ready');
    else fail();
  }
}
