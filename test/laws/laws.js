import fc from 'fast-check';
import * as any from './generators.js';
import { isWholeNumber, numbersShownIn, mayBeAtHome, mayBeOfItsCountry } from './judge.js';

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

/** "7172843 010" is as well a local number and an extension, "8052" a room, "22.07.1983" a date.
 * "87172 123456" may be in Kazakhstan or in Russia. */
const isPlain = ({ plain }) =>
  !looksLikeTwoLocals(plain) &&
  !/^87\d{3}\D/.test(plain) &&
  !/^\d{6,7}\D\d{3}$/.test(plain) &&
  /(\d\D*){5}/.test(plain) &&
  !/^\d\d([-.])\d\d\1(19|20)\d\d$/.test(plain);

export const DAMAGE_LAW =
  'a dropped or doubled digit is a problem, unless it leaves a whole number';

export const LOST_DIGIT_LAW = 'no number is offered for one that has lost a digit';
export const DOUBLED_DIGIT_LAW = 'no other number is offered for one with a doubled digit';
export const NEIGHBOUR_LAW = 'taking a suggestion keeps every other whole number';
export const SIGNATURE_LAW = 'a signature gives its phone numbers or a question, and nothing else';
export const REPEAT_LAW = 'no suggestion holds a number twice';

/** Countries whose numbers have few lengths, each with a city's `phoneCode`. */
const CITIES = { US: '1212', FR: '331', GB: '4420', AU: '612', TR: '90212', JP: '813' };
const USUAL = {
  default: fc.record({
    number: any.usualZoneSeven,
    options: fc.constantFrom({}, { phoneCode: '7495' }, { phoneCode: '73512' }),
  }),
  international: fc.constantFrom(...Object.keys(CITIES)).chain((country) =>
    fc.record({
      number: any.usualIn(country),
      options: fc.constantFrom({ country }, { country, phoneCode: CITIES[country] }),
    }),
  ),
};

/** A law that asserts in fewer of its runs than this could hardly fail. */
const RAREST_SHARE = 0.02;

/** An open bracket makes a remark of whatever comes before the next closing one. */
const closesItsBrackets = (text) => !/\p{Ps}/u.test(text.replace(/\([^(),;]*\)/g, ''));

