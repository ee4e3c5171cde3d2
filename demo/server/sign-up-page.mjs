import { isSupportedCountry } from 'libphonenumber-js';
import 'phone-list-field/international';
import { describeProblem, formatPhones, parsePhones } from 'phone-list-field/core';
import { layout, markup } from './html.mjs';

const SITE = 'GB';
const RULES = { types: ['mobile'], maxCount: 1 };

/** Where to pretend to be from, and a mobile as people write it there. */
const VISITORS = {
  FR: ['France', '06 12 34 56 78'],
  DE: ['Germany', '0171 2345678'],
  US: ['United States', '(201) 555-0123'],
  IN: ['India', '81234 56789'],
  BR: ['Brazil', '(11) 96123-4567'],
};

function countryOf(form) {
  const chosen = form.get('phone_country');
  return isSupportedCountry(chosen ?? '') ? chosen : SITE;
}

/** Without the script the text comes as it was typed, and no country with it. */
function check(form, visitorCountry) {
  const text = form.get('phone') ?? '';
  const { value, phones, problems } = parsePhones(text, {
    ...RULES,
    country: countryOf(form),
    visitorCountry,
  });
  // The element has offered any other reading already. Without it, the server must ask.
  const [other] = (!form.has('phone_country') && phones[0]?.suggestions) || [];
  if (value && !other) return { stored: value };
  const error = value
    ? `That number fits two countries. Write it as ${other} or as ${formatPhones(value, { country: SITE, display: 'international' })}.`
    : problems.map((problem) => describeProblem(problem)).join(' ');
  return { error: error || 'Enter a phone number.', text: form.get('phone_text') ?? text };
}

function visitorLinks(from) {
  const link = (href, name, isCurrent) =>
    markup`<li><a href="${href}" aria-current="${`${isCurrent}`}">${name}</a></li>`;
  return markup`<ul class="visitors">
    ${link('/sign-up', 'Your own time zone', !from)}
    ${Object.entries(VISITORS).map(([region, [name]]) => link(`/sign-up?from=${region}`, name, region === from))}
  </ul>`;
}

/** `form` is what was posted, if anything was. */
export function signUpPage(visitor, form) {
  const from = Object.hasOwn(VISITORS, visitor) ? visitor : '';
  const { stored, error, text } = form ? check(form, from) : {};
  const rejected =
    error && markup`error="${error}" text="${text}" chosen-country="${form.get('phone_country')}"`;
  return layout({
    lang: 'en',
    title: 'Sign up',
    scripts: ['/saved.js'],
    modules: ['/dist/phone-list-field.auto.min.js'],
    path: '/sign-up',
    content: markup`
      ${stored && markup`<p class="saved" role="status">Stored as ${stored}</p>`}
      <div class="columns">
        <form class="card" method="post">
          <label for="phone">Mobile number</label>
          <phone-list-field country="${SITE}" country-picker types="mobile" max-count="1" placeholder="{example}"
            visitor-country="${from}" text-name="phone_text" country-name="phone_country" ${rejected}>
            <input slot="input" id="phone" name="phone" type="tel" autocomplete="tel" value="${text}" required
              ${error && markup`autofocus`}>
            <span slot="no-script">A number without + is taken as British (+44).</span>
            ${error && markup`<span slot="no-script" class="error" role="alert">${error}</span>`}
          </phone-list-field>
          <div class="actions"><button class="primary" id="save">Sign up</button></div>
        </form>
        <section class="card">
          <h2>Try it as a visitor from</h2>
          ${visitorLinks(from)}
          <p class="hint">This site is British. ${from ? `Write ${VISITORS[from][1]}, as people do there.` : 'The list starts on the country of your time zone.'}</p>
        </section>
      </div>`,
  });
}
