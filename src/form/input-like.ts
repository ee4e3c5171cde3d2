import { ReactiveElement } from 'lit';
import { BOOLEAN, reflect, STRING, writeAttribute } from './reflect.js';

/** The attributes that only a real input can act on. Autofill goes by the name, too. */
const FOR_THE_BOX = /^(name|readonly|placeholder|autocomplete|inputmode|enterkeyhint)$/;

/**
 * The members of `<input>` that only pass through: to an attribute, to the form by way of
 * `ElementInternals`, or to the real input in the shadow root.
 */
export class InputLike extends ReactiveElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static #attributes = reflect(this.prototype, {
    name: STRING,
    required: BOOLEAN,
    disabled: BOOLEAN,
    readOnly: BOOLEAN,
    placeholder: STRING,
    autocomplete: STRING,
  });

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...InputLike.#attributes, 'inputmode', 'enterkeyhint'];
  }

  declare name: string;
  declare required: boolean;
  declare disabled: boolean;
  declare readOnly: boolean;
  declare placeholder: string;
  declare autocomplete: string;

  protected readonly internals = this.attachInternals();
  /** There from the start, so that nothing has to wait for the first render. @internal */
  override readonly renderRoot = this.createRenderRoot();
  protected readonly box = document.createElement('input');

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** React sets a property wherever there is one, so this takes a form's id. */
  set form(id: string | HTMLFormElement | null) {
    writeAttribute(this, 'form', typeof id === 'string' ? id : null);
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.internals.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  get selectionStart(): number | null {
    return this.box.selectionStart;
  }

  set selectionStart(offset: number | null) {
    this.box.selectionStart = offset;
  }

  get selectionEnd(): number | null {
    return this.box.selectionEnd;
  }

  set selectionEnd(offset: number | null) {
    this.box.selectionEnd = offset;
  }

  get selectionDirection(): HTMLInputElement['selectionDirection'] {
    return this.box.selectionDirection;
  }

  set selectionDirection(direction: HTMLInputElement['selectionDirection']) {
    this.box.selectionDirection = direction;
  }

  setSelectionRange(...range: Parameters<HTMLInputElement['setSelectionRange']>): void {
    this.box.setSelectionRange(...range);
  }

  select(): void {
    this.box.select();
  }

  override focus(options?: FocusOptions): void {
    this.box.focus(options);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (FOR_THE_BOX.test(name)) writeAttribute(this.box, name, value);
    // After Back, WebKit silently empties an autocomplete="off" input that has no default.
    if (name === 'autocomplete')
      Object.assign(this.box, { defaultValue: ' ', value: this.box.value });
    if (name === 'required') this.box.ariaRequired = value === null ? null : 'true';
  }
}
