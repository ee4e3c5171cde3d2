import {
  isNumber,
  type Plan,
  type PlanNumber,
  type PlanOptions,
  type Judged,
  type Written,
} from '../core/plans/plan.js';
import type { Elsewhere } from '../core/parse.js';
import { DefaultPlan } from '../core/plans/default-plan.js';
import { phoneCodesOf } from '../core/plans/phone-codes.js';
import { readInZoneSeven, WHOLE_LENGTH, ZONE_SEVEN } from '../core/plans/zone-seven.js';
import { CITIES_ABROAD, codeRulesOf } from './city-codes.js';
import { loaded } from './data.js';
import { readDialled, type Undecided } from './dialling.js';
import { otherCountriesOf } from './elsewhere.js';
import { exampleIn } from './examples.js';
import { habitsOf } from './habits.js';
import { judgeExactly, judgeInternational, judgeNational } from './judge.js';
import {
  isCountry,
  isLandline,
  isMobile,
  isValid,
  parse,
  typesOf,
  watchMissingCodes,
  type PhoneNumber,
} from './library.js';
import { countryAbroad, limitsOf } from './limits.js';
import { makeRoomFor } from './recent.js';
import { regionOf } from './region.js';
import { RENUMBERINGS } from './renumberings.js';
import { secondReadingsIn } from './second-readings.js';
import { show } from './show.js';
import { vocabularyIn } from './vocabulary.js';

/** Most countries lead their services with 1. "123…" is someone trying the field out. */
const SERVICES = /^(1(?!23)\d{2,3}|[2-9]11|999|000)$/;

const DEFAULT_PLAN = new DefaultPlan({});

