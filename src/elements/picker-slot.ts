import type { LitElement, ReactiveController } from 'lit';
import type { View } from '../field/view.js';
import { passAutofocusOn } from '../form/autofocus.js';
import type { TextBox } from '../form/box/box.js';
import { hearCompanion } from '../form/companion.js';
import { keyListeners } from '../form/page-events.js';
import { searchFetchers, searchLists, visitorKit, type Picker } from '../visitor/kit.js';
import { countryNamesOf } from './country-names.js';
import { wordsOf } from './words.js';

type Host = LitElement & { countryPicker: boolean; countrySearch: boolean };

interface Owner {
  view(): View;
  input(): TextBox;
  picked(country: string): void;
}

/** Has a picker for as long as the view lists countries, and shows the view in it. */
export class PickerSlot implements ReactiveController {
  picker: Picker | undefined;

  /** The person has picked a country whose data is on its way. */
  #isChangeDue = false;
  #host: Host;
  #owner: Owner;

  constructor(host: Host, owner: Owner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  /** Why `country-search` cannot work, in words for the console. */
  get mistakes(): string[] {
    if (!this.#host.countrySearch) return [];
    if (!this.#host.countryPicker) return ['country-search needs country-picker'];
    const canBeHad = searchLists.size || searchFetchers.size;
    return canBeHad ? [] : ["country-search needs import 'phone-list-field/country-search'"];
  }

  /** Call at each commit. */
  follow({ countries: { listed } }: View): void {
    if (!listed) this.picker?.rest();
    this.picker = listed && (this.picker ?? this.#create());
    // The late `input` comes first.
    if (this.#isChangeDue) queueMicrotask(() => this.#changeIfReady());
  }

  hostUpdated(): void {
    if (!this.picker) return;
    const { countries, setup, options, country, face, language } = this.#owner.view();
    const { visitorCountry = '', siteCountry = '' } = setup.options;
    this.picker.show({
      input: this.#owner.input(),
      codes: countries.listed!.codes,
      leading: [visitorCountry, siteCountry, ...options.preferredCountries],
      chosen: country,
      face,
      names: countryNamesOf(this.#host, language),
      wantsSearch: this.#host.countrySearch,
      wordsOf: (name) => wordsOf(name, language),
    });
  }

  hostConnected(): void {
    if (this.picker) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.picker?.rest();
  }

  #create(): Picker {
    const host = this.#host;
    const changed = () => {
      this.#isChangeDue = true;
      this.#changeIfReady();
    };
    const picker = visitorKit()!.createPicker({
      hearSelect: (select) =>
        hearCompanion(host, select, { chose: () => this.#owner.picked(select.value), changed }),
      picked: (country) => {
        this.#owner.picked(country);
        host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
        changed();
      },
      hearFirst: (control, listener) => keyListeners.set(control, listener),
      refresh: () => host.requestUpdate(),
    });
    passAutofocusOn(host, () => picker.control);
    return picker;
  }

  /** `change` waits for the data, so that it carries stored text. A reset calls it off. */
  #changeIfReady() {
    const { status, state } = this.#owner.view();
    if (!this.#isChangeDue || status === 'loading') return;
    this.#isChangeDue = false;
    if (state.source !== 'default')
      this.#host.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
