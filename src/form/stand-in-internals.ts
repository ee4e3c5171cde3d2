import { asDefaultAction } from './default-action.js';

type Host = HTMLElement & {
  name: string;
  disabled: boolean;
  readOnly: boolean;
  formResetCallback(): void;
};

/**
 * As much of `ElementInternals` as a unit test needs, for jsdom and happy-dom, which lack it.
 * Hidden inputs among the host's children carry its entries and its validity to the form.
 */
class StandInInternals {
  readonly states = new Set<string>();
  validity: ValidityStateFlags & { valid: boolean } = { valid: true };
  validationMessage = '';

  #host: Host;
  #carriers: (HTMLInputElement | HTMLTextAreaElement)[] = [];

  constructor(host: Host) {
    this.#host = host;
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    return id ? (document.getElementById(id) as HTMLFormElement) : this.#host.closest('form');
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    const isOurs = (label: HTMLLabelElement) =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host);
    return [...document.querySelectorAll('label')].filter(isOurs);
  }

  get willValidate(): boolean {
    return (
      !this.#host.disabled && !this.#host.readOnly && !this.#host.closest('fieldset[disabled]')
    );
  }

  setFormValue(value: string | FormData | null): void {
    const host = this.#host;
    const entries = typeof value === 'string' ? [[host.name, value]] : [...(value ?? [])];
    for (const carrier of this.#carriers) carrier.remove();
    this.#carriers = entries.map(([name, defaultValue]) => {
      const { disabled, readOnly } = host;
      const tag = `${defaultValue}`.includes('\n') ? 'textarea' : 'input';
      const carrier = Object.assign(document.createElement(tag), {
        name,
        defaultValue,
        disabled,
        readOnly,
        hidden: true,
      });
      // No such slot exists, which also keeps it from being taken over.
      carrier.setAttribute('slot', 'none');
      if (host.hasAttribute('form')) carrier.setAttribute('form', host.getAttribute('form')!);
      carrier.setCustomValidity(this.validationMessage);
      return host.appendChild(carrier);
    });
    this.form?.addEventListener('reset', this);
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.validity = {
      valueMissing: false,
      typeMismatch: false,
      customError: false,
      ...flags,
      valid: !message,
    };
    this.validationMessage = message;
    for (const carrier of this.#carriers) carrier.setCustomValidity(message);
  }

  checkValidity(): boolean {
    const isValid = this.validity.valid || !this.willValidate;
    if (!isValid) this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return isValid;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  handleEvent(reset: Event): void {
    if (reset.target === this.form) asDefaultAction(reset, () => this.#host.formResetCallback());
  }
}

export function internalsOf(host: Host): ElementInternals {
  const native = (host as Partial<Host>).attachInternals?.();
  return native && 'setFormValue' in native
    ? native
    : (new StandInInternals(host) as unknown as ElementInternals);
}
