import { attribute, BOOLEAN, STRING } from './attributes.js';
import type { Box } from './box/box.js';
import { box, reflect } from './hooks.js';
import { ReflectingElement } from './reflecting-element.js';

/** The members of `<input>` that only pass through: to an attribute, the form, or the real input. */
export abstract class InputLike extends ReflectingElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** As on `<input>`. @attr name */
  @attribute('name', STRING) declare name: string;
  /** As on `<input>`. @attr required */
  @attribute('required', BOOLEAN) declare required: boolean;
  /** As on `<input>`. @attr disabled */
  @attribute('disabled', BOOLEAN) declare disabled: boolean;
  /** As on `<input>`. @attr readonly */
  @attribute('readonly', BOOLEAN) declare readOnly: boolean;
  /** As on `<input>`. `{example}` stands for a number. @attr placeholder */
  @attribute('placeholder', STRING) declare placeholder: string;
  /** As on `<input>`. @attr autocomplete */
  @attribute('autocomplete', STRING) declare autocomplete: string;

  /** The box, brought up to date. @internal */
  abstract get [box](): Box;

  get form(): HTMLFormElement | null {
    return this[box].member.form;
  }

  /** React sets a property wherever there is one, so this takes a form's id. */
  set form(id: string | HTMLFormElement | null) {
    this[reflect]('form', typeof id === 'string' ? id : null);
  }

  get validity(): ValidityState {
    return this[box].member.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this[box].member.validationMessage : '';
  }

  get willValidate(): boolean {
    return this[box].member.willValidate;
  }

  get selectionStart(): number | null {
    return this[box].input.selectionStart;
  }

  set selectionStart(offset: number | null) {
    this[box].input.selectionStart = offset;
  }

  get selectionEnd(): number | null {
    return this[box].input.selectionEnd;
  }

  set selectionEnd(offset: number | null) {
    this[box].input.selectionEnd = offset;
  }

  get selectionDirection(): HTMLInputElement['selectionDirection'] {
    return this[box].input.selectionDirection;
  }

  set selectionDirection(direction: HTMLInputElement['selectionDirection']) {
    this[box].input.selectionDirection = direction;
  }

  setSelectionRange(...range: Parameters<HTMLInputElement['setSelectionRange']>): void {
    this[box].input.setSelectionRange(...range);
  }

  select(): void {
    this[box].input.select();
  }

  /** Focus traps find their stops by this. The page's own input is a stop by itself. */
  override get tabIndex(): number {
    return this.hasAttribute('tabindex') || !this[box].isOwn ? super.tabIndex : 0;
  }

  override set tabIndex(index: number) {
    this[reflect]('tabindex', `${index}`);
  }

  override focus(options?: FocusOptions): void {
    this[box].input.focus(options);
  }

  override blur(): void {
    this[box].input.blur();
    super.blur();
  }
}
