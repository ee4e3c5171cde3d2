import { writeAttribute } from '../attributes.js';
import type { Box } from '../box/box.js';
import type { Markup } from '../markup.js';
import { hasFocus } from '../roots.js';

/** Browsers gather changes for a while before they tell a screen reader. */
const TIME_TO_TELL = 500;

/** Desktop screen readers other than VoiceOver read a focused box's description when it changes. */
const readsNewDescriptions = () => !/Mac|iPhone|iPad|Android/.test(navigator.userAgent);

/** Firefox does not tell a screen reader that a description has changed, until it is asked. */
const tellsNewDescriptions = () => !('mozInnerScreenX' in window);

const textsOf = (notes: Element[]) => new Map(notes.map((note) => [note, note.textContent]));

/**
 * Has a screen reader say each thing once. New errors are heard from their live region, unless the
 * focus brings them: in the box's description, or in the name of the group of buttons.
 */
export class Voice {
  #root: ParentNode;
  #markup: Markup;
  #messages: Element[] = [];
  /** What each note said when the description was last allowed to change. */
  #told = textsOf([]);
  #endOfSilence?: ReturnType<typeof setTimeout>;
  #focusedAt = -Infinity;

  constructor(root: ParentNode, markup: Markup) {
    this.#markup = markup;
    this.#root = root;
  }

  /** Call after each render. `isTabbing`: the focus is on its way to a suggestion. */
  rendered({ input, isDescribedByField }: Box, isTabbing: boolean): void {
    const earlier = this.#messages;
    this.#messages = [...this.#root.querySelectorAll(`${this.#markup.errors} > *`)];
    if (this.#messages.every((message) => earlier.includes(message))) return;
    const isTold = tellsNewDescriptions() || performance.now() - this.#focusedAt < TIME_TO_TELL;
    if (isTold) this.#told = textsOf(this.#notes);
    const comeInDescription =
      isTold && isDescribedByField && hasFocus(input) && readsNewDescriptions();
    this.#setLive(!isTabbing && !comeInDescription);
  }

  /**
   * The elements that describe the box. While the person edits, no new one comes. Once one of
   * them is out of date they all go, since only an empty description is not read out.
   */
  description(isEditing: boolean): Element[] {
    const isStale = ([note, text]: [Element, string | null]) =>
      !note.matches(this.#markup.help) && note.textContent !== text;
    if (!isEditing) this.#told = textsOf(this.#notes);
    else if ([...this.#told].some(isStale)) this.#told.clear();
    return [...this.#told.keys()];
  }

  /** A screen reader is about to ask for the box's description. */
  focused(): void {
    this.#focusedAt = performance.now();
  }

  /** Whatever was to be heard with the focus has been. */
  speakAgain(): void {
    if (this.#endOfSilence) this.#setLive(true);
  }

  #setLive(isLive: boolean) {
    clearTimeout(this.#endOfSilence);
    this.#endOfSilence = isLive ? undefined : setTimeout(() => this.speakAgain(), TIME_TO_TELL);
    const region = this.#root.querySelector(this.#markup.errors);
    if (!region) return;
    writeAttribute(region, 'aria-live', isLive ? 'polite' : null);
    // Orca remembers that a region was live. Put back in its place, it is a new one.
    if (!isLive) region.parentNode!.insertBefore(region, region.nextSibling);
  }

  get #notes(): Element[] {
    const notes = this.#root.querySelectorAll(this.#markup.notes);
    return [...notes].filter(
      (note) => !note.matches(this.#markup.errors) || note.firstElementChild,
    );
  }
}
