import { readdirSync } from 'node:fs';
import { getCountries } from 'libphonenumber-js/max';
import { layout, markup } from './html.mjs';
import { htmlToCopy, sampleButtons, storedText } from './parts.mjs';

const SWITCHES = [
  'country-picker',
  'country-search',
  'multiline',
  'drop-remarks',
  'extensions',
  'unique',
  'lenient',
  'required',
  'hide-preview',
  'hide-errors',
  'disabled',
];

/** The first is in the box when the page opens. All are British. */
const EXAMPLES = {
  'A list': '02079460958; 07400 123456',
  Endings: '020 7946 0958/59',
  'A remark': '020 7946 0958 (front desk)',
  'A pasted column': '020 7946 0958\n0161 496 0123\n07400-123456\n',
  'A mail signature':
    'Best regards,\nSales, Example Ltd\nOffice: 020 7946 0958\nMobile: 07400 123456\nsales@example.com\nwww.example.com',
  'A foreign number': '0033 1 23 45 67 89',
};

const optInLanguages = () =>
  readdirSync(new URL('../../dist/locales', import.meta.url))
    .filter((file) => file.endsWith('.min.js'))
    .map((file) => file.split('.')[0]);

function options(codes, type, selected) {
  const names = new Intl.DisplayNames('en', { type });
  return codes
    .toSorted((a, b) => names.of(a).localeCompare(names.of(b)))
    .map(
      (code) =>
        markup`<option value="${code}" ${code === selected && markup`selected`}>${names.of(code)}</option>`,
    );
}

const textOption = (name, placeholder, type = 'text') =>
  markup`<label>${name}<input name="${name}" type="${type}" placeholder="${placeholder}"></label>`;

export function playgroundPage() {
  const languages = optInLanguages();
  return layout({
    lang: 'en',
    title: 'Playground',
    modules: ['/dist/phone-list-field.auto.min.js', '/playground.js'],
    path: '/playground',
    content: markup`
      <div class="columns">
        <div>
          <section class="card">
            ${sampleButtons(EXAMPLES)}
            <phone-list-field name="phone" label="Phones" placeholder="{example}"></phone-list-field>
            <p id="mistakes" class="error" role="status"></p>
            ${storedText}
          </section>
          ${htmlToCopy()}
        </div>
        <form class="card options" id="options" aria-label="Options">
          <label class="wide">country<select name="country">
            <option value="">None (eleven digits)</option>${options(getCountries(), 'region', 'GB')}
          </select></label>
          <label>lang<select name="lang">${options(['en', 'ru', ...languages], 'language', 'en')}</select></label>
          ${textOption('phone-code', '4420')}
          ${textOption('countries', 'GB IE')}
          ${textOption('exclude-countries', 'US CA')}
          ${textOption('preferred-countries', 'IE FR')}
          ${textOption('visitor-country', 'FR')}
          ${textOption('country-names', '{"GB": "Britain"}')}
          ${textOption('types', 'mobile')}
          <label class="wide">display<select name="display">
            <option value="">national</option><option>international</option>
          </select></label>
          ${textOption('min-count', '', 'number')}
          ${textOption('max-count', '', 'number')}
          ${SWITCHES.map(
            (name) =>
              markup`<label class="switch"><input type="checkbox" role="switch" name="${name}" value="">${name}</label>`,
          )}
        </form>
      </div>`,
  });
}
