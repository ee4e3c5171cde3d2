import { layout, markup } from './html.mjs';
import { htmlToCopy, sampleButtons, storedText } from './parts.mjs';

const SCRIPT = '/dist/phone-list-field.auto.min.js';
const FIELD = '<phone-list-field name="phone" label="Phones" country="GB"></phone-list-field>';

/** The first is in the box when the page opens. */
const SAMPLES = {
  'A list': '02079460958; 07400-123456',
  Endings: '020 7946 0958/59',
  'A foreign number': '0033 1 23 45 67 89',
  'A mail signature': 'Sales, Example Ltd\nOffice: 020 7946 0958\nMobile: 07400 123456',
};

export const frontPage = () =>
  layout({
    lang: 'en',
    title: 'One box for several phone numbers',
    modules: [SCRIPT, '/front.js'],
    path: '/',
    content: markup`
      <p class="lead">People write their numbers however they like, and your form gets them in one
        format. Where text can mean two things, the field asks.</p>
      <div class="columns">
        <section class="card">
          ${sampleButtons(SAMPLES)}
          <phone-list-field name="phone" label="Phones" country="GB" text="${Object.values(SAMPLES)[0]}"></phone-list-field>
          ${storedText}
        </section>
        ${htmlToCopy(`<script type="module" src="${SCRIPT.slice(1)}"></script>\n${FIELD}`)}
      </div>`,
  });
