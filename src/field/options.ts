import type { PlanOptions } from '../core/plans/plan.js';
import type { Messages, Reporter, Validator } from './faults.js';

/** All that the page has said about a field. */
export interface Options {
  /** It is the same object until one of its members changes. */
  core: PlanOptions;
  hasPicker: boolean;
  /** In capitals. */
  preferredCountries: string[];
  initialChoice: string;
  defaultValue: string;
  defaultText: string | null;
  isMultiline: boolean;
  isRequired: boolean;
  error: string;
  /** The field's own faults show in place of `error`, if it has any. */
  prefersOwnErrors: boolean;
  /** The page shows the errors. */
  hidesErrors: boolean;
  /** The page has set `aria-invalid`. */
  isCalledInvalid: boolean;
  messages: Messages;
  validators: readonly Validator[];
  reporter: Reporter;
}
