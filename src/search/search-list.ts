import { writeAttribute } from '../form/attributes.js';
import { isCommand } from '../form/keys.js';
import type { CountryList, PickerLook, PickerOwner } from '../visitor/kit.js';
import { writeText } from '../visitor/write-text.js';
import { create } from './create.js';
import { keepInPlace } from './position.js';
import { idOfRow, Rows } from './rows.js';
import { adoptSearchStyles } from './styles.js';

const LETTER = /^\p{L}$/u;
const ROWS_BY_KEY: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 7, PageUp: -7 };

/** A button that opens a popover, in which a combobox searches the countries. */
export class SearchList implements CountryList {
  readonly control = create('button', {
    type: 'button',
    // Safari stops at a button only if it has this.
    tabindex: '0',
    'aria-haspopup': 'listbox',
    'aria-expanded': 'false',
  });
  // As a dialog it would be a new window to Orca with Firefox, which then takes letters for commands.
  readonly panel = create('div', { part: 'country-list', popover: 'auto', role: 'group' });

  #searchBox = create('input', {
    part: 'search',
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-controls': 'countries',
    'aria-expanded': 'false',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'done',
  });
  #closeButton = create('button', { type: 'button', tabindex: '-1' });
  #status = create('div', { role: 'status' });
  #rows = new Rows();
  #owner: PickerOwner;
  #tabToBox: () => void;
  #look!: PickerLook;
  /** The person has searched, or moved through the rows, since it opened. */
  #hasLooked = false;

  constructor(owner: PickerOwner, tabToBox: () => void) {
    const { control, panel } = this;
    this.#owner = owner;
    this.#tabToBox = tabToBox;
    panel.append(this.#searchBox, this.#closeButton, this.#rows.element, this.#status);
    // A press on a popover's own button does not count as one outside it.
    control.popoverTargetElement = panel;
    control.addEventListener('click', (event) => this.#toggle(event));
    control.addEventListener('keydown', (event) => this.#keyOnButton(event));
    for (const part of [control, panel]) part.addEventListener('mousedown', this.#keepFocus);
    panel.addEventListener('click', (event) => this.#clicked(event));
    panel.addEventListener('focusout', (event) => this.#focusLeft(event));
    panel.addEventListener('beforetoggle', ({ newState }) =>
      control.setAttribute('aria-expanded', `${newState === 'open'}`),
    );
    owner.hearFirst(this.#searchBox, (event) => this.#heardInSearchBox(event));
  }

  show(look: PickerLook): void {
    const { control, panel } = this;
    const { chosen, names, codes, wordsOf } = (this.#look = look);
    const [country, search] = [wordsOf('country'), wordsOf('search')];
    adoptSearchStyles(panel.getRootNode() as ShadowRoot);
    control.ariaLabel = `${country}: ${names.of(chosen)} +${codes.get(chosen) ?? ''}`;
    panel.ariaLabel = this.#rows.element.ariaLabel = country;
    this.#searchBox.ariaLabel = this.#searchBox.placeholder = search;
    this.#closeButton.ariaLabel = wordsOf('close');
    // A popover that was taken out of the page has closed with no event.
    control.ariaExpanded = `${this.#isOpen}`;
    if (!this.#isOpen) return;
    if (control.disabled) panel.hidePopover();
    else if (!this.#rows.isCurrent(look)) this.#search();
  }

  get #isOpen(): boolean {
    return this.panel.matches(':popover-open');
  }

  #open() {
    this.#hasLooked = false;
    this.#searchBox.value = '';
    this.panel.showPopover();
    keepInPlace(this.panel, this.control, () => this.#look.input);
    this.#search();
    // Phones bring up their keyboard only for a focus that comes with the press.
    this.#searchBox.focus({ preventScroll: true });
  }

  /** The focus moves first, so that it never falls out of the field. */
  #close(next: HTMLElement) {
    next.focus();
    if (this.#isOpen) this.panel.hidePopover();
  }

  #choose(region: string) {
    this.#close(this.#look.input);
    if (region !== this.#look.chosen) this.#owner.picked(region);
  }

  #chooseByKey(region: string) {
    this.#tabToBox();
    this.#choose(region);
  }

  #search() {
    this.#rows.show(this.#look, this.#searchBox.value);
    this.#pointAtActiveRow();
    const hasMatch = !!this.#rows.active;
    this.#searchBox.ariaExpanded = `${hasMatch}`;
    const status = hasMatch ? '' : this.#look.wordsOf('noMatch');
    writeText(this.#status, status);
  }

  /** At first a screen reader must land in the search box, or it takes letters for its own commands. */
  #pointAtActiveRow() {
    const { active } = this.#rows;
    const id = active && this.#hasLooked ? idOfRow(active) : null;
    writeAttribute(this.#searchBox, 'aria-activedescendant', id);
  }

  #toggle(click: Event) {
    click.preventDefault();
    if (this.#isOpen) this.#close(this.control);
    else this.#open();
  }

  /** A letter goes on to the search box, since the browser gives a key to whatever has the focus now. */
  #keyOnButton(event: KeyboardEvent) {
    const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
    if (isArrow) event.preventDefault();
    const isLetter = LETTER.test(event.key) && !isCommand(event);
    if ((isArrow || isLetter) && !this.#isOpen) this.#open();
  }

  #keepFocus = (press: Event) => {
    if (this.#isOpen && press.target !== this.#searchBox) press.preventDefault();
  };

  #clicked(click: Event) {
    // A label around the field would pass the click on to the box.
    click.preventDefault();
    const region = this.#rows.at(click);
    if (region) this.#choose(region);
    else if (click.target === this.#closeButton) this.#close(this.control);
  }

  /** It stays open when the focus goes nowhere, as when a person puts their phone's keyboard away. */
  #focusLeft({ relatedTarget }: FocusEvent) {
    const hasMovedOn = relatedTarget && !this.panel.contains(relatedTarget as Node);
    if (hasMovedOn && this.#isOpen) this.panel.hidePopover();
  }

  /** The page would take a search for an edit of the field, and Escape for a wish to close its dialog. */
  #heardInSearchBox(event: Event) {
    if (event.type === 'input') {
      event.stopImmediatePropagation();
      this.#hasLooked = true;
      return this.#search();
    }
    const action = event.type === 'keydown' && this.#actionFor(event as KeyboardEvent);
    if (!action) return;
    event.stopImmediatePropagation();
    // An input method has its own use for these keys. Safari tells that only by the key code.
    const { isComposing, keyCode } = event as KeyboardEvent;
    if (isComposing || keyCode === 229) return;
    event.preventDefault();
    action();
  }

  #actionFor({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const { active } = this.#rows;
    if (key === 'Escape' || (key === 'Tab' && shiftKey)) return () => this.#close(this.control);
    if (key === 'Enter') return () => active && this.#chooseByKey(active);
    if (key === 'Tab')
      return () => this.#chooseByKey((this.#hasLooked && active) || this.#look.chosen);
    const rows = ROWS_BY_KEY[key];
    if (!rows) return;
    return () => {
      this.#hasLooked = true;
      this.#rows.move(rows);
      this.#pointAtActiveRow();
    };
  }
}
