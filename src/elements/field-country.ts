import type { LitElement, ReactiveController } from 'lit';
import type { PlanOptions } from '../core/plans/plan.js';
import type { Companion } from '../form/companion.js';
import { visitorKit, type Picker, type PickerLook } from '../visitor/kit.js';
import { nameOfCountry, wellFormed } from './country-names.js';
import { supplier } from './supply.js';
import { wordsOf } from './words.js';

type Host = LitElement & { country: string; countryPicker: boolean; countryName: string };

/** What the choice of a country depends on, and whom it tells. */
interface Field {
  /** The stored text that the box shows. Nothing, if the text is the person's own. */
  stored(): string | undefined;
  /** The stored text that the field started with. */
  initial(): string;
  isTyped(): boolean;
  hasText(): boolean;
  look(): Omit<PickerLook, 'label' | 'nameOf'>;
  /** The options must be worked out anew. */
  outdated(): void;
  /** Lets the field hear a control that stands beside its box. */
  hear(select: HTMLSelectElement): void;
}

/** Whose country a field reads in: the site's, or the one in its picker. It also knows the visitor's. */
export class FieldCountry implements ReactiveController, Companion {
  /** There is none unless the page asks for one, and the code for it is loaded. */
  picker: Picker | undefined;
  /** The country that the options were last given. */
  value = '';

  #host: Host;
  #field: Field;
  /** What the person or a script has chosen. */
  #picked = '';
  /** Asking for the time zone is slow the first time, so a field without a picker waits for text. */
  #needsGuess = false;
  #guess?: { country: string | undefined };
  /** The stored text that the box shows, or showed before the person typed. */
  #stored?: string;
  /** The picker has been on a country, which the person may have seen. */
  #hasSettled = false;

  constructor(host: Host, field: Field) {
    this.#host = host;
    this.#field = field;
    host.addController(this);
  }

  get control(): HTMLSelectElement | undefined {
    return this.picker?.select;
  }

  get isPicked(): boolean {
    return !!this.picker && !!this.#picked;
  }

  get namePattern(): string {
    return this.#host.countryName;
  }

  /** Pass nothing to go back to the initial choice. */
  choose(country = ''): void {
    this.#picked = country.toUpperCase();
    this.#field.outdated();
  }

  /** Notices what has happened to the text. Call it before the options are used. */
  catchUp(): void {
    if (!this.#host.country) return;
    const stored = this.#field.stored();
    const needsGuess = this.#needsGuess || (stored === undefined && this.#field.hasText());
    const hasOtherNumbers = stored !== undefined && stored !== this.#stored;
    if (needsGuess !== this.#needsGuess || (hasOtherNumbers && this.#host.countryPicker))
      this.#field.outdated();
    this.#needsGuess = needsGuess;
    this.#stored = stored ?? this.#stored;
  }

  /** The page's options, with the visitor's country and the picker's choice worked in. */
  localize(options: PlanOptions, mistakes: string[]): PlanOptions {
    const site = options.country?.toUpperCase() ?? '';
    const { countryPicker, ownerDocument } = this.#host;
    if (countryPicker && !site) mistakes.push('country-picker needs country');
    // A server's stand-in for an element has no document, and the server's time zone is nobody's.
    const kit = site && ownerDocument ? visitorKit() : undefined;
    if (kit && countryPicker) this.picker ??= this.#createPicker();
    else this.#removePicker();
    const visitorCountry = kit && this.#visitor(options);
    const earlier = this.value;
    this.value = site;
    if (!this.picker) return { ...options, visitorCountry };

    // A guess that comes late must not change the country under a person who has typed.
    const kept = this.#hasSettled && this.#field.isTyped() ? earlier : '';
    this.#hasSettled = true;
    const initial = this.#host.getAttribute('chosen-country')?.toUpperCase() ?? '';
    const country = (this.value = this.picker.settle({
      site,
      visitor: visitorCountry,
      allowed: options.countries ?? [],
      fetchable: supplier()?.regions,
      wishes: [this.#picked, initial, kept],
      stored: this.#stored ?? this.#field.initial(),
    }));
    const phoneCode = country === site ? options.phoneCode : '';
    return { ...options, country, phoneCode, visitorCountry, siteCountry: site };
  }

  hostUpdated(): void {
    if (!this.picker) return;
    const look = this.#field.look();
    const nameOf = (country: string) => nameOfCountry(country, look.language);
    const label = wordsOf('country', look.language);
    this.picker.show({ ...look, language: wellFormed(look.language), label, nameOf });
  }

  hostConnected(): void {
    if (this.picker) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.picker?.rest();
  }

  #createPicker(): Picker {
    const picker = visitorKit()!.createPicker();
    this.#field.hear(picker.select);
    this.#hasSettled = false;
    return picker;
  }

  #removePicker() {
    this.picker?.rest();
    this.picker = undefined;
  }

  #visitor({ visitorCountry, countries = [] }: PlanOptions): string | undefined {
    if (!visitorCountry && (this.picker || this.#needsGuess))
      this.#guess ??= { country: visitorKit()!.guessCountry() };
    const country = (visitorCountry || this.#guess?.country)?.toUpperCase();
    const isAllowed = !countries.length || countries.some((one) => one.toUpperCase() === country);
    // Asking also fetches its data, where a script does that.
    const canBeHad = () => supplier()?.fetchFor({ country }) !== 'failed';
    return country && isAllowed && canBeHad() ? country : undefined;
  }
}
