/** Whose country a field reads in. The candidates are the site's and the visitor's. */
import type { PlanOptions } from '../core/plans/plan.js';
import { plainCharacters, typedDigitsOf } from '../core/scan/characters.js';
import type { Data, Guess, ListedCountries, Visitors } from './data.js';
import type { Memory } from './memory.js';
import type { Options } from './options.js';
import { isVerbatim, type State, type TypedCode } from './state.js';

const IN_STORED_FORMAT = /^(\+\d|\d{11}\b|$)/;
const ELEVEN_DIGITS = /^[78](?=\d{10}\b)/;

/** The countries that the browser or the page points to, where the options allow them. */
interface Visitor {
  country: string | undefined;
  /** Where a picker starts: there too, unless the time zone serves the site's country as well. */
  start: string | undefined;
  /** Only a refused number is tried there. */
  ofLanguage: string | undefined;
  /** The data of the visitor's country cannot be had. */
  hasFailed: boolean;
}

const guessOf = (visitors: Visitors): Guess => visitors.guess();

function allows({ countries = [], excludeCountries = [] }: PlanOptions, region: string): boolean {
  const isIt = (name: string) => name.toUpperCase() === region;
  return (!countries.length || countries.some(isIt)) && !excludeCountries.some(isIt);
}

function visitorOf(options: PlanOptions, guess: Guess | undefined, { fetcher }: Data): Visitor {
  const { country: site, visitorCountry } = options;
  const ifAllowed = (region: string | undefined) =>
    region && allows(options, region) ? region : undefined;
  const country = ifAllowed(visitorCountry?.toUpperCase() || guess?.ofZone);
  const mayBeAtHome =
    guess?.sharingZone.includes(`${site}`.toUpperCase()) && guess.ofLanguage !== guess.ofZone;
  return {
    country,
    start: mayBeAtHome ? undefined : country,
    ofLanguage: guess?.isEnglish ? undefined : ifAllowed(guess?.ofLanguage),
    hasFailed: !!country && fetcher?.fetchFor({ country }) === 'failed',
  };
}

const listedFor = (options: PlanOptions, { visitors, fetcher }: Data) =>
  visitors?.listCountries((region) => allows(options, region), fetcher?.regions);

function countryOfStored(
  stored: string,
  site: string,
  listed: ListedCountries,
): string | undefined {
  const numbers = (stored.match(/\S+/g) ?? []).map((one) => one.replace(ELEVEN_DIGITS, '+7'));
  // An old value with no plus was written for the site's country, whoever opens it now.
  const isNational = numbers.length > 0 && !stored.includes('+') && numbers[0]![0] !== '+';
  return isNational ? site : listed.sharedBy(numbers, site);
}

/** Whether the text opens with a plus, or with what dials abroad from a country of this calling code. */
export function opensWithCode(text: string, callingCode: string | undefined): boolean {
  const start = /[+\d]+/.exec(plainCharacters(text))?.[0] ?? '';
  return /^(\+|00)/.test(start) || (callingCode === '1' && start.startsWith('011'));
}

/** If only its plus has gone, a code's digits are still in the text, and must not count twice. */
function countryOfErased(
  code: TypedCode | undefined,
  text: string,
  listed: ListedCountries,
): string | undefined {
  if (!code || !listed.codes.has(code.country)) return;
  const digits = typedDigitsOf(text);
  return digits.startsWith(code.digits) || code.digits.startsWith(digits)
    ? undefined
    : code.country;
}

/** The page's options, with the visitor's country and the picker's worked in. */
function localized(
  options: PlanOptions,
  visitorCountry: string | undefined,
  languageCountry: string | undefined,
  country: string | undefined,
  isPicked: boolean,
): PlanOptions {
  if (!country) return { ...options, visitorCountry, languageCountry };
  const siteCountry = options.country!.toUpperCase();
  const phoneCode = country === siteCountry ? options.phoneCode : '';
  return { ...options, country, phoneCode, visitorCountry, languageCountry, siteCountry, isPicked };
}

export interface Countries {
  /** There are none without a picker. */
  listed: ListedCountries | undefined;
  /** The picker's country, codes aside. */
  onShow: string | undefined;
  /** A picker for one number, whose flag then follows that number. */
  isForOne: boolean;
  /** The box is for one number, and that has its code. */
  hasCode: boolean;
  /** Another candidate cannot be offered, for lack of its data. */
  isInDoubt: boolean;
  /** The options to read by. */
  options: PlanOptions;
}

/** `stored` is the stored text that the box shows, and `verbatim` its text if there is none. */
export function countriesOf(
  state: State,
  { stored, verbatim }: { stored: string | undefined; verbatim: string },
  options: Options,
  data: Data,
  memory: Memory,
): Countries {
  const { core } = options;
  const site = core.country?.toUpperCase() ?? '';
  const visitors = site ? data.visitors : undefined;
  const listed = visitors && options.hasPicker ? memory.call(listedFor, core, data) : undefined;
  const hasText = stored === undefined && verbatim !== '';
  // A binding may write refused text back as the value.
  const mayBeTyped = hasText || (state.source === 'written' && !IN_STORED_FORMAT.test(stored!));
  // Asking for the time zone is slow the first time, so a field without a picker waits for text.
  const needsGuess = visitors && !core.visitorCountry && (listed || mayBeTyped);
  const visitor =
    visitors &&
    memory.call(visitorOf, core, needsGuess ? memory.call(guessOf, visitors) : undefined, data);

  const candidates = listed && [
    state.choice?.country,
    options.initialChoice.toUpperCase(),
    isVerbatim(state) ? state.countryOnShow : undefined,
    memory.call(countryOfStored, stored ?? state.lastStored ?? options.defaultValue, site, listed),
    visitor!.start,
    site,
    ...options.preferredCountries,
    listed.codes.keys().next().value,
  ];
  const onShow = candidates && (candidates.find((region) => listed.codes.has(region!)) ?? site);
  const isForOne = !!listed && core.maxCount === 1;
  // "011 44…" is read where it was dialled, whichever flag it brings.
  const hasCode = isForOne && hasText && opensWithCode(verbatim, listed.codes.get(onShow!));
  const lacksCode = stored === undefined ? !hasCode : !stored.includes('+');
  const ofErasedCode =
    isForOne && lacksCode ? countryOfErased(state.code, stored ?? verbatim, listed) : undefined;
  const country = ofErasedCode ?? onShow;

  const isPicked = !!state.choice?.isPicked && state.choice.country === country;
  const hasSiteFailed =
    !!country && country !== site && data.fetcher?.fetchFor({ country: site }) === 'failed';
  // A choice that an erased code has pushed aside is a better guess than the time zone's.
  const other = ofErasedCode && state.choice ? onShow : visitor?.country;
  const ofLanguage = hasText ? visitor?.ofLanguage : undefined;
  return {
    listed,
    onShow,
    isForOne,
    hasCode,
    isInDoubt: !isPicked && (!!visitor?.hasFailed || hasSiteFailed),
    options: memory.call(localized, core, other, ofLanguage, country, isPicked),
  };
}
