import type { Picker, PickerLook } from './kit.js';
import { optionsFor } from './options.js';
import { Placement } from './placement.js';
import { adoptPickerStyles } from './styles.js';

const REGIONAL_INDICATOR_A = 0x1f1e6;

const flagOf = (region: string) =>
  region.replace(/./g, (letter) =>
    String.fromCodePoint(REGIONAL_INDICATOR_A + letter.charCodeAt(0) - 'A'.charCodeAt(0)),
  );

let hasListInThisTask = false;

/** Of the pickers that are made together, only the first builds its list before it is reached. */
function isFirstInTask(): boolean {
  if (hasListInThisTask) return false;
  setTimeout(() => (hasListInThisTask = false));
  return (hasListInThisTask = true);
}

/** A native list of countries, under a face that shows a flag and a calling code. */
export class CountryPicker implements Picker {
  readonly element = document.createElement('div');
  readonly select = document.createElement('select');

  #face = document.createElement('div');
  #flag = document.createElement('span');
  #code = document.createElement('span');
  #placement = new Placement(this.element, this.#face);
  #hasWholeList = isFirstInTask();
  #isOpenedByMouse = false;
  #look?: PickerLook;
  /** What the options were last built from. */
  #listed = '';

  constructor() {
    const { element, select } = this;
    element.id = 'picker';
    this.#face.setAttribute('part', 'country');
    this.#face.append(this.#flag, this.#code, select);
    element.append(this.#face);
    for (const span of [this.#flag, this.#code])
      Object.assign(span, { ariaHidden: 'true', translate: false });
    // The field restores the choice after Back, and autofill gives a whole number.
    select.setAttribute('autocomplete', 'off');
    for (const type of ['focus', 'pointerdown', 'keydown', 'change'])
      select.addEventListener(type, this);
  }

  show(look: PickerLook): void {
    const { element, select } = this;
    const { input, label } = (this.#look = look);
    // A subclass may render no box.
    if (!element.parentNode) return;
    const root = element.getRootNode() as ShadowRoot;
    adoptPickerStyles(root);
    select.setAttribute('aria-label', label);
    select.disabled = input.matches(':disabled') || input.readOnly;
    this.#face.toggleAttribute('data-disabled', input.matches(':disabled'));
    this.#list();
    this.#showFace(look);
    // No style of ours can make room in an input that the page has wrapped.
    const isWrapped = !root.contains(input) && input.parentNode !== root.host;
    element.toggleAttribute('data-apart', isWrapped);
    this.#placement.follow(isWrapped ? undefined : input);
  }

  rest(): void {
    this.#placement.follow(undefined);
  }

  handleEvent(event: Event): void {
    if (event.type === 'change') {
      // With a keyboard each arrow key is a choice, so the focus must stay.
      if (this.#isOpenedByMouse) this.#look!.input.focus();
      this.#isOpenedByMouse = false;
      return;
    }
    if (event.type !== 'focus')
      this.#isOpenedByMouse = (event as PointerEvent).pointerType === 'mouse';
    this.#hasWholeList = true;
    this.#list();
  }

  #list() {
    const look = this.#look!;
    const { language, codes, leading, chosen } = look;
    const listed = new Map(
      [...codes].filter(([region]) => this.#hasWholeList || region === chosen),
    );
    const source = [language, leading, ...listed.keys()].join(' ');
    if (source !== this.#listed) this.select.replaceChildren(...optionsFor(listed, look));
    this.#listed = source;
    if (this.select.value !== chosen) this.select.value = chosen;
  }

  #showFace({ face, codes }: PickerLook) {
    this.#flag.textContent = flagOf(face);
    this.#code.textContent = `+${codes.get(face) ?? ''}`;
  }
}
