import type { Fault } from '../faults/faults.js';
import type { OuterNames } from '../speech/naming.js';

export type TextBox = HTMLInputElement | HTMLTextAreaElement;

export const isTextarea = (box: Element): boolean => box.localName === 'textarea';

/** The members that `<input>` and `ElementInternals` have in common. */
export type FormMember = Pick<
  ElementInternals,
  'form' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
>;

/** The element that a box belongs to. */
export type Host = HTMLElement & {
  name: string;
  textName: string;
  autocomplete: string;
  disabled: boolean;
  required: boolean;
  multiline: boolean;
  defaultValue: string;
  renderRoot: ParentNode;
};

/** What a box tells its field. */
export interface BoxHandlers {
  /** The person changed the text, or may have. */
  edited(): void;
  /** The person pressed Enter, and the browser will not submit by itself. */
  entered(): void;
  /** A script wrote to the input's `value`. */
  written(value: string | null): void;
  /** An attribute of the input changed, or its default text. */
  changed(): void;
  reset(): void;
}

export interface Submission {
  value: string;
  /** Further entries of the form's data, such as the verbatim text. */
  extras: [name: string, value: string][];
  /** What the browser hands to the host after Back: the text, and then the companion's choice. */
  savedText: string;
  savedChoice: string;
  /** The host is disabled, by itself or by a fieldset. */
  isDisabled: boolean;
}

export interface Presentation {
  invalid: boolean;
  placeholder: string | null;
  /** The companion's choice, if typed text depends on it. */
  choice: string | null;
  /** For a box to which the page has given none. */
  autocomplete: string | null;
  names: OuterNames;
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
  /** The message of the page's own `setCustomValidity`. */
  customMessage: string;

  /** Sets the text for a script. Equal text is left alone, and the caret with it. */
  write(text: string): void;
  submit(submission: Submission): void;
  setFaults(faults: Fault[]): void;
  /** Gives the input its look, name and description, after each render. */
  present(presentation: Presentation): void;
  /** Reports to the handlers whatever happened without an event. */
  catchUp(): void;
  heardOnPage(event: Event): void;
  /** Gives the input back as it was. */
  release(): void;
}

/** Leads the saved state of text that Back must not bring back. No box holds a carriage return. */
export const NOT_TO_RESTORE = '\r';

export const LABEL = '[part~=label]';

/** An attribute such as `text-name`, for a box of this name. With no name to fill in, it names nothing. */
export const nameFrom = (pattern: string, name: string): string =>
  !name && pattern.includes('{name}') ? '' : pattern.replaceAll('{name}', () => name);

/** Submits what a host's own `name` stands for. */
export function submitByInternals(
  internals: ElementInternals,
  name: string,
  { value, extras, savedText, savedChoice }: Submission,
): void {
  const state = savedText + savedChoice;
  if (!extras.length) return internals.setFormValue(value, state);
  const entries = new FormData();
  if (name) entries.append(name, value);
  for (const extra of extras) entries.append(...extra);
  internals.setFormValue(entries, state);
}
