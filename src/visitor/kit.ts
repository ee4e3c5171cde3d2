/**
 * What the field needs to serve visitors from abroad. The elements import only this file, so the
 * code behind it ships only with the entry points that know `country`.
 */
import type { Visitors } from '../field/data.js';
import { releaseTable } from '../registry.js';

export type PickerWord = 'country' | 'search' | 'noMatch' | 'close';

/** The names of countries in one language. */
export interface CountryNames {
  /** That language and those to fall back on, as tags that `Intl` accepts. */
  languages: string[];
  /** The site's own name, or else the usual one. */
  of(region: string): string;
  usual(region: string): string;
  /** All regions by name, where the browser cannot sort in this language. */
  order: string[] | undefined;
}

/** What a picker shows. */
export interface PickerLook {
  input: HTMLInputElement | HTMLTextAreaElement;
  /** The calling code of each country that it lists, and those that come first. */
  codes: ReadonlyMap<string, string>;
  leading: string[];
  chosen: string;
  /** The country whose flag and code it shows. */
  face: string;
  names: CountryNames;
  wantsSearch: boolean;
  wordsOf(name: PickerWord): string;
}

/** The field, as its picker sees it. */
export interface PickerOwner {
  /** Hears the `input` and `change` of a native list, which reach the page by themselves. */
  hearSelect(select: HTMLSelectElement): void;
  /** Takes a choice that came with no event, and tells the page. */
  picked(country: string): void;
  /** Gives `listener` the control's keys and edits ahead of the page. */
  hearFirst(control: Element, listener: (event: Event) => void): void;
  /** Asks for another `show`. */
  refresh(): void;
}

/** One way to choose a country. */
export interface CountryList {
  /** Lies unseen over the face, and is its Tab stop. */
  readonly control: HTMLSelectElement | HTMLButtonElement;
  /** Stands beside the face, if the list is not the browser's. */
  readonly panel?: HTMLElement;
  /** Call once both are in the field's shadow root, and after each render. */
  show(look: PickerLook): void;
}

export interface Picker {
  /** Goes into the field's shadow root, just before the box. */
  readonly element: HTMLElement;
  /** The control that has the focus, or else its Tab stop. */
  readonly control: Element;
  /** Call after each render. */
  show(look: PickerLook): void;
  /** Stops following the box, until the next `show`. */
  rest(): void;
}

export interface VisitorKit extends Visitors {
  createPicker(owner: PickerOwner): Picker;
}

export const visitorKits = releaseTable<VisitorKit>('visitor kits');

export const visitorKit = (): VisitorKit | undefined => visitorKits.get('international');

/** The list with a search box ships apart, so that only the pages that ask for it pay for it. */
export const searchLists =
  releaseTable<(owner: PickerOwner, tabToBox: () => void) => CountryList>('search lists');

export const SEARCH_FILE = 'country-search.min.js';

/** A standalone script can fetch that file from beside itself. A bundle has to import it. */
export const searchFetchers = releaseTable<() => void>('search fetchers');
