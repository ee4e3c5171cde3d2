import { stillStanding, type Fault } from './faults.js';

/**
 * `untouched`: nothing is shown, even on blur. `editing`: what is shown stays until it is mended,
 * and nothing new comes. `finished`: every fault is shown.
 */
type Stage = 'untouched' | 'editing' | 'finished';

/**
 * Which of a field's faults are on show. It stands in for `:user-invalid`, which no browser applies
 * to a custom element.
 */
export class FaultTiming {
  stage: Stage = 'untouched';
  all: Fault[] = [];
  shown: Fault[] = [];

  /** The faults that have suggestions, shown or not. */
  get mendable(): Fault[] {
    return this.all.filter(({ suggestions }) => suggestions?.length);
  }

  update(faults: Fault[]): void {
    this.all = faults;
    this.shown = this.stage === 'finished' ? faults : stillStanding(this.shown, faults);
  }

  finish(): void {
    this.stage = 'finished';
    this.shown = this.all;
  }

  /** A dialog that resets its form on closing may blur the field only afterwards. */
  reset(): void {
    this.stage = 'untouched';
    this.shown = [];
  }

  entered(): void {
    if (this.stage === 'untouched') this.edited();
  }

  edited(): void {
    this.stage = 'editing';
  }
}
