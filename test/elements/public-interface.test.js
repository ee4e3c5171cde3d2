import { expect, fixture } from '@open-wc/testing';
import * as core from '../../src/core/index.ts';
import * as elements from '../../src/elements/index.ts';
import '../../src/international/index.ts';
import en from '../../src/locales/en.ts';
import { press, settle, type } from '../support/person.js';

// Programs depend on every name here. Add to these lists; never take from them.
const CORE = 'describeProblem formatPhones parsePhones phoneListSchema registerLocale';
const ELEMENTS = 'PhoneList PhoneListField';
const CODES = `ambiguous extension input-too-long invalid-characters missing-area-code no-such-number
  required spreadsheet too-few too-long too-many too-short unsupported-country wrong-type`;
const FIELD_ATTRIBUTES = `aria-describedby aria-invalid aria-label aria-labelledby autocomplete chosen-country countries country
  country-name country-names country-picker country-search
  defaultvalue disabled display drop-remarks enterkeyhint error exclude-countries extensions help-text hide-errors hide-preview id inputmode label lang
  lenient max-count min-count multiline name phone-code placeholder prefer-own-errors preferred-countries readonly required text text-name types
  unique value visitor-country`;
const FIELD_MEMBERS = `autocomplete changed checkValidity chosenCountry countries country countryName
  countryNames countrySearch excludeCountries preferredCountries
  countryPicker visitorCountry defaultValue disabled display
  dropRemarks multiline   error extensions focus form helpText hideErrors hidePreview label labels lenient maxCount messages minCount
  name phoneCode phones placeholder problems readOnly reportValidity required select
  selectionDirection selectionEnd selectionStart setCustomValidity setSelectionRange text textName
  types unique updateComplete validationMessage validators validity value willValidate`;
const PARTS = 'calling-code country error flag help input label number preview suggestion';
const CUSTOM_PROPERTIES = 'accent-color background border-color error-color radius';

const expectNames = (actual, names) => expect([...actual].sort()).to.eql(names.split(/\s+/));
const { PhoneList, PhoneListField } = elements;

describe('the public interface', () => {
  it('has these exports, and only the main entry defines the tags', async () => {
    expectNames(Object.keys(core), CORE);
    expectNames(Object.keys(elements), ELEMENTS);
    expect(customElements.get('phone-list-field')).to.equal(undefined);
    expectNames(Object.keys(await import('../../src/index.ts')), `${ELEMENTS} ${CORE}`);
    await import('../../src/index.ts?again');
    expect(['phone-list', 'phone-list-field'].map((tag) => customElements.get(tag))).to.eql([
      PhoneList,
      PhoneListField,
    ]);
  });

  it('has these problem codes', () => expectNames(Object.keys(en.problems), CODES));

  it('has these attributes', () => {
    expectNames(PhoneListField.observedAttributes, FIELD_ATTRIBUTES);
    expectNames(PhoneList.observedAttributes, 'country display no-links phone-code value');
  });

  it('has these members', () => {
    expect(FIELD_MEMBERS.split(/\s+/).filter((name) => !(name in PhoneListField.prototype))).to.eql(
      [],
    );
  });

  async function inForm(markup) {
    await import('../../src/index.ts');
    const form = await fixture(`<form>${markup}<input></form>`);
    return { form, element: form.firstElementChild };
  }

  const valuesOf = (attribute, { shadowRoot }) =>
    new Set(
      [...shadowRoot.querySelectorAll(`[${attribute}]`)].map((one) => one.getAttribute(attribute)),
    );

  it('has these parts, slots and custom properties', async () => {
    const { element: field } = await inForm(
      '<phone-list-field country="GB" country-picker text="07400123456, 020 7946 0958/59"></phone-list-field>',
    );
    field.reportValidity();
    await settle();
    expectNames(valuesOf('part', field), PARTS);
    expectNames(valuesOf('name', field), 'help-text input label');
    expectNames(
      PhoneListField.styles.cssText.match(/(?<=--phone-list-)[-a-z]+/g),
      CUSTOM_PROPERTIES,
    );

    const { element: list } = await inForm('<phone-list value="79081271669"></phone-list>');
    await list.updateComplete;
    expectNames(valuesOf('part', list), 'number');
  });

  it('has these events, which travel as an input’s do', async () => {
    const { form, element: field } = await inForm('<phone-list-field></phone-list-field>');
    const heard = {};
    for (const name of ['input', 'change', 'invalid', 'select']) {
      const note = ({ target, bubbles, composed, cancelable }) =>
        (heard[name] = { isOnField: target === field, bubbles, composed, cancelable });
      form.addEventListener(name, note, true);
    }
    field.focus();
    await type('12');
    field.select();
    await settle();
    await press('Tab');
    field.checkValidity();
    expect(heard).to.eql({
      input: { isOnField: true, bubbles: true, composed: true, cancelable: false },
      change: { isOnField: true, bubbles: true, composed: false, cancelable: false },
      select: { isOnField: true, bubbles: true, composed: false, cancelable: false },
      invalid: { isOnField: true, bubbles: false, composed: false, cancelable: true },
    });
  });
});
