import type { LitElement, ReactiveController } from 'lit';
import type { View } from '../field/view.js';
import { passAutofocusOn } from '../form/autofocus.js';
import type { TextBox } from '../form/box/box.js';
import { hearCompanion } from '../form/companion.js';
import { visitorKit, type Picker } from '../visitor/kit.js';
import { nameOfCountry, wellFormed } from './country-names.js';
import { wordsOf } from './words.js';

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
  #host: LitElement;
  #owner: Owner;

  constructor(host: LitElement, owner: Owner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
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
    const { countries, setup, country, face, language } = this.#owner.view();
    this.picker.show({
      input: this.#owner.input(),
      codes: countries.listed!.codes,
      leading: [setup.options.visitorCountry ?? '', setup.options.siteCountry!],
      chosen: country,
      face,
      language: wellFormed(language),
      label: wordsOf('country', language),
      nameOf: (region) => nameOfCountry(region, language),
    });
  }

  hostConnected(): void {
    if (this.picker) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.picker?.rest();
  }

  #create(): Picker {
    const picker = visitorKit()!.createPicker();
    const { select } = picker;
    passAutofocusOn(this.#host, select);
    hearCompanion(this.#host, select, {
      chose: () => this.#owner.picked(select.value),
      changed: () => {
        this.#isChangeDue = true;
        this.#changeIfReady();
      },
    });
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
