/** Where lengths vary, almost any digits are valid. A reading must agree with how it was written. */
import { LONGEST_AREA_CODE, LONGEST_COUNTRY_CODE } from '../core/lengths.js';
import { isNumber, type Refusal, type Written } from '../core/plans/plan.js';
import { groupsIn, shapeOf } from '../core/scan/groups.js';
import { habitsOf } from './habits.js';
import { judgeNational } from './judge.js';
import { isMobile, isValid, isWrittenWithTrunk, planOf, type PhoneNumber } from './library.js';
import { lengthsVary, type Region } from './region.js';
import type { Candidate } from './ways.js';

/** A candidate that is a number, with all that a rule may look at. */
export interface Case extends Written {
  number: PhoneNumber;
  codeAt: number;
  region: Region;
  /** What the digits are if dialled in another way. */
  otherwise(way: Candidate['way']): PhoneNumber | undefined;
}

export interface DiallingDoubt {
  ways: Candidate['way'][];
  /** A `guess` may still be offered; what is `ruled-out` is not. */
  makes: 'guess' | 'ruled-out';
  /** What to report, if no other candidate is stored. */
  refusal?: Pick<Refusal, 'code' | 'reason'>;
  applies(given: Case): unknown;
}

const LONGEST_USUAL_LOCAL = 8;
/** Shapes such as that of 32740581-84, or of 662-7405-6-7. */
const RUN_AND_TAIL = /^[6-9],[12]$|,[3-9],1,1$/;
const NORTH_AMERICAN_SHAPE = '3,3,4';

/** The groups from the country code on. */
function groupsFromCode({ groups, codeAt }: Case): Written['groups'] {
  let skip = codeAt;
  return groups.flatMap(({ digits }) => {
    const rest = digits.slice(Math.max(skip, 0));
    skip -= digits.length;
    return rest ? { digits: rest } : [];
  });
}

/** The writer's first group, if the number is foreign and that group is not its country code. */
function misplacedCode(given: Case): string | undefined {
  const { countryCallingCode: code } = given.number;
  const [first, second] = groupsFromCode(given);
  if (!second || first!.digits === code || code === given.region.callingCode) return;
  // Ukrainians write +38 (067), and Romanians +4 0722: the code's last 0 doubles as the trunk.
  if (second.digits[0] === '0' && `${first!.digits}0` === code) return;
  return first!.digits;
}

function homeNumber(digits: string, region: Region): PhoneNumber | undefined {
  const verdict = judgeNational(digits, region, false);
  return isNumber(verdict) ? verdict : undefined;
}

/** It was read as national, although such numbers are written with a prefix that it lacks. */
const lacksTrunk = (number: PhoneNumber, digits: string) =>
  number.nationalNumber === digits && (isWrittenWithTrunk(number) || !isValid(number));

/** Mobiles are often written without the trunk prefix; landlines seldom are. */
export const isOrdinaryNational = (number: PhoneNumber | undefined, digits: string) =>
  number && (!lacksTrunk(number, digits) || isMobile(number));

const leadsWith = (code: string, { groups }: Written) => groups[0]!.digits === code;
const mayLeadWith = (code: string, written: Written) =>
  written.groups.length === 1 || leadsWith(code, written);

/** In Poland, 48 is also Radom's area code, and is written apart. */
const hasAreaCode = (number: PhoneNumber, code: string) =>
  groupsIn(number.formatInternational())[1]!.digits === code;

const swallowsHomeCode = ({ number, region: { callingCode }, ...written }: Case) =>
  leadsWith(callingCode, written) &&
  number.nationalNumber === written.digits &&
  !hasAreaCode(number, callingCode);

