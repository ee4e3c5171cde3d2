import { html, nothing, type LitElement } from 'lit';
import type { Phone } from '../core/index.js';
import type { ShownFault } from '../field/faults.js';
import type { View } from '../field/view.js';
import { isEditable, type TextBox } from '../form/box/box.js';
import { afterPress, isPointerDown, lastPressed } from '../form/pointer.js';
import { countryNamesOf } from './country-names.js';
import {
  renderMessages,
  renderSuggestions,
  withCleanup,
  withoutRepeats,
  type Row,
} from './errors.js';
import type { Mending } from './mending.js';
import { renderOtherReadings } from './other-readings.js';
import { Preview } from './preview.js';
import { wordsOf, type Wording } from './words.js';

type Host = LitElement & { hidePreview: boolean };

const SEVERAL = 2;

function errorRows(view: View, faults: ShownFault[]): Row[] {
  // Entries that are not on show yet do not count, since nothing new comes while a person types.
  const [shown, all] = [faults, view.state.faults].map(
    (list) => list.filter(({ place }) => place).length,
  ) as [number, number];
  const cleanup = shown > 0 && shown >= Math.min(all, SEVERAL) && view.cleanup;
  return cleanup
    ? withCleanup(faults, cleanup, view.options.messages, view.setup.options)
    : withoutRepeats(faults);
}

/** Under `hide-errors` the only message is the page's. The field's own rows keep just their buttons. */
function rowsOfPage(view: View): Row[] {
  const faults = view.shownFaults;
  const own = errorRows(
    view,
    faults.filter(({ place }) => place),
  );
  return [...faults.filter(({ place }) => !place), ...own.map((row) => ({ ...row, message: '' }))];
}

/** What the field's template puts under the box. */
interface Pieces {
  messages: unknown;
  suggestions: unknown;
  preview: { isShown: boolean; content: unknown };
  notices: unknown;
}

/** What stands under the box: errors, the preview and offers. */
export class Feedback {
  #host: Host;
  #mending: Mending;
  #preview: Preview;
  #last?: { view: View; pieces: Pieces };

  constructor(host: Host, mending: Mending) {
    this.#host = host;
    this.#mending = mending;
    this.#preview = new Preview(host, mending);
  }

  /** While a pointer is down it stays as it was, so that the click is not lost. */
  render(view: View, input: TextBox): Pieces {
    if (isPointerDown() && this.#mayStay(view)) afterPress(() => this.#host.requestUpdate());
    else this.#last = { view, pieces: this.#renderAnew(view, input) };
    return this.#last!.pieces;
  }

  /** It cannot stay if what it is about has changed. */
  #mayStay({ state, stored, options }: View): boolean {
    const last = this.#last?.view;
    if (options.error !== last?.options.error) return false;
    // Data may format stored text anew. A button of ours would then act on the wrong stretch of it.
    const isSameStored = stored !== undefined && stored === last.stored && !lastPressed(this.#host);
    return state.text === last.state.text || isSameStored;
  }

  #renderAnew(view: View, input: TextBox): Pieces {
    const { language } = view;
    const mending = this.#mending;
    const nameOf = (country: string) => countryNamesOf(this.#host, language).of(country);
    const wording = { language, plan: view.setup.rules?.plan, nameOf };
    const rows = view.options.hidesErrors ? rowsOfPage(view) : errorRows(view, view.shownFaults);
    const suggestions = renderSuggestions(rows, wording, mending);
    const phones = view.finishedPhones(input.selectionEnd ?? undefined);
    // The cleanup lists its own numbers, and the preview would show only some of them.
    const isWanted =
      (!this.#host.hidePreview || view.hidesCountry) && !rows.some(({ cleanup }) => cleanup);
    const preview = this.#preview.render(view, input, phones, isWanted, wording);
    const offered = isEditable(input) ? phones : [];
    const notices = view.country
      ? this.#renderNotices(view, offered, preview.isShown, wording)
      : nothing;
    return { messages: renderMessages(rows, mending), suggestions, preview, notices };
  }

  /** That a submit waits, and what `phones` would be in another country. */
  #renderNotices({ state }: View, phones: Phone[], isPreviewShown: boolean, wording: Wording) {
    const offers = renderOtherReadings(phones, isPreviewShown, wording, this.#mending);
    const waiting = state.isSubmitWaiting
      ? html`<p dir="auto">${wordsOf('waiting', wording.language)}</p>`
      : nothing;
    return html`<div id="notices"><div aria-live="polite">${waiting}${offers.spoken}</div>${offers.buttons}</div>`;
  }
}
