import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Phone } from '../core/index.js';
import { findLocale } from '../core/messages.js';
import { offerToUse, renderSuggestion, withCountries } from './buttons.js';
import { inBrackets } from './countries.js';
import { withNumbers } from './direction.js';
import type { Mending } from './mending.js';
import { wordsOf, type Wording } from './words.js';

const MOST_OFFERS = 3;

/**
 * Buttons for numbers that fit another country as well as home, and the same in words for a
 * live region, where Orca with Firefox passes over a button.
 */
export function renderOtherReadings(
  phones: Phone[],
  isPreviewShown: boolean,
  wording: Wording,
  mending: Mending,
): { buttons: unknown; spoken: unknown } {
  const { plan, language } = wording;
  const offered = phones.filter(({ suggestions }) => suggestions).slice(0, MOST_OFFERS);
  const keyOf = ({ stored }: Phone) => stored + language;
  const homeReading = (phone: Phone) => {
    const home = inBrackets(plan!.country, wording);
    return `${findLocale(language)[1].preview} ${phone.display}${home}`;
  };
  const renderOffer = (phone: Phone) => {
    const home = html`<span dir="auto">${withNumbers(homeReading(phone))}</span>`;
    // The number is valid, so a person who tabs on expects the next control.
    const buttons = phone.suggestions!.map((suggestion) =>
      renderSuggestion(suggestion, '', wording, () => mending.take(phone, suggestion), false),
    );
    return html`<div class="suggestions">${isPreviewShown ? nothing : home}${buttons}</div>`;
  };
  const renderWords = (phone: Phone) => {
    const others = withCountries(phone.suggestions!, wording).map((other) =>
      offerToUse(other, language),
    );
    const sentences = [homeReading(phone), ...others, wordsOf('reachOffer', language)];
    return html`<div class="unseen">${sentences.join('. ')}</div>`;
  };
  return {
    buttons: repeat(offered, keyOf, renderOffer),
    spoken: repeat(offered, keyOf, renderWords),
  };
}
