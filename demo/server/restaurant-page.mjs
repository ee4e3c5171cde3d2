import { formatPhones } from 'phone-list-field/core';
import { layout, markup } from './html.mjs';
import { codesOf, NEIGHBOUR } from './restaurant.mjs';
import { WORDS } from './words.mjs';

function editForm(words, lang, restaurant, rejected) {
  const { name, city, nameError, phoneError } = rejected ?? restaurant;
  const text = rejected?.text ?? formatPhones(restaurant.phone, { phoneCode: codesOf(city) });
  const cities = Object.entries(words.cities).map(
    ([code, cityName]) =>
      markup`<option value="${code}" data-codes="${codesOf(code)}" ${code === city && markup`selected`}>${cityName}</option>`,
  );
  // A refused form's defaults are the refused text, so its Reset asks for the page again.
  // The element has no slot named "no-script", so that message goes when the script arrives.
  return markup`
    <form class="card" method="post" action="/restaurant?lang=${lang}">
      <label for="name">${words.name}</label>
      <input id="name" name="name" value="${name}" required ${nameError && markup`autofocus aria-invalid="true" aria-describedby="no-name"`}>
      ${nameError && markup`<p id="no-name" class="error" role="alert">${nameError}</p>`}
      <label for="city">${words.city}</label>
      <select id="city" name="city">${cities}</select>
      <label for="phone">${words.phones}</label>
      <phone-list-field phone-code="${codesOf(city)}" value="${restaurant.phone}" text-name="phone_text"
        unique ${rejected && markup`text="${text}" error="${phoneError}"`}>
        <input slot="input" id="phone" name="phone" type="tel" value="${text}" required
          ${phoneError && !nameError && markup`autofocus`}>
        ${phoneError && markup`<p slot="no-script" class="error" role="alert">${phoneError}</p>`}
        <span slot="help-text">${words.help}</span>
      </phone-list-field>
      <div class="actions">
        <button id="save" class="primary">${words.save}</button>
        <button id="reset" ${rejected ? markup`form="afresh"` : markup`type="reset"`}>${words.reset}</button>
      </div>
    </form>
    <form id="afresh" action="/restaurant" hidden><input type="hidden" name="lang" value="${lang}"></form>`;
}

export function restaurantPage({ lang, restaurant, rejected, saved }) {
  const words = WORDS[lang];
  const { name, city, phone } = restaurant;
  const otherLanguage =
    lang === 'en'
      ? markup`<a href="/restaurant?lang=ru" lang="ru">Русский</a>`
      : markup`<a href="/restaurant?lang=en" lang="en">English</a>`;
  return layout({
    lang,
    title: words.title,
    scripts: ['/dist/phone-list-field.min.js', '/restaurant.js', '/saved.js'],
    path: '/restaurant',
    pageNames: words.pages,
    links: otherLanguage,
    content: markup`
      ${saved && markup`<p class="saved" role="status">${words.saved}</p>`}
      <div class="columns">
        ${editForm(words, lang, restaurant, rejected)}
        <div>
          <section class="card" id="live" hidden>
            <h2>${words.live}</h2>
            <dl>
              <dt>${words.typed}</dt><dd id="typed"></dd>
              <dt>${words.stored}</dt><dd id="stored" data-nothing="${words.nothing}"></dd>
            </dl>
          </section>
          <section class="card">
            <h2>${words.card}</h2>
            <p><strong>${name}</strong>, ${words.cities[city]}</p>
            <phone-list value="${phone}" phone-code="${codesOf(city)}">${formatPhones(phone, { phoneCode: codesOf(city) })}</phone-list>
          </section>
        </div>
      </div>
      <p class="hint">${words.hint(formatPhones(NEIGHBOUR.phone), NEIGHBOUR.name)}</p>`,
  });
}
