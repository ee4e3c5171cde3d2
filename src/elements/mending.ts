import { withSeparator } from './removal.js';
import type { Span } from '../core/types.js';
import type { TextBox } from '../form/box/box.js';
import { showRange } from '../form/box/editing.js';
import type { Rules } from './settings.js';

interface Field {
  input(): TextBox;
  rules(): Rules | undefined;
  replace(place: Span, text: string): void;
  /** The field itself has spelled these numbers. */
  learn(suggestion: string): void;
}

/** What a press on an error, a number or a suggestion does to the box. */
export class Mending {
  #field: Field;

  constructor(field: Field) {
    this.#field = field;
  }

  select({ start, end }: Span): void {
    const input = this.#field.input();
    input.focus();
    showRange(input, start, end);
  }

  take(place: Span, suggestion: string): void {
    const rules = this.#field.rules();
    const { value } = this.#field.input();
    const isRemoval = !suggestion && rules;
    const stretch = isRemoval ? withSeparator(value, place, rules.plan.vocabulary) : place;
    this.#field.replace(stretch, suggestion);
    this.#field.learn(suggestion);
  }
}
