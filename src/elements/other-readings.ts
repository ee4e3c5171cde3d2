import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Phone } from '../core/index.js';
import { findLocale } from '../core/messages.js';
import { renderSuggestion, type Wording } from './buttons.js';
import { countryToName, inBrackets } from './countries.js';
import { withNumbers } from './direction.js';
import type { Mending } from './mending.js';

const MOST_OFFERS = 3;

/**
 * Buttons for numbers that fit the visitor's country as well as home. They go in a live region,
 * and repeat the home reading for whoever cannot see the preview.
 */
export function renderOtherReadings(
  phones: Phone[],
  isPreviewShown: boolean,
  wording: Wording,
  mending: Mending,
): unknown {
  const { plan, language } = wording;
  const offered = phones.filter(({ suggestions }) => suggestions).slice(0, MOST_OFFERS);
  const renderOffer = (phone: Phone) => {
    const [suggestion] = phone.suggestions as [string];
    const home = inBrackets(countryToName(phone, plan!), language);
    const reading = `${findLocale(language)[1].preview} ${phone.display}${home}`;
    return html`<div class="suggestions"
      ><span class=${isPreviewShown ? 'unseen' : ''} dir="auto">${withNumbers(reading)}</span
      >${renderSuggestion(suggestion, '', wording, () => mending.take(phone, suggestion))}</div>`;
  };
  return repeat(offered, ({ stored }) => stored + language, renderOffer);
}
