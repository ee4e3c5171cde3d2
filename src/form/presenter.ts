import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { afterHydration, leavesAutocompleteOpen, namesOf } from './box/autocomplete.js';
import type { Box, Host } from './box/box.js';
import { scrollToFaults } from './faults/scrolling.js';
import { hasFocus } from './roots.js';
import { idsIn, OuterNames } from './speech/naming.js';
import { Voice } from './speech/voice.js';
import { listen, together, type Undo } from './undo.js';

interface Looks {
  box(): Box | undefined;
  isInvalid(): boolean;
  isLoading(): boolean;
  /** The text is as the person's last edit left it. */
  isEdited(): boolean;
  placeholder(): string | null;
  /** The default for a box with these names and labels. */
  autocomplete(names: string[]): string | null;
  choice(): string | null;
}

/** Keeps the box's state, name and description in step with what the field renders. */
export class Presenter implements ReactiveController {
  #host: Host & ReactiveControllerHost;
  #states: CustomStateSet;
  #looks: Looks;
  #names: OuterNames;
  #voice: Voice;
  #isInvalid = false;
  #isLoading = false;
  #isTabbing = false;
  #mayBeHydrating = false;

  constructor(host: Host & ReactiveControllerHost, internals: ElementInternals, looks: Looks) {
    this.#host = host;
    this.#states = internals.states;
    this.#looks = looks;
    this.#names = new OuterNames(host, () => this.#present());
    this.#voice = new Voice(host.renderRoot);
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
  refresh(): void {
    this.#host.requestUpdate();
    const isLoading = this.#looks.isLoading();
    if (isLoading !== this.#isLoading) this.#states[isLoading ? 'add' : 'delete']('loading');
    this.#isLoading = isLoading;
    const isInvalid = this.#looks.isInvalid();
    if (isInvalid === this.#isInvalid) return;
    this.#isInvalid = isInvalid;
    this.#states[isInvalid ? 'add' : 'delete']('user-invalid');
    this.#present();
  }

  async scrollToFaults(): Promise<void> {
    await this.#host.updateComplete;
    const faults = this.#host.renderRoot.querySelector<HTMLElement>('#faults');
    if (faults) scrollToFaults(this.#host, this.#looks.box()!.input, faults);
  }

  hostUpdated(): void {
    this.#voice.rendered(this.#looks.box()!, this.#isTabbing);
    this.#isTabbing = false;
    this.#present();
  }

  hostDisconnected(): void {
    this.#names.stop();
  }

  #defaultAutocomplete(box: Box): string | null {
    const mustWait = this.#mayBeHydrating && !box.isOwn;
    if (mustWait || !leavesAutocompleteOpen(this.#host, box)) return null;
    return this.#looks.autocomplete(namesOf(this.#host, box, this.#names));
  }

  #present() {
    const box = this.#looks.box();
    if (!box) return;
    if (this.#host.isConnected)
      this.#names.find(idsIn(box.describedBy), box.isOwn ? undefined : box.input);
    box.present({
      invalid: this.#isInvalid,
      placeholder: this.#looks.placeholder(),
      choice: this.#looks.choice(),
      autocomplete: this.#defaultAutocomplete(box),
      names: this.#names,
      notes: this.#voice.description(this.#looks.isEdited() && hasFocus(box.input)),
    });
  }
}
