import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { afterHydration, leavesAutocompleteOpen, namesOf } from './box/autocomplete.js';
import type { Box, BoxParts, Host, Presentation } from './box/box.js';
import type { Markup } from './markup.js';
import { hasFocus } from './roots.js';
import { scrollToFaults } from './scrolling.js';
import { idsIn, NameFinder } from './speech/naming.js';
import { Voice } from './speech/voice.js';
import { listen, together, type Undo } from './undo.js';

/** What the field has to say about its box just now. */
export interface Looks extends Pick<Presentation, 'placeholder' | 'marks'> {
  box: Box;
  /** The text is as the person's last edit left it. */
  isEdited: boolean;
  /** The page calls it invalid, whether or not an error is on show. */
  isCalledInvalid: boolean;
  /** The default for a box with these names and labels. */
  autocomplete(names: string[]): string | null;
}

/** Keeps the box's state, name and description in step with what the field renders. */
export class Presenter implements ReactiveController {
  #host: Host & ReactiveControllerHost;
  #states: CustomStateSet;
  #markup: Markup;
  #looks: () => Looks | undefined;
  #names: NameFinder;
  #voice: Voice;
  #isTabbing = false;
  #mayBeHydrating = false;

  /** `looks` gives nothing until there is a box. */
  constructor(
    { host, internals, markup }: BoxParts & { host: ReactiveControllerHost },
    looks: () => Looks | undefined,
  ) {
    this.#host = host;
    this.#states = internals.states;
    this.#markup = markup;
    this.#looks = looks;
    this.#names = new NameFinder(host, () => this.#present());
    this.#voice = new Voice(host.renderRoot, markup);
    host.addController(this);
  }

  follow({ input }: Box): Undo {
    return together(
      listen(input, 'input', () => this.#voice.speakAgain()),
      listen(input, 'focus', () => this.#voice.focused()),
      listen(input, 'blur', () => this.#present()),
    );
  }

  /** The field came in a server's markup, which a framework may be about to hydrate. */
  expectHydration(): void {
    this.#mayBeHydrating = true;
    afterHydration(this.#host.ownerDocument, () => {
      this.#mayBeHydrating = false;
      this.#present();
    });
  }

  /** The next render comes just before the focus moves to a suggestion. */
  expectTab(): void {
    this.#isTabbing = true;
  }

  /** The messages wait for the next render. The field's states show at once. */
  showStates({ isInvalid, isLoading }: { isInvalid: boolean; isLoading: boolean }): void {
    this.#setState('loading', isLoading);
    if (this.#setState('user-invalid', isInvalid)) this.#present();
  }

  async scrollToFaults(): Promise<void> {
    await this.#host.updateComplete;
    const faults = this.#host.renderRoot.querySelector<HTMLElement>(this.#markup.faults);
    if (faults) scrollToFaults(this.#host, this.#looks()!.box.input, faults);
  }

  hostUpdated(): void {
    const looks = this.#looks()!;
    this.#voice.rendered(looks.box, this.#isTabbing);
    this.#isTabbing = false;
    this.#present(looks);
  }

  hostDisconnected(): void {
    this.#names.stop();
  }

  /** Returns whether that is a change. */
  #setState(name: string, isOn: boolean): boolean {
    if (this.#states.has(name) === isOn) return false;
    this.#states[isOn ? 'add' : 'delete'](name);
    return true;
  }

  #present(looks = this.#looks()) {
    if (!looks) return;
    const { box, placeholder, marks, isEdited, isCalledInvalid } = looks;
    const host = this.#host;
    const names = this.#names.find(idsIn(box.describedBy), box.isOwn ? undefined : box.input);
    const ownLabels = [...host.renderRoot.querySelectorAll(`${this.#markup.label}:not([hidden])`)];
    const mayAutocomplete =
      (box.isOwn || !this.#mayBeHydrating) && leavesAutocompleteOpen(host, box);
    box.present({
      invalid: isCalledInvalid || this.#states.has('user-invalid'),
      placeholder,
      marks,
      autocomplete: mayAutocomplete
        ? looks.autocomplete(namesOf(host, box, names, ownLabels))
        : null,
      names,
      ownLabels,
      notes: this.#voice.description(isEdited && hasFocus(box.input)),
    });
  }
}
