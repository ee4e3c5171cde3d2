import type { Data } from './data.js';
import { faultsOf, type Fault } from './faults.js';
import { Memory } from './memory.js';
import type { Options } from './options.js';
import { INITIAL, type State } from './state.js';
import { step, type FieldEvent } from './step.js';
import { View } from './view.js';

/** A subclass's three hooks. Each may read the field. */
export interface Hooks {
  format(stored: string): string;
  readValue(): string;
  readFaults(): Fault[];
}

/** Where a field meets a page. Its last three methods are a commit, in their order. */
export interface Surface {
  options(): Options;
  data(): Data;
  /** Until there is a box, events change the state and nothing is committed. */
  hasBox(): boolean;
  /** Returns the text as the box holds it. `isReformat`: the box showed the same stored text before. */
  showText(text: string, isReformat: boolean): string;
  /** Gives the form its value, and returns what the form then makes of the box. */
  submit(value: string): { isEditable: boolean; willValidate: boolean };
  present(state: State, before: State): void;
}

/** Hooks that answer each commit with another change would otherwise never end. */
const MOST_COMMITS = 10;

/** Holds one field's state, takes its events one at a time, and commits what follows from them. */
export class Field {
  #state = INITIAL;
  /** Both are kept until the next event or `forgetOptions()`. */
  #options: Options | undefined;
  #view: View | undefined;
  /** The events that wait their turn. It exists only during a batch. */
  #queue: FieldEvent[] | undefined;

  readonly #surface: Surface;
  readonly #hooks: Hooks;
  readonly #memory = new Memory();

  constructor(surface: Surface, hooks: Hooks) {
    this.#surface = surface;
    this.#hooks = hooks;
  }

  get state(): State {
    return this.#state;
  }

  get view(): View {
    if (this.#view?.state !== this.#state) {
      this.#options ??= this.#surface.options();
      this.#view = new View(this.#state, this.#options, this.#surface.data(), this.#memory);
    }
    return this.#view;
  }

  get isBusy(): boolean {
    return !!this.#queue;
  }

  /** The event is committed by the time that this returns, unless it comes during a batch. */
  dispatch(event: FieldEvent): void {
    this.forgetOptions();
    this.batch(() => this.#queue!.push(event));
  }

  forgetOptions(): void {
    this.#options = this.#view = undefined;
  }

  /** Runs `action`, and commits all of its events at once. */
  batch(action: () => void): void {
    if (this.#queue) return action();
    const queue: FieldEvent[] = (this.#queue = []);
    try {
      action();
      for (let commits = 0; queue.length && commits < MOST_COMMITS; commits++)
        this.#take(queue.splice(0), commits > 0);
    } finally {
      this.#queue = undefined;
    }
  }

  #take(events: FieldEvent[], areAnswers: boolean) {
    const before = this.#state;
    this.#options = undefined;
    this.#state = events.reduce(step, before);
    if (this.#state === before || !this.#surface.hasBox()) return;
    if (this.#state.value === undefined) {
      // A validator may depend on anything in the page, so it is asked anew. But it may itself have
      // caused these events, or have set `error`, and asking it then would never end.
      const mayBeItsDoing = areAnswers || events.every(({ type }) => type === 'error changed');
      if (!mayBeItsDoing) this.#memory.forget(faultsOf);
      this.#show(before);
      this.#judge();
    }
    this.#surface.present(this.#state, before);
  }

  #show(before: State) {
    const { state, stored, verbatim, spellings, countries } = this.view;
    const wanted = stored === undefined ? verbatim : this.#hooks.format(stored);
    const text = this.#surface.showText(wanted, !!stored && stored === before.stored);
    this.#state = step(state, {
      type: 'shown',
      text,
      stored,
      spellings,
      countryOnShow: countries.onShow,
    });
    if (countries.isForOne)
      this.#state = step(this.#state, { type: 'code seen', code: this.view.code });
  }

  #judge() {
    const value = this.#hooks.readValue();
    const box = this.#surface.submit(value);
    const faults = this.#hooks.readFaults();
    this.#state = step(this.#state, { type: 'judged', value, faults, ...box });
  }
}