export const DIALLING_DOUBTS: DiallingDoubt[] = [
  // A group that is not the country code may be an area code at home: 00361 2331919 in IN.
  {
    ways: ['after-plus', 'dialled-out'],
    makes: 'guess',
    refusal: { code: 'ambiguous', reason: 'stray-prefix' },
    applies(given) {
      const first = misplacedCode(given);
      const rest = given.digits.slice(given.codeAt);
      return first && first.length <= LONGEST_AREA_CODE && homeNumber(rest, given.region);
    },
  },
  // A country code lies where the groups put it: +(516) 733-8412 in FR.
  {
    ways: ['after-plus', 'dialled-out'],
    makes: 'guess',
    refusal: { code: 'ambiguous', reason: 'unknown-code' },
    applies(given) {
      const first = misplacedCode(given);
      if (!first || first.length > LONGEST_COUNTRY_CODE) return false;
      const isCutShort = first.length < given.number.countryCallingCode.length;
      const isBracketed = given.bracketed === given.codeAt + first.length;
      return isCutShort || isBracketed || shapeOf(groupsFromCode(given)) === NORTH_AMERICAN_SHAPE;
    },
  },
  // 00 may be a doubled trunk prefix: 003612331919 in IN.
  {
    ways: ['dialled-out'],
    makes: 'guess',
    refusal: { code: 'ambiguous', reason: 'stray-prefix' },
    applies: ({ digits, groups, region, number }) =>
      groups.length === 1 &&
      number.countryCallingCode !== region.callingCode &&
      digits.startsWith(region.trunk + region.trunk) &&
      region.trunk &&
      !region.lengthsVary &&
      homeNumber(digits.slice(region.trunk.length), region),
  },
  // A country code written twice is no area code: +49 49 171 2345678 in DE.
  {
    ways: ['after-plus', 'dialled-out', 'home-code'],
    makes: 'guess',
    refusal: { code: 'ambiguous', reason: 'stray-prefix' },
    applies(given) {
      const code = given.number.countryCallingCode;
      const [first, second] = groupsFromCode(given);
      const isTwice = first!.digits === code && second?.digits === code;
      return isTwice && lengthsVary(planOf(given.number)) && !hasAreaCode(given.number, code);
    },
  },
  // A national number is not a call abroad: 0066035082936 in JP.
  {
    ways: ['dialled-out'],
    makes: 'ruled-out',
    applies: ({ otherwise, digits }) => otherwise('national')?.nationalNumber === digits,
  },
  // A trunk prefix that is set apart is no part of the number: (8 2014) 43 77 88 in BY.
  {
    ways: ['national'],
    makes: 'ruled-out',
    refusal: { code: 'no-such-number' },
    applies: (given) =>
      given.groups.length > 1 &&
      leadsWith(given.region.trunk, given) &&
      given.number.nationalNumber === given.digits,
  },
  // The home country code, set apart, is a prefix even if the rest is then too short: 49 1512
  // 34567 in DE.
  {
    ways: ['national'],
    makes: 'ruled-out',
    refusal: { code: 'too-short' },
    applies: (given) => swallowsHomeCode(given) && !isOrdinaryNational(given.number, given.digits),
  },
  // A number that opens with the home country code is not written with it apart: 91 27218395 in IN.
  {
    ways: ['national'],
    makes: 'guess',
    refusal: { code: 'too-short' },
    applies: swallowsHomeCode,
  },
  // A short number without its trunk prefix is a local one: 7654321 in DE.
  {
    ways: ['national'],
    makes: 'ruled-out',
    refusal: { code: 'too-short' },
    applies: ({ number, digits, region }) =>
      digits.length < region.usualLength &&
      digits.length <= LONGEST_USUAL_LOCAL &&
      lacksTrunk(number, digits),
  },
  // A landline without its trunk prefix may be the home code and a number, whole or damaged:
  // 49175312345 in DE.
  {
    ways: ['national'],
    makes: 'guess',
    refusal: { code: 'ambiguous' },
    applies: ({ number, region: { callingCode }, ...written }) =>
      written.digits.startsWith(callingCode) &&
      mayLeadWith(callingCode, written) &&
      !isOrdinaryNational(number, written.digits),
  },
  // Without its trunk prefix, a long run and a short tail may be a local number and its ending:
  // 32740581-84 in PK.
  {
    ways: ['national'],
    makes: 'guess',
    refusal: { code: 'ambiguous' },
    applies: ({ number, digits, groups }) =>
      RUN_AND_TAIL.test(shapeOf(groups)) &&
      lacksTrunk(number, digits) &&
      !habitsOf(number.country).directDial,
  },
  // Digits of the usual length may be a mistyped national number: 8697696047 in CN.
  {
    ways: ['home-code'],
    makes: 'guess',
    applies: ({ digits, groups, region, otherwise }) =>
      digits.length <= region.usualLength &&
      groups[0]!.digits !== region.callingCode &&
      (!region.needsTrunk || isOrdinaryNational(otherwise('national'), digits)),
  },
  // A foreign number without its plus has its code set apart, or nothing: 442 079 460 958 in US.
  {
    ways: ['foreign'],
    makes: 'ruled-out',
    applies: (given) => !mayLeadWith(given.number.countryCallingCode, given),
  },
  // An ordinary national number is not a foreign one: 17733035254 in DE.
  {
    ways: ['foreign'],
    makes: 'ruled-out',
    applies: ({ otherwise, digits }) => isOrdinaryNational(otherwise('national'), digits),
  },
  // A foreign number without its plus may be a national one with a digit too many: 41555501234 in
  // US.
  {
    ways: ['foreign'],
    makes: 'guess',
    // Where national numbers open with a trunk prefix, that tells the two apart. Elsewhere length must.
    applies: ({ digits, region: { needsTrunk, trunk, usualLength } }) =>
      needsTrunk ? digits.startsWith(trunk) : digits.length <= usualLength + 1,
  },
  // A foreign code before a home number may be the home code, mistyped: 43 522 176 836 in PL.
  {
    ways: ['foreign'],
    makes: 'guess',
    applies({ number, groups, region }) {
      if (groups.length === 1 || region.needsTrunk) return false;
      const home = homeNumber(number.nationalNumber, region);
      if (!home || number.countryCallingCode.length !== region.callingCode.length) return false;
      return shapeOf(groupsIn(number.formatInternational())) !== shapeOf(groups);
    },
  },
];
