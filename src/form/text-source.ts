import { NOT_TO_RESTORE, type Box } from './box.js';

/**
 * Where the text in a field's box comes from.
 *
 * | Kind      | The box shows                                 | Entered by                       |
 * | --------- | --------------------------------------------- | -------------------------------- |
 * | `default` | the `text` attribute, else `value`, formatted | the start, a reset               |
 * | `written` | `stored`, formatted anew if options change    | a write to `value`               |
 * | `typed`   | whatever is in it                             | an edit, a write to `text`, Back |
 */
export type Source = { kind: 'default' | 'typed' } | { kind: 'written'; stored: string };

export const DEFAULT: Source = { kind: 'default' };
export const TYPED: Source = { kind: 'typed' };

/** The text that the box must show as it is, if the page has given one. */
export const verbatimText = (source: Source, host: Element): string | null =>
  source === DEFAULT ? host.getAttribute('text') : null;

/** The stored text that the box shows. Nothing, if the text is the person's own. */
export function storedText(source: Source, host: Element, box: Box | undefined) {
  if (source.kind === 'written') return source.stored;
  if (source === DEFAULT && !host.hasAttribute('text')) return box?.defaultValue;
}

/** What the browser keeps, and hands to the field after Back. */
export function stateToSave(source: Source, text: string, autocomplete: string): string {
  if (source === DEFAULT) return NOT_TO_RESTORE + text;
  return autocomplete === 'off' ? NOT_TO_RESTORE : text;
}
