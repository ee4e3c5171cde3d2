import type { PhoneOptions, PhoneType } from '../core/index.js';
import { attribute, BOOLEAN, COUNT, LIST, STRING, TEXTS } from '../form/attributes.js';
import { reflect } from '../form/hooks.js';
import { InputLike } from '../form/input-like.js';

/** The properties of `<phone-list-field>` that live in its attributes. */
export abstract class FieldAttributes extends InputLike {
  /** @internal */
  static override get observedAttributes(): string[] {
    const naming = ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'];
    const defaults = ['value', 'defaultvalue', 'text', 'chosen-country'];
    return [
      ...super.observedAttributes,
      ...defaults,
      ...naming,
      'aria-invalid',
      'lang',
      'inputmode',
      'enterkeyhint',
    ];
  }

  /** Also submits the verbatim text, under this name. `{name}` stands for `name`. @attr text-name */
  @attribute('text-name', STRING) declare textName: string;
  /** A server's message: shown at once, gone at the first edit. It never blocks a submit. @attr error */
  @attribute('error', STRING, 'error') declare error: string;
  /** The box is a textarea that grows with its text. @attr multiline */
  @attribute('multiline', BOOLEAN) declare multiline: boolean;
  /** Country code plus city code. Completes local numbers. @attr phone-code */
  @attribute('phone-code', STRING, 'options') declare phoneCode: string;
  /** A region code. Needs the international plan. @attr country */
  @attribute('country', STRING, 'options') declare country: string;
  /** The visitor's region, in place of the guess from their time zone, or `none`. @attr visitor-country */
  @attribute('visitor-country', STRING, 'options') declare visitorCountry: string;
  /** With `country`: a list of countries at the start of the box. @attr country-picker */
  @attribute('country-picker', BOOLEAN, 'options') declare countryPicker: boolean;
  /** With `country-picker`: the list is a popover with a search box. @attr country-search */
  @attribute('country-search', BOOLEAN, 'looks') declare countrySearch: boolean;
  /** The regions that lead the picker's list: an array, or text with spaces. @attr preferred-countries */
  @attribute('preferred-countries', LIST) declare preferredCountries: readonly string[] | string;
  /** The site's own names for countries, by region: an object, or its JSON. @attr country-names */
  @attribute('country-names', TEXTS, 'looks') declare countryNames:
    Readonly<Record<string, string>> | string;
  /** Also submits the chosen region, under this name. `{name}` stands for `name`. @attr country-name */
  @attribute('country-name', STRING) declare countryName: string;
  /** The regions that numbers may be from: an array, or text with spaces. @attr countries */
  @attribute('countries', LIST, 'options') declare countries: readonly string[] | string;
  /** The regions that numbers may not be from: an array, or text with spaces. @attr exclude-countries */
  @attribute('exclude-countries', LIST, 'options') declare excludeCountries:
    readonly string[] | string;
  /** The kinds that numbers may be of: an array, or text with spaces. @attr types */
  @attribute('types', LIST, 'options') declare types: readonly PhoneType[] | string;
  /** With `country`: `international` shows home numbers with their country code too. @attr display */
  @attribute('display', STRING, 'options') declare display: NonNullable<PhoneOptions['display']>;
  /** Checks length only. @attr lenient */
  @attribute('lenient', BOOLEAN, 'options') declare lenient: boolean;
  /** Accepts extensions. @attr extensions */
  @attribute('extensions', BOOLEAN, 'options') declare extensions: boolean;
  /** Keeps only the first of equal numbers. @attr unique */
  @attribute('unique', BOOLEAN, 'options') declare unique: boolean;
  /** Reads an entry whose only fault is words as its numbers. @attr drop-remarks */
  @attribute('drop-remarks', BOOLEAN, 'options') declare dropRemarks: boolean;
  /** The fewest numbers in a list that is not empty. @attr min-count */
  @attribute('min-count', COUNT, 'options') declare minCount: number | undefined;
  /** The most numbers. @attr max-count */
  @attribute('max-count', COUNT, 'options') declare maxCount: number | undefined;
  /** The label above the box. @attr label */
  @attribute('label', STRING, 'looks') declare label: string;
  /** A hint under the box. @attr help-text */
  @attribute('help-text', STRING, 'looks') declare helpText: string;
  /** Where the field has errors for the text, they show in place of `error`. @attr prefer-own-errors */
  @attribute('prefer-own-errors', BOOLEAN) declare preferOwnErrors: boolean;
  /** The page shows the errors, as a form library does. The field only suggests. @attr hide-errors */
  @attribute('hide-errors', BOOLEAN) declare hideErrors: boolean;
  /** Hides the line that shows how the text was read. @attr hide-preview */
  @attribute('hide-preview', BOOLEAN, 'looks') declare hidePreview: boolean;

  /** The `value` attribute. React writes `defaultvalue` instead, until the element is defined. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? this.getAttribute('defaultvalue') ?? '';
  }

  set defaultValue(value: string | null | undefined) {
    this[reflect]('value', value == null ? null : `${value}`);
  }
}
