import fc from 'fast-check';
import * as any from './generators.js';

function expectEqual(actual, expected, context) {
  if (actual !== expected)
    throw new Error(`${JSON.stringify(context)}: ${actual}, not ${expected}`);
}

const listOf = (item) => fc.array(item, { minLength: 1, maxLength: 4 });
const storedOf = (numbers) => numbers.map(({ stored }) => stored).join(' ');
const extension = fc.oneof(
  fc.constant(''),
  any.digits(3).map((digits) => `;ext=${digits}`),
);

/** "883512 479397" is a damaged 83512 479397, and also a perfect list of two local numbers. */
const looksLikeTwoLocals = (text) =>
  /^(.+) \1$/.test(text.replace(/\d/g, '0').replace(/\D+/g, ' '));

/** Each plan gives options, with the stored numbers and the spellings that go with them. */
const PLANS = {
  default: fc.constant({ options: {}, stored: any.storedEleven, spelled: any.spelledZoneSeven }),
  international: any.country.map((country) => ({
    options: { country },
    stored: fc
      .oneof(any.numberOf(country), any.country.chain(any.numberOf))
      .map(({ number }) => number),
    spelled: any.spelledIn(country),
  })),
};

/** The laws of docs/numbers.md as properties. The tests run them briefly, the fuzz run at length. */
export function lawsOf({ parsePhones, formatPhones }, planName) {
  const law = (inputs, check) =>
    fc.property(
      PLANS[planName].chain((plan) =>
        fc.record({ options: fc.constant(plan.options), ...inputs(plan) }),
      ),
      (given) => void check(given),
    );
  const textAndCode = () => ({
    text: any.anyText,
    phoneCode: any.phoneCode,
    extensions: fc.boolean(),
    lenient: fc.boolean(),
  });

  return {
    'stored text reads as itself, and so does its shown form under any phone-code': law(
      ({ stored }) => ({
        numbers: listOf(fc.tuple(stored, extension)),
        phoneCode: any.phoneCode,
        locale: fc.constantFrom('en', 'ru'),
      }),
      ({ options, numbers, ...rest }) => {
        const all = { ...options, ...rest, extensions: true };
        const stored = numbers.map((parts) => parts.join('')).join(' ');
        for (const text of [stored, formatPhones(stored, all)]) {
          expectEqual(parsePhones(text, all).value, stored, [text, all]);
        }
      },
    ),

    'any text is read or refused, and what is read reads back': law(
      textAndCode,
      ({ options, text, ...rest }) => {
        const all = { ...options, ...rest };
        const { value, problems } = parsePhones(text, all);
        expectEqual(typeof formatPhones(text, all), 'string', text);
        expectEqual(value === null, problems.length > 0, text);
        for (const problem of problems)
          expectEqual(problem.text, text.slice(problem.start, problem.end), text);
        if (value)
          expectEqual(parsePhones(formatPhones(value, all), all).value, value, [text, all]);
      },
    ),

    'every digit is in one number or one problem': law(
      textAndCode,
      ({ options, text, ...rest }) => {
        const { phones, problems } = parsePhones(text, { ...options, ...rest });
        for (const { index } of text.matchAll(/\p{Nd}/gu)) {
          const holders = [...phones, ...problems].filter(
            ({ start, end }) => start <= index && index < end,
          );
          expectEqual(holders.length, 1, [text, index]);
        }
        // Elsewhere the library knows prefixes that stand inside a number, such as Argentina's 15.
        for (const { start, end, uri } of options.country ? [] : phones) {
          const typed = text.slice(start, end);
          if (/[^ -~]/.test(typed)) continue;
          // The typed digits end the number, but for a prefix and a spreadsheet's ".0".
          const rest = typed
            .replace(/\.0(?!\d)/g, 'z')
            .replace(/[^\dz]/g, '')
            .replace(/^8(10)?/, (prefix) => (prefix === '8' ? '' : '(10)?'))
            .replaceAll('z', '0?');
          expectEqual(new RegExp(`${rest}$`).test(uri.replace(/\D/g, '')), true, [text, uri]);
        }
      },
    ),

    'ordinary spellings give the right list': law(
      ({ spelled }) => ({
        numbers: listOf(spelled.filter(({ plain }) => !looksLikeTwoLocals(plain))),
        separator: any.separator,
      }),
      ({ options, numbers, separator }) => {
        const text = numbers.map(({ plain, dress }) => dress(plain)).join(separator);
        expectEqual(parsePhones(text, options).value, storedOf(numbers), [text, options]);
      },
    ),

    'spaces alone give the right list or a problem': law(
      ({ spelled }) => ({ numbers: listOf(spelled), phoneCode: any.phoneCode }),
      ({ options, numbers, phoneCode }) => {
        const text = numbers.map(({ plain }) => plain).join(' ');
        const { value } = parsePhones(text, { ...options, phoneCode });
        expectEqual(value ?? storedOf(numbers), storedOf(numbers), [text, options, phoneCode]);
      },
    ),

    'a dropped or doubled digit is a problem, unless it leaves a whole number': law(
      ({ spelled, options }) => ({
        numbers: listOf(spelled),
        // Where lengths vary, a damaged number and its neighbour can add up to a whole one.
        separator: options.country ? any.separator : fc.oneof(any.separator, fc.constant(' ')),
        victim: fc.nat(),
        slip: any.slip,
        phoneCode: any.phoneCode,
      }),
      ({ options, numbers, separator, victim, slip, phoneCode }) => {
        // With spaces alone and a phone-code, the wreck can now and then be cut into whole numbers.
        const all = separator === ' ' ? options : { ...options, phoneCode };
        const texts = numbers.map(({ plain }) => plain);
        const at = victim % texts.length;
        texts[at] = slip(texts[at]);
        // After a landline, a local number is a whole one too.
        const upToDamage = parsePhones(texts.slice(0, at + 1).join(', '), all);
        if (upToDamage.value && upToDamage.phones.length === at + 1) return;
        if (looksLikeTwoLocals(texts[at])) return;
        const text = texts.join(separator);
        expectEqual(parsePhones(text, all).value ?? storedOf(numbers), storedOf(numbers), [
          text,
          all,
        ]);
      },
    ),
  };
}

export const PLAN_NAMES = Object.keys(PLANS);
