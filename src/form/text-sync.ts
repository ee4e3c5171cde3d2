import { nameFrom, NOT_TO_RESTORE, type Box, type Host, type Submission } from './box/box.js';
import { isAllSelected } from './box/editing.js';
import { choiceToSave, type Companion } from './companion.js';
import { LateChanges } from './late-changes.js';

/**
 * Where the text in a field's box comes from.
 *
 * | Kind      | The box shows                                 | Entered by                       |
 * | --------- | --------------------------------------------- | -------------------------------- |
 * | `default` | the `text` attribute, else `value`, formatted | the start, a reset               |
 * | `written` | `stored`, formatted anew if options change    | a write to `value`               |
 * | `typed`   | whatever is in it                             | an edit, a write to `text`, Back |
 */
type Source = { kind: 'default' | 'typed' } | { kind: 'written'; stored: string };

const DEFAULT: Source = { kind: 'default' };
const TYPED: Source = { kind: 'typed' };

/** The field's own say in each round. */
interface Steps {
  format(stored: string): string;
  /** The box shows this stored text or, if there is none, the person's own. */
  shown(stored: string | undefined): void;
  readValue(): string;
  companion(): Companion | undefined;
  validate(): void;
}

/** Keeps a box's text, its form value and its validity in step, at once. */
export class TextSync {
  /** The steps look at the field and may set its properties, which must not start another round. */
  isRunning = false;
  /** The host is disabled, by itself or by a fieldset. */
  isDisabled = false;
  readonly lateChanges = new LateChanges(() => this.#box!.control);

  #host: Host;
  #steps: Steps;
  #box?: Box;
  #source = DEFAULT;
  #syncedStored?: string;
  #syncedText = '';
  #syncedDefault = '';
  #editedText?: string;

  constructor(host: Host, steps: Steps) {
    this.#host = host;
    this.#steps = steps;
  }

  get isTyped(): boolean {
    return this.#source === TYPED;
  }

  get isUntouched(): boolean {
    return this.#source === DEFAULT;
  }

  /** Whether the text is as the person's last edit left it. */
  get isEdited(): boolean {
    return this.#syncedText === this.#editedText;
  }

  /** The stored text that the box shows. Nothing, if the text is the person's own. */
  get stored(): string | undefined {
    if (this.#source.kind === 'written') return this.#source.stored;
    if (this.isUntouched && !this.#host.hasAttribute('text')) return this.#box?.defaultValue;
  }

  use(box: Box): void {
    const earlier = this.#box;
    this.#box = box;
    if (box.isOwn && earlier?.isOwn) {
      box.write(earlier.text);
      box.customMessage = earlier.customMessage;
      return this.run();
    }
    // Text that was typed early, cloned or restored is the person's, unless we showed it.
    const { text, input, defaultValue } = box;
    const isShown = () => this.#guarded(() => text === this.#steps.format(defaultValue));
    if (text !== input.defaultValue && !isShown()) this.run(TYPED);
    else this.run(this.#source === TYPED ? DEFAULT : this.#source);
  }

  /** With no stored text, the box keeps what it has, as the person's own. */
  showStored(stored: string | undefined): void {
    this.run(stored === undefined ? TYPED : { kind: 'written', stored });
  }

  showVerbatim(text: string): void {
    this.#box?.write(text);
    this.run(TYPED);
  }

  showDefault(): void {
    this.run(DEFAULT);
  }

  /** Whether the person has changed the text since the last round. */
  get hasNewEdit(): boolean {
    const box = this.#box;
    if (this.isRunning || !box || box.text === this.#syncedText) return false;
    // An input that nobody has written to follows its default by itself.
    const { defaultValue } = box.input;
    return !(this.isUntouched && box.text === defaultValue && defaultValue !== this.#syncedDefault);
  }

  /** From now on the text is the person's own, so the next round does not write over it. */
  takeEdit(): void {
    this.#editedText = this.#syncedText = this.#box!.text;
    this.#source = TYPED;
    this.lateChanges.expectEdit();
  }

  run(source = this.#source): void {
    this.#source = source;
    const box = this.#box;
    if (!box) return;
    this.#guarded(() => {
      const { stored } = this;
      // Data that arrives late formats the text anew, perhaps just as the person means to type over it.
      const keepsSelection = !!stored && stored === this.#syncedStored && isAllSelected(box.input);
      if (stored !== undefined) box.write(this.#steps.format(stored));
      else if (this.isUntouched) box.write(this.#host.getAttribute('text')!);
      if (keepsSelection && !isAllSelected(box.input)) box.input.select();
      this.#steps.shown(stored);
      this.#syncedStored = stored;
      this.#syncedText = box.text;
      this.#syncedDefault = box.input.defaultValue;

      const submission = this.#submission(box);
      box.submit(submission);
      this.lateChanges.follow(this.isTyped ? box.text : undefined, submission.value, this.isEdited);
      this.#steps.validate();
    });
  }

  /** Takes the state that the browser hands back after Back. */
  restore(state: string): void {
    if (!state.startsWith(NOT_TO_RESTORE)) return this.showVerbatim(state);
    // Untouched text must come from the page, which may have other numbers by now. But Chromium
    // restores the host's old form value, and browsers take our formatting of an input for an edit.
    const undo = () => {
      this.#box!.catchUp();
      const { text } = this.#box!;
      this.run(text && NOT_TO_RESTORE + text === state ? DEFAULT : this.#source);
    };
    undo();
    // The page's own input is restored after its host.
    setTimeout(undo);
  }

  #submission({ name, text }: Box): Submission {
    const value = this.#steps.readValue();
    const companion = this.#steps.companion();
    const extras: Submission['extras'] = [[nameFrom(this.#host.textName, name), text]];
    if (companion?.value) extras.push([nameFrom(companion.namePattern, name), companion.value]);
    const isSaved = !this.isUntouched && this.#host.autocomplete !== 'off';
    return {
      value,
      extras: extras.filter(([name]) => name),
      savedText: isSaved ? text : NOT_TO_RESTORE + (this.isUntouched ? text : ''),
      savedChoice: this.isUntouched ? '' : choiceToSave(companion),
      isDisabled: this.isDisabled,
    };
  }

  #guarded<Result>(step: () => Result): Result {
    const wasRunning = this.isRunning;
    this.isRunning = true;
    try {
      return step();
    } finally {
      this.isRunning = wasRunning;
    }
  }
}
