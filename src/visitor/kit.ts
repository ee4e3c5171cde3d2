/**
 * What the field needs to serve visitors from abroad. The elements import only this file, so the
 * code behind it ships only with the entry points that know `country`.
 */
import type { ParseResult } from '../core/types.js';
import { releaseTable } from '../registry.js';

/** The regions of each calling code, the main one first. */
export type RegionsByCode = Readonly<Record<string, readonly string[]>>;

/** All that decides which countries a picker lists, and which it reads in. */
export interface PickerSetting {
  site: string;
  visitor: string | undefined;
  /** The `countries` option. */
  allowed: readonly string[];
  /** Countries that a script can fetch. Without them, the picker lists those that are loaded. */
  fetchable: RegionsByCode | undefined;
  /** Choices that come before any guess, the strongest first. Each may be empty. */
  wishes: string[];
  stored: string;
}

/** What a picker shows. */
export interface PickerLook extends Omit<ParseResult, 'value'> {
  input: HTMLInputElement | HTMLTextAreaElement;
  /** A tag that `Intl` accepts. */
  language: string;
  label: string;
  nameOf(country: string): string;
}

export interface Picker {
  /** Goes into the field's shadow root, just before the box. */
  readonly element: HTMLElement;
  readonly select: HTMLSelectElement;
  /** Returns the country to read in. */
  settle(setting: PickerSetting): string;
  /** Call after each render. */
  show(look: PickerLook): void;
  /** Stops following the box, until the next `show`. */
  rest(): void;
}

export interface VisitorKit {
  guessCountry(): string | undefined;
  createPicker(): Picker;
}

export const visitorKits = releaseTable<VisitorKit>('visitor kits');

export const visitorKit = (): VisitorKit | undefined => visitorKits.get('international');
