/** Saves work, since a field asks for the same reading many times. No result depends on it. */
export class Memory {
  #calls = new Map<unknown, { given: unknown[]; result: unknown }>();

  /** Calls `compute`, unless its last call had the same arguments. */
  call<Given extends unknown[], Result>(
    compute: (...given: Given) => Result,
    ...given: Given
  ): Result {
    const last = this.#calls.get(compute);
    if (last?.given.every((one, at) => one === given[at])) return last.result as Result;
    const result = compute(...given);
    this.#calls.set(compute, { given, result });
    return result;
  }

  forget(compute: unknown): void {
    this.#calls.delete(compute);
  }
}
