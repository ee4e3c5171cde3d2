import type { Markup } from '../markup.js';
import { packState, type SavedState } from '../saved-state.js';
import type { OuterNames } from '../speech/naming.js';

export type TextBox = HTMLInputElement | HTMLTextAreaElement;

export const isTextarea = (box: Element): boolean => box.localName === 'textarea';

export const isEditable = ({ disabled, readOnly }: TextBox): boolean => !disabled && !readOnly;

/** An `aria-invalid` that would deny an error on show. */
export const SAYS_VALID = /^(false|undefined|)$/i;

export const saysInvalid = (ariaInvalid: string | null): boolean =>
  !SAYS_VALID.test(ariaInvalid ?? '');

/** The members that `<input>` and `ElementInternals` have in common. */
export type FormMember = Pick<
  ElementInternals,
  'form' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
>;

/** The element that a box belongs to. */
export type Host = HTMLElement & {
  name: string;
  autocomplete: string;
  disabled: boolean;
  required: boolean;
  multiline: boolean;
  defaultValue: string;
  renderRoot: ParentNode;
};

/** One reason why a box is invalid. */
export interface Invalidity {
  flag: keyof ValidityStateFlags;
  message: string;
}

/** What a box tells its field. */
export interface BoxHandlers {
  /** Something may have happened to the box with no event. */
  poll(): void;
  /** The box has fired `input` or `change`. */
  edited(): void;
  /** The person pressed Enter, and the browser will not submit by itself. */
  entered(): void;
  /** A script wrote to the input's `value`. */
  written(value: string | null): void;
  /** A script called the input's `setCustomValidity`. */
  messageWritten(message: string): void;
  /** An attribute of the input changed, or its default text. */
  changed(): void;
}

/** What a box is made from. */
export interface BoxParts {
  host: Host;
  internals: ElementInternals;
  handlers: BoxHandlers;
  markup: Markup;
}

export interface Submission {
  value: string;
  /** Further entries of the form's data, such as the verbatim text. */
  extras: [name: string, value: string][];
  saved: SavedState;
  /** The host is disabled, by itself or by a fieldset. */
  isDisabled: boolean;
}

export interface Presentation {
  invalid: boolean;
  placeholder: string | null;
  /** Further attributes for the page's input, which a copy of it is to have. */
  marks: Record<string, string | null>;
  /** For a box to which the page has given none. */
  autocomplete: string | null;
  names: OuterNames;
  /** The field's own label, if it shows one. */
  ownLabels: Element[];
  /** The elements in the shadow root that describe the box. */
  notes: Element[];
}

/** The input or textarea that a person types in: one of our own, or the page's. */
export interface Box {
  readonly input: TextBox;
  readonly isOwn: boolean;
  /** What the form validates, and the page sees as focused. */
  readonly control: HTMLElement;
  readonly member: FormMember;
  readonly text: string;
  readonly defaultValue: string;
  readonly name: string;
  readonly required: boolean;
  /** The page's `aria-describedby` for the control. */
  readonly describedBy: string | null;
  /** Whether the field's errors and help are in the input's description. */
  readonly isDescribedByField: boolean;
  /** The page has written `aria-invalid` on its own input. */
  readonly isCalledInvalid: boolean;
  /** The custom validity that the page's input had when it became the box. */
  readonly firstMessage: string;
  /** An input that nobody has written to follows a new default by itself, which is no edit. */
  readonly hasFollowedDefault: boolean;

  /** Sets the text for a script. Equal text is left alone, and the caret with it. */
  write(text: string): void;
  submit(submission: Submission): void;
  setFaults(faults: Invalidity[]): void;
  /** Gives the input its look, name and description, after each render. */
  present(presentation: Presentation): void;
  /** What has happened to it with no event since the last call, apart from its text. */
  takeUnheard(): 'reset' | 'changed' | undefined;
  heardOnPage(event: Event): void;
  /** Gives the input back as it was, with the page's own custom validity. */
  release(message: string): void;
}

/** The name that a pattern gives a further entry, for a box of this name. With no name to fill in, it names nothing. */
export const nameFrom = (pattern: string, name: string): string =>
  !name && pattern.includes('{name}') ? '' : pattern.replaceAll('{name}', () => name);

/** Submits what a host's own `name` stands for. */
export function submitByInternals(
  internals: ElementInternals,
  name: string,
  { value, extras, saved }: Submission,
): void {
  const state = packState(saved);
  if (!extras.length) return internals.setFormValue(value, state);
  const entries = new FormData();
  if (name) entries.append(name, value);
  for (const extra of extras) entries.append(...extra);
  internals.setFormValue(entries, state);
}
