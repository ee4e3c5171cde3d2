// What the front page and the playground share. public/parts.js brings it to life.
import { markup } from './html.mjs';

/** They stand above the field, where its errors cannot move them. */
export const sampleButtons = (samples) => markup`
  <div class="examples" role="group" aria-labelledby="try">
    <span id="try">Try:</span>
    ${Object.entries(samples).map(([name, text]) => markup`<button value="${text}">${name}</button>`)}
  </div>`;

export const storedText = markup`
  <dl><dt>Would be stored</dt><dd id="stored" data-nothing="Nothing, until the text is mended"></dd></dl>`;

export const htmlToCopy = (html = '') => markup`
  <section class="card">
    <h2>HTML</h2>
    <pre id="html">${html}</pre>
    <div class="actions"><button id="copy">Copy</button><span id="copied" role="status"></span></div>
  </section>`;
