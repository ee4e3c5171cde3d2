import { flagOf } from '../visitor/flag.js';
import type { PickerLook } from '../visitor/kit.js';
import { inOrder, listSame } from '../visitor/order.js';
import { create } from './create.js';
import { Finder } from './finder.js';

export const idOfRow = (region: string): string => `country-${region}`;

const rowFor = (region: string, { names, codes }: PickerLook) =>
  create(
    'div',
    { id: idOfRow(region), role: 'option', part: 'option', 'data-region': region },
    create('span', { part: 'flag', 'aria-hidden': 'true', translate: 'no' }, flagOf(region)),
    create('span', { class: 'name' }, names.of(region)),
    ' ',
    create('span', { class: 'code', dir: 'ltr', translate: 'no' }, `+${codes.get(region)}`),
  );

/** The countries that match a query. One of them is active, and is the one that Enter would choose. */
export class Rows {
  readonly element = create('div', { id: 'countries', role: 'listbox', tabindex: '-1' });

  #built?: { look: PickerLook; rows: Map<string, HTMLElement>; finder: Finder; first: string[] };
  #active: HTMLElement | undefined;

  get active(): string | undefined {
    return this.#active?.dataset.region;
  }

  /** The country whose row the event is on. */
  at({ target }: Event): string | undefined {
    return (target as Element).closest<HTMLElement>('[role=option]')?.dataset.region;
  }

  isCurrent(look: PickerLook): boolean {
    return listSame(this.#built?.look, look);
  }

  /** Without a query the chosen country is active, and with one the best match. */
  show(look: PickerLook, query: string): void {
    if (!this.isCurrent(look)) this.#build(look);
    const { rows, finder, first } = this.#built!;
    const isWhole = !query.trim();
    for (const [region, row] of rows) {
      row.classList.toggle('chosen', region === look.chosen);
      row.classList.toggle('last-leading', isWhole && region === first.at(-1));
    }
    const shown = finder.find(query).map((region) => rows.get(region)!);
    // A screen reader is told of each row that moves, and would lag behind.
    const { children } = this.element;
    if (shown.length !== children.length || shown.some((row, at) => row !== children[at]))
      this.element.replaceChildren(...shown);
    this.element.scrollTop = 0;
    this.element.hidden = !shown.length;
    this.#activate((isWhole && rows.get(look.chosen)) || shown[0]);
    // A row far down the list is easier to find in the middle than at the edge.
    if (this.element.scrollTop) this.element.scrollTop += this.element.clientHeight / 2;
  }

  /** Makes another row active. It stops at either end. */
  move(by: number): void {
    const shown = [...this.element.children] as HTMLElement[];
    const at = shown.indexOf(this.#active!) + by;
    this.#activate(shown[Math.max(0, Math.min(at, shown.length - 1))]);
  }

  #build(look: PickerLook) {
    const [first, others] = inOrder([...look.codes.keys()], look);
    const regions = [...first, ...others];
    const rows = new Map(regions.map((region) => [region, rowFor(region, look)]));
    for (const row of rows.values()) this.#mark(row, false);
    this.#built = { look, rows, first, finder: new Finder(regions, look) };
  }

  #activate(row: HTMLElement | undefined) {
    if (this.#active) this.#mark(this.#active, false);
    this.#active = row;
    if (!row) return;
    this.#mark(row, true);
    this.#scrollTo(row);
  }

  #mark(row: HTMLElement, isActive: boolean) {
    row.setAttribute('aria-selected', `${isActive}`);
    row.part.toggle('active-option', isActive);
  }

  /** `scrollIntoView` might move the page too. */
  #scrollTo({ offsetTop, offsetHeight }: HTMLElement) {
    const list = this.element;
    const lowest = offsetTop + offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), offsetTop);
  }
}
