import { isTextarea } from '../form/box/box.js';
import { isCommand } from '../form/keys.js';
import { hasFocus } from '../form/roots.js';
import { flagOf } from './flag.js';
import {
  searchFetchers,
  searchLists,
  type CountryList,
  type Picker,
  type PickerLook,
  type PickerOwner,
} from './kit.js';
import { NativeList } from './native-list.js';
import { Placement } from './placement.js';
import { adoptPickerStyles } from './styles.js';
import { writeText } from './write-text.js';

const STARTS_A_NUMBER = /^[\p{Nd}+(]$/u;

/** The list with a search box, if its code is there and the browser has popovers. */
function searchList() {
  if (!('showPopover' in HTMLElement.prototype)) return;
  if (!searchLists.size) searchFetchers.get('script')?.();
  return searchLists.get('popover');
}

/** A face that shows a flag and a calling code, and a list of countries behind it. */
export class CountryPicker implements Picker {
  readonly element = document.createElement('div');

  #face = document.createElement('div');
  #flag = document.createElement('span');
  #code = document.createElement('span');
  #placement = new Placement(this.element, this.#face);
  #owner: PickerOwner;
  #list: CountryList;
  #input?: PickerLook['input'];
  #hasComeFromBox = false;

  constructor(owner: PickerOwner) {
    const face = this.#face;
    this.#owner = owner;
    this.#list = new NativeList(owner);
    this.element.id = 'picker';
    this.element.append(face);
    face.setAttribute('part', 'country');
    this.#flag.setAttribute('part', 'flag');
    this.#code.setAttribute('part', 'calling-code');
    for (const span of [this.#flag, this.#code])
      Object.assign(span, { ariaHidden: 'true', translate: false });
    face.append(this.#flag, this.#code, this.#list.control);
    face.addEventListener('keydown', (event) => this.#passNumberOn(event));
    face.addEventListener('focusin', ({ relatedTarget }) => {
      if (!this.element.contains(relatedTarget as Node | null))
        this.#hasComeFromBox = relatedTarget === this.#input;
    });
  }

  get control(): Element {
    const { panel, control } = this.#list;
    return [...(panel?.children ?? [])].find(hasFocus) ?? control;
  }

  show(look: PickerLook): void {
    const { element } = this;
    const input = (this.#input = look.input);
    // A subclass may render no box.
    if (!element.parentNode) return;
    const root = element.getRootNode() as ShadowRoot;
    adoptPickerStyles(root);
    this.#chooseList(look.wantsSearch);
    const isDisabled = input.matches(':disabled');
    this.#list.control.disabled = isDisabled || input.readOnly;
    this.#list.show(look);
    this.#face.toggleAttribute('data-disabled', isDisabled);
    writeText(this.#flag, flagOf(look.face));
    writeText(this.#code, `+${look.codes.get(look.face) ?? ''}`);
    // No style of ours can make room in an input that the page has wrapped.
    const isWrapped = !root.contains(input) && input.parentNode !== root.host;
    this.#placement.follow(input, isWrapped);
  }

  rest(): void {
    this.#placement.rest();
  }

  #chooseList(wantsSearch: boolean) {
    const createSearch = wantsSearch ? searchList() : undefined;
    const { control, panel } = this.#list;
    if (!createSearch === !panel) return;
    // A list is not taken away from under a person who is using it.
    if (hasFocus(this.control))
      return this.element.addEventListener('focusout', this.#owner.refresh, { once: true });
    this.#list = createSearch?.(this.#owner, this.#tabToBox) ?? new NativeList(this.#owner);
    control.replaceWith(this.#list.control);
    panel?.remove();
    if (this.#list.panel) this.element.append(this.#list.panel);
  }

  /** Tab from the field before lands here, and people type on. The browser gives the key to whatever has the focus now. */
  #passNumberOn(event: KeyboardEvent) {
    if (!STARTS_A_NUMBER.test(event.key) || isCommand(event) || event.defaultPrevented) return;
    this.#tabToBox();
  }

  /** As after Tab, the next number takes the place of the old one. A person who was in the box types on. */
  #tabToBox = () => {
    const input = this.#input!;
    input.focus();
    if (!this.#hasComeFromBox && !isTextarea(input)) input.select();
  };
}