const take = (text, { start, end }, suggestion) =>
  text.slice(0, start) + suggestion + text.slice(end);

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
  /** `check` states the law itself with `holds`, and the runs that get that far are counted. */
  function law(inputs, check) {
    const counts = { runs: 0, asserted: 0 };
    const given = PLANS[planName].chain((plan) =>
      fc.record({ options: fc.constant(plan.options), ...inputs(plan) }),
    );
    const property = fc.property(given, (values) => {
      let hasAsserted = false;
      check(values, (...sides) => ((hasAsserted = true), expectEqual(...sides)));
      counts.runs++;
      counts.asserted += hasAsserted;
    });
    return { property, isRare: () => counts.asserted < counts.runs * RAREST_SHARE, counts };
  }
  /** Forbids every number on offer but the right one, and that too if a digit was lost. */
  const slipLaw = (copies) =>
    law(
      () => ({ usual: USUAL[planName], place: fc.nat() }),
      ({ usual: { number, options }, place }, holds) => {
        const places = [...number.national.matchAll(/\d/g)];
        const { 0: digit, index } = places[place % places.length];
        const { prefix, national, stored } = number;
        const text =
          prefix + national.slice(0, index) + digit.repeat(copies) + national.slice(index + 1);
        // Without its 9, a mobile in one of the rarer groupings is as well a local number and a tail.
        if (!copies && index <= 1 && /^\(?9..\D+..\D/.test(national)) return;
        // A former form of a number can be just like a slip, and is offered on purpose.
        if (/^\D*([78]\D+)?(095|[348]\d\d2\D+(\d\D*){7}$)/.test(text)) return;
        const offered = parsePhones(text, options).problems.flatMap(({ suggestions = [] }) =>
          suggestions.flatMap((suggestion) => numbersShownIn(suggestion, options)),
        );
        holds(offered.filter((one) => !copies || one !== stored).join(), '', [text, options]);
      },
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
      ({ options, numbers, ...rest }, holds) => {
        const all = { ...options, ...rest, extensions: true };
        const stored = numbers.map((parts) => parts.join('')).join(' ');
        for (const text of [stored, formatPhones(stored, all)]) {
          holds(parsePhones(text, all).value, stored, [text, all]);
        }
      },
    ),

    'any text is read or refused, and what is read reads back': law(
      ({ spelled }) => ({ ...textAndCode(), text: fc.oneof(any.anyText, any.untidyList(spelled)) }),
      ({ options, text, ...rest }, holds) => {
        const all = { ...options, ...rest };
        const { value, problems } = parsePhones(text, all);
        expectEqual(typeof formatPhones(text, all), 'string', text);
        expectEqual(value === null, problems.length > 0, text);
        for (const problem of problems)
          expectEqual(problem.text, text.slice(problem.start, problem.end), text);
        if (value) holds(parsePhones(formatPhones(value, all), all).value, value, [text, all]);
      },
    ),

    'every digit is in one number or one problem': law(
      textAndCode,
      ({ options, text, ...rest }, holds) => {
        const { phones, problems } = parsePhones(text, { ...options, ...rest });
        for (const { index } of text.matchAll(/\p{Nd}/gu)) {
          const holders = [...phones, ...problems].filter(
            ({ start, end }) => start <= index && index < end,
          );
          holds(holders.length, 1, [text, index]);
        }
        // Elsewhere the library knows prefixes that stand inside a number, such as Argentina's 15.
        for (const { start, end, uri } of options.country ? [] : phones) {
          const typed = text.slice(start, end);
          if (/[^ -~]/.test(typed)) continue;
          // The typed digits end the number, but for a prefix and a spreadsheet's ".0".
          const rest = typed
            .replace(/\.00?(?!\d)|,00$/g, 'z')
            .replace(/[^\dz]/g, '')
            .replace(/^8(10)?/, (prefix) => (prefix === '8' ? '' : '(10)?'))
            .replaceAll('z', '0*');
          expectEqual(new RegExp(`${rest}$`).test(uri.replace(/\D/g, '')), true, [text, uri]);
        }
      },
    ),

    'ordinary spellings give the right list': law(
      ({ spelled }) => ({
        numbers: listOf(spelled.filter(isPlain)),
        separator: any.separator,
      }),
      ({ options, numbers, separator }, holds) => {
        const isOpen = ({ plain }, at) =>
          mayBeAtHome(plain, options) ||
          (at > 0 && mayBeOfItsCountry(plain, numbers[at - 1].stored, options));
        if (numbers.some(isOpen)) return;
        const text = numbers.map(({ plain, dress }) => dress(plain)).join(separator);
        holds(parsePhones(text, options).value, storedOf(numbers), [text, options]);
      },
    ),

    'spaces alone give the right list or a problem': law(
      ({ spelled }) => ({ numbers: listOf(spelled), phoneCode: any.phoneCode }),
      ({ options, numbers, phoneCode }, holds) => {
        const text = numbers.map(({ plain }) => plain).join(' ');
        const { value } = parsePhones(text, { ...options, phoneCode });
        if (value !== null) holds(value, storedOf(numbers), [text, options, phoneCode]);
      },
    ),

    [DAMAGE_LAW]: law(
      ({ spelled, options }) => ({
        numbers: listOf(spelled),
        // Where lengths vary, a damaged number and its neighbour can add up to a whole one.
        separator: options.country ? any.separator : fc.oneof(any.separator, fc.constant(' ')),
        victim: fc.nat(),
        slip: any.slip,
        phoneCode: any.phoneCode,
      }),
      ({ options, numbers, separator, victim, slip, phoneCode }, holds) => {
        // With spaces alone and a phone-code, the wreck can now and then be cut into whole numbers.
        const all = separator === ' ' ? options : { ...options, phoneCode };
        const texts = numbers.map(({ plain }) => plain);
        const at = victim % texts.length;
        texts[at] = slip(texts[at]);
        // "06 21066 51458" is also a landline and its neighbour.
        if (looksLikeTwoLocals(texts[at]) || /(^|\D)\d{5} \d{5}$/.test(texts[at])) return;
        const text = texts.join(separator);
        const { value } = parsePhones(text, all);
        if (value === null) return;

        const expected = numbers.map(({ stored }) => stored);
        const read = value.split(' ')[at];
        if (read && isWholeNumber(texts[at], read, all, expected.slice(0, at))) expected[at] = read;
        holds(value, expected.join(' '), [text, all]);
      },
    ),

    [LOST_DIGIT_LAW]: slipLaw(0),
    [DOUBLED_DIGIT_LAW]: slipLaw(2),

    [NEIGHBOUR_LAW]: law(
      () => ({
        usual: USUAL[planName],
        remark: any.remark,
        local: any.digits(5),
        ending: fc.constantFrom('07', '01', '12'),
      }),
      ({ usual: { number, options }, remark, local, ending }, holds) => {
        // In a town with shorter numbers, the neighbour is as well a number and an ending.
        if (/^\(?\d{4}/.test(number.national) && !options.country) return;
        const neighbour = `3${local.slice(0, 2)}-${local.slice(3)}-${ending}`;
        const text = `${remark(number.prefix + number.national)}, ${neighbour}`;
        const digitsOf = (text) => text.replace(/\D/g, '');
        for (const problem of parsePhones(text, options).problems) {
          for (const suggestion of problem.suggestions ?? []) {
            const left = digitsOf(take(text, problem, suggestion));
            const isKept = [number.stored.slice(-7), digitsOf(neighbour)].every((one) =>
              left.includes(one),
            );
            holds(isKept, true, [text, options, suggestion]);
          }
        }
      },
    ),

    [SIGNATURE_LAW]: law(
      () => ({
        usual: USUAL[planName],
        before: fc.array(any.signatureLine, { maxLength: 1 }),
        after: listOf(any.signatureLine),
        lineBreak: fc.constantFrom('\n', ', '),
      }),
      ({ usual: { number, options }, before, after, lineBreak }, holds) => {
        const text = [
          'Anna Example',
          ...before,
          `Tel. ${number.prefix}${number.national}`,
          ...after,
        ].join(lineBreak);
        const { phones } = parsePhones(text, { ...options, dropRemarks: true });
        holds(
          phones.every(({ stored }) => stored === number.stored),
          true,
          [text, options],
        );
      },
    ),

    [REPEAT_LAW]: law(
      () => ({
        usual: USUAL[planName],
        endings: fc.array(fc.constantFrom('26', '27'), { minLength: 1, maxLength: 3 }),
      }),
      ({ usual: { number, options }, endings }, holds) => {
        const text = [number.prefix + number.national, ...endings].join('/');
        for (const { suggestions = [] } of parsePhones(text, options).problems) {
          for (const numbers of suggestions.map((one) => numbersShownIn(one, options)))
            holds(new Set(numbers).size, numbers.length, [text, options]);
        }
      },
    ),

    'taking a suggestion removes its problem, and leaves the other numbers alone': law(
      ({ spelled }) => ({
        ...textAndCode(),
        text: fc.oneof(any.anyText.filter(closesItsBrackets), any.untidyList(spelled)),
      }),
      ({ options, text, ...rest }, holds) => {
        const all = { ...options, ...rest };
        const { phones, problems } = parsePhones(text, all);
        for (const problem of problems) {
          const { start, end, suggestions = [] } = problem;
          expectEqual(new Set(suggestions).size, Math.min(suggestions.length, 3), [text, all]);
          for (const suggestion of suggestions) {
            const context = [text, all, suggestion];
            const after = parsePhones(take(text, problem, suggestion), all);
            const isInside = (span) => span.start < start + suggestion.length && span.end > start;
            const left = suggestion ? after.problems.filter(isInside) : [];
            // The next entry's problem may take it in, as when that entry is its extension.
            expectEqual(
              left.some((one) => one.end <= start + suggestion.length),
              false,
              context,
            );
            if (left.length) continue;
            const put = suggestion && storedOf(after.phones.filter(isInside));
            holds(put.replace(/;ext=\d+/g, ''), numbersShownIn(suggestion, all).join(' '), context);
            const shift = suggestion.length - (end - start);
            // A local number follows the city that the person chooses, if that is not the likeliest.
            const isSettled = (phone) =>
              suggestion === suggestions[0] ||
              text.slice(phone.start, phone.end).replace(/\D/g, '').length > 9;
            for (const phone of phones.filter(isSettled)) {
              const place = phone.start < start ? phone.start : phone.start + shift;
              const now = after.phones.find((other) => other.start === place);
              const isAskedAbout = after.problems.some(
                (one) => one.start <= place && place < one.end,
              );
              expectEqual(isAskedAbout ? phone.stored : now?.stored, phone.stored, context);
            }
          }
        }
      },
    ),

    'a remark is never dropped unasked, and the number alone is offered': law(
      ({ spelled }) => ({ number: spelled.filter(isPlain), remark: any.remark }),
      ({ options, number, remark }, holds) => {
        if (mayBeAtHome(number.plain, options)) return;
        const text = remark(number.plain);
        const { problems } = parsePhones(text, options);
        expectEqual(problems.length, 1, [text, options]);
        const taken = take(text, problems[0], problems[0].suggestions?.[0]);
        holds(parsePhones(taken, options).value, number.stored, [text, options]);
      },
    ),

    'an ending is never stored unasked, and both whole numbers are offered': law(
      ({ spelled }) => ({
        number: spelled.filter(isPlain),
        ending: any.digits(2),
        joiner: fc.constantFrom('/', ' / ', ', '),
      }),
      ({ options, number: { plain, stored }, ending, joiner }, holds) => {
        const second = stored.slice(0, -2) + ending;
        if (second === stored || mayBeAtHome(plain, options)) return;
        if (
          !isWholeNumber(
            `+${second.replace(/^8|\+/, (sign) => (sign === '8' ? '7' : ''))}`,
            second,
            options,
            [],
          )
        )
          return;
        const text = plain + joiner + ending;
        const { problems } = parsePhones(text, options);
        expectEqual(problems.length, 1, [text, options]);
        const reached = (problems[0].suggestions ?? []).map(
          (suggestion) => parsePhones(take(text, problems[0], suggestion), options).value,
        );
        holds(reached.includes(`${stored} ${second}`), true, [text, options]);
      },
    ),
  };
}

export const PLAN_NAMES = Object.keys(PLANS);
