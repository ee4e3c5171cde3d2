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

  #host: LitElement;
  #owner: Owner;

  constructor(host: LitElement, owner: Owner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  /** Call at each commit. */
  follow({ listed }: View): void {
    if (!listed) this.picker?.rest();
    this.picker = listed && (this.picker ?? this.#create());
  }

  hostUpdated(): void {
    if (!this.picker) return;
    const { listed, setup, country, face, language } = this.#owner.view();
    this.picker.show({
      input: this.#owner.input(),
      codes: listed!.codes,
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
    hearCompanion(this.#host, select, () => this.#owner.picked(select.value));
    return picker;
  }
}
