import type { Span } from '../core/types.js';

/** What a press on an error, a number or a suggestion does to the box. */
export interface Mending {
  select(place: Span): void;
  take(place: Span, suggestion: string): void;
}
