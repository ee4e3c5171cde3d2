/**
 * What the field needs to serve visitors from abroad. The elements import only this file, so the
 * code behind it ships only with the entry points that know `country`.
 */
import type { Visitors } from '../field/data.js';
import { releaseTable } from '../registry.js';

/** What a picker shows. */
export interface PickerLook {
  input: HTMLInputElement | HTMLTextAreaElement;
  /** The calling code of each country that it lists, and those that come first. */
  codes: ReadonlyMap<string, string>;
  leading: string[];
  chosen: string;
  /** The country whose flag and code it shows. */
  face: string;
  /** A tag that `Intl` accepts. */
  language: string;
  label: string;
  nameOf(country: string): string;
}

export interface Picker {
  /** Goes into the field's shadow root, just before the box. */
  readonly element: HTMLElement;
  readonly select: HTMLSelectElement;
  /** Call after each render. */
  show(look: PickerLook): void;
  /** Stops following the box, until the next `show`. */
  rest(): void;
}

export interface VisitorKit extends Visitors {
  createPicker(): Picker;
}

export const visitorKits = releaseTable<VisitorKit>('visitor kits');

export const visitorKit = (): VisitorKit | undefined => visitorKits.get('international');
