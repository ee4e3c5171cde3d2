import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Phone } from '../core/index.js';
import { findLocale } from '../core/messages.js';
import { offerToUse, renderSuggestion, withCountries, type Wording } from './buttons.js';
import { countryToName, inBrackets } from './countries.js';
import { withNumbers } from './direction.js';
import type { Mending } from './mending.js';

const MOST_OFFERS = 3;

/**
 * Buttons for numbers that fit the visitor's country as well as home, and the same in words for a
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
    const home = inBrackets(countryToName(phone, plan!), language);
    return `${findLocale(language)[1].preview} ${phone.display}${home}`;
  };
  const renderOffer = (phone: Phone) => {
    const [suggestion] = phone.suggestions as [string];
    const home = html`<span dir="auto">${withNumbers(homeReading(phone))}</span>`;
    return html`<div class="suggestions"
      >${isPreviewShown ? nothing : home}${renderSuggestion(suggestion, '', wording, () => mending.take(phone, suggestion))}</div>`;
  };
  const renderWords = (phone: Phone) => {
    const [other] = withCountries(phone.suggestions!, wording) as [string];
    return html`<div class="unseen">${`${homeReading(phone)}. ${offerToUse(other, language)}`}</div>`;
  };
  return {
    buttons: repeat(offered, keyOf, renderOffer),
    spoken: repeat(offered, keyOf, renderWords),
  };
}