/** Every country, stored as E.164 and judged by libphonenumber-js. */
export function internationalPlan(options: PlanOptions): Plan & { elsewhere: Elsewhere } {
  const country = `${options.country}`.toUpperCase();
  if (!isCountry(country)) {
    const hint = loaded().isComplete ? '' : ', or its data is not loaded';
    throw new RangeError(`unknown country "${options.country}"${hint}`);
  }
  const region = regionOf(country);
  const { callingCode, trunk, formerTrunk, localMobile } = region;
  const lenient = !!options.lenient;
  const inZoneSeven = callingCode === '7';
  const { barOf, mistakes, allowsForeign } = limitsOf(options, callingCode);

  const phoneCodes = phoneCodesOf(options.phoneCode, codeRulesOf(region), mistakes);
  const cities = inZoneSeven ? phoneCodes : phoneCodesOf(options.phoneCode, CITIES_ABROAD, []);
  const international = options.display === 'international';
  if (options.display && !international && options.display !== 'national') {
    mistakes.push(`unknown display "${options.display}"`);
  }
  const style = { region, cities, lenient, international };

  const described = new WeakMap<PhoneNumber, PlanNumber>();

  function describe(number: PhoneNumber): PlanNumber {
    if (!described.has(number)) described.set(number, describeAnew(number));
    return described.get(number)!;
  }

  function describeAnew(number: PhoneNumber): PlanNumber {
    let display: string | undefined;
    const types = typesOf(number);
    const habits = habitsOf(number.country);
    const mobile = isMobile(number);
    return {
      digits: number.number.slice(1),
      nationalLength: number.nationalNumber.length,
      stored: number.number,
      get display() {
        return (display ??= show(number, style));
      },
      get abroad() {
        return countryAbroad(number, region.country);
      },
      landline: isLandline(number) && !habits.hasNoAreas,
      mobile,
      directDial: !mobile && habits.directDial,
      directDialAfterSlash: !mobile && habits.directDialAfterSlash,
      nationwide: habits.nationwide?.test(number.nationalNumber),
      country: number.country,
      callingCode: number.countryCallingCode,
      type: types.length === 1 ? types[0] : undefined,
      barred: barOf(number),
    };
  }

  function toJudged(outcome: PhoneNumber | Undecided): Judged {
    if (isNumber(outcome)) return describe(outcome);
    const { code, reason, rivals, guesses, ifNotLocal } = outcome;
    return {
      code,
      reason,
      rivals: rivals?.map(describe),
      guesses: guesses?.map(describe),
      ifNotLocal: ifNotLocal && describe(ifNotLocal),
    };
  }

  const find = (digits: string) => toJudged(judgeExactly(digits, lenient));
  const findDialled = (digits: string) => toJudged(judgeInternational(digits, lenient));

  function read(written: Written): Judged {
    const { digits, plus } = written;
    // The default plan's rules come first, so that all it stored reads as it did.
    const foreign = digits.length > WHOLE_LENGTH && !/^[78]/.test(digits);
    if (inZoneSeven && !plus && !foreign) return readInZoneSeven(written, { find: findDialled });
    return toJudged(readDialled(written, region, lenient));
  }

  function complete(code: string, local: string): Judged {
    if (!localMobile || !code.startsWith(callingCode)) return find(code + local);
    const { written, mark } = localMobile;
    const area = code.slice(callingCode.length).replace(new RegExp(`^${mark}`), '');
    const mobile = written.exec(local)?.[1];
    return find(callingCode + (mobile ? mark + area + mobile : area + local));
  }

  function openE164(digits: string): Judged {
    const number = parse(digits);
    return number?.number === `+${digits}` && (isValid(number) || number.isPossible())
      ? describe(number)
      : find(digits);
  }

  function open(stored: string): Judged | undefined {
    if (stored[0] === '+') return openE164(stored.slice(1));
    const eleven = DEFAULT_PLAN.open(stored);
    if (!eleven || !isNumber(eleven)) return;
    const national = inZoneSeven ? undefined : judgeNational(stored, region, false);
    if (!national || !isNumber(national) || national.number === `+${eleven.digits}`) {
      return openE164(eleven.digits);
    }
    // The default plan stored these digits, or else something that kept national numbers did.
    return {
      code: 'ambiguous',
      rivals: [find(eleven.digits), describe(national)].filter(isNumber),
    };
  }

  function showInOwnCountry({ digits }: PlanNumber): string {
    const number = parse(digits)!;
    const own = number.country ? regionOf(number.country) : region;
    return show(number, { ...style, region: own, international: false });
  }

  const elsewhere = otherCountriesOf(options, region);
  const isAllowed = ({ barred }: PlanNumber) => !barred;
  const showExample = (number: PhoneNumber | undefined, withCode = international) =>
    number ? show(number, { ...style, international: withCode }) : '';
  let vocabulary: Plan['vocabulary'] | undefined;
  let example: string | undefined;
  let exampleWithCode: string | undefined;
  let placeholder: string | undefined;
  return {
    read,
    find,
    complete,
    open,
    readBeside: ({ digits, nationalLength }, national) =>
      findDialled(digits.slice(0, -nationalLength) + national),
    elsewhere: secondReadingsIn(elsewhere, (numbers) => numbers.map(describe).filter(isAllowed)),
    showInOwnCountry,
    country,
    allowsForeign,
    phoneCodes,
    mistakes,
    renumberings: RENUMBERINGS,
    watchMissingCodes,
    makeRoomFor,
    get vocabulary() {
      return (vocabulary ??= vocabularyIn(country));
    },
    habits: inZoneSeven
      ? ZONE_SEVEN
      : { callingCode, trunk, formerTrunk, services: SERVICES, localMobile: localMobile?.written },
    get example() {
      return (example ??= showExample(exampleIn(region, '', options.types)));
    },
    get exampleWithCode() {
      return (exampleWithCode ??= showExample(exampleIn(region, '', options.types), true));
    },
    get placeholder() {
      return (placeholder ??= showExample(exampleIn(region, phoneCodes[0], options.types)));
    },
  };
}
