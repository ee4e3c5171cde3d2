/** Makes the elements fetch the countries and languages that a page names. */
import { hasLocale } from '../core/messages.js';
import { suppliers, type Status, type Supplier } from '../elements/supply.js';
import { asOwnCall } from '../form/faults/refusals.js';
import { isCountry } from '../international/library.js';
import { register } from '../registry.js';
import { LANGUAGES, REGIONS } from './files.js';
import { Loader } from './loader.js';

const heldSubmits = new Map<HTMLFormElement, HTMLElement | null>();

const loader = new Loader(() => {
  // The fields read their text again, and may then ask for more.
  register(suppliers, 'auto', supplier);
  if (!loader.isBusy) submitHeld();
});

function submitHeld() {
  for (const [form, button] of [...heldSubmits]) {
    heldSubmits.delete(form);
    const submitter = (button as HTMLButtonElement | null)?.form === form ? button : null;
    const submit = () => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    if (form.isConnected) asOwnCall({ kind: 'submit', subject: form }, submit);
  }
}

function fetchCountry(name: string): Status {
  const region = name.toUpperCase();
  const hasFile = Object.values(REGIONS).some((regions) => regions.includes(region));
  return !hasFile || isCountry(region)
    ? 'ready'
    : loader.need(`countries/${name.toLowerCase()}.min.js`);
}

/** The closest language there is. Where it fails, English will do. */
function fetchLanguage(requested: string): Status {
  for (const parts = requested.toLowerCase().split(/[-_]/); parts.length; parts.pop()) {
    const tag = parts.join('-');
    if (hasLocale(tag)) break;
    const file = LANGUAGES.get(tag);
    if (file) return loader.need(`locales/${file}.min.js`) === 'loading' ? 'loading' : 'ready';
  }
  return 'ready';
}

const supplier: Supplier = {
  regions: REGIONS,

  fetchFor({ country, countries = [], siteCountry, locale = '' }) {
    // The site's country only suggests while another is picked, so nothing waits for it.
    if (siteCountry) fetchCountry(siteCountry);
    const regions = country ? [country, ...countries] : [];
    const statuses = [...regions.map(fetchCountry), fetchLanguage(locale)];
    return (['loading', 'failed'] as const).find((one) => statuses.includes(one)) ?? 'ready';
  },

  fetchEveryCountry: () => loader.need('countries/world.min.js'),

  hold(submit) {
    const form = submit.target as HTMLFormElement;
    submit.preventDefault();
    submit.stopImmediatePropagation();
    heldSubmits.set(form, submit.submitter);
    form.addEventListener('reset', () => heldSubmits.delete(form), { once: true });
  },
};

register(suppliers, 'auto', supplier);
addEventListener('online', () => loader.retry());
