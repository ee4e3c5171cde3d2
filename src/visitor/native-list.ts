import { writeAttribute } from '../form/attributes.js';
import type { CountryList, PickerLook, PickerOwner } from './kit.js';
import { inOrder, listSame } from './order.js';

/**
 * Chromium's autofill would take a list of plain "(+33)"s for the form's own. It would set the list,
 * and fill the box with bare national digits. The first mark also keeps the plus on the left in Arabic.
 */
const PLUS = '\u200e+\u2060';

function optionsFor(regions: string[], look: PickerLook): Node[] {
  // The name comes first, so that typing finds it.
  const toOption = (region: string) =>
    Object.assign(document.createElement('option'), {
      value: region,
      textContent: `${look.names.of(region)} (${PLUS}${look.codes.get(region)})`,
    });
  const [first, others] = inOrder(regions, look);
  const rule = first.length && others.length ? [document.createElement('hr')] : [];
  return [...first.map(toOption), ...rule, ...others.map(toOption)];
}

let hasListInThisTask = false;

/** Of the lists that are made together, only the first is filled before it is reached. */
function isFirstInTask(): boolean {
  if (hasListInThisTask) return false;
  setTimeout(() => (hasListInThisTask = false));
  return (hasListInThisTask = true);
}

/** A `<select>`, so that phones, keyboards and screen readers each get their own kind of list. */
export class NativeList implements CountryList {
  readonly control = document.createElement('select');

  #isWanted = isFirstInTask();
  #isOpenedByMouse = false;
  #look?: PickerLook;
  /** What the whole list was last built from. */
  #listed?: PickerLook;

  constructor(owner: PickerOwner) {
    // The field restores the choice after Back, and autofill gives a whole number.
    this.control.setAttribute('autocomplete', 'off');
    for (const type of ['focus', 'pointerdown', 'keydown', 'change'])
      this.control.addEventListener(type, this);
    owner.hearSelect(this.control);
  }

  show(look: PickerLook): void {
    const { control } = this;
    const { codes, chosen } = look;
    writeAttribute(control, 'aria-label', look.wordsOf('country'));
    const isCurrent = this.#isWanted
      ? listSame(this.#listed, look)
      : listSame(this.#look, look) && control.value === chosen;
    if (!isCurrent) {
      const regions = [...codes.keys()].filter((region) => this.#isWanted || region === chosen);
      control.replaceChildren(...optionsFor(regions, look));
    }
    this.#look = look;
    if (this.#isWanted) this.#listed = look;
    if (control.value !== chosen) control.value = chosen;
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
    this.#isWanted = true;
    this.show(this.#look!);
  }
}
