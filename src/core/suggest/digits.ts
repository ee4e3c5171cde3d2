import { isNumber, type Refusal } from '../plans/plan.js';
import { renumbered } from '../plans/renumbering.js';
import { areaOfDamaged } from '../read/area.js';
import type { Context } from '../read/context.js';
import { inCountryBefore, readNumber, type Piece } from '../read/number.js';
import { alone, type Kind, type Offer } from './meaning.js';
import { afterExtension, asMarkedExtension } from './extensions.js';
import { cutAtEndings, cutInEqualParts, cutInTwo } from './fused.js';
import {
  withBracketMended,
  withCodesParted,
  withoutCodeBeforeTrunk,
  withoutLeadingGroups,
  withoutStrayDigit,
  withOldCodeShortened,
  withoutStrayPrefix,
} from './prefixes.js';
import { asService, isBareCode, isPlaceholder } from './removals.js';
import { spacedEndingsWrittenOut, writtenOut } from './shortened.js';

/** No ending follows so many digits with nothing between them. */
const AMOUNT = /\d{9}[.,]0+$/;
const LONGEST_AMOUNT = 16;

/** "79165048273,00": a spreadsheet took the number for an amount. */
const withoutDecimalZeros: Kind = ({ groups, end, areaBefore }, context) => {
  if (!AMOUNT.test(context.text.slice(Math.max(0, end - LONGEST_AMOUNT), end))) return;
  // After a comma, the zeros are an entry of their own.
  if (groups.length === 1) return { reason: 'no-number', meanings: [[]], isTail: true };
  const { reading, area } = readNumber(groups.slice(0, -1), areaBefore, context);
  return isNumber(reading) ? { meanings: [alone(reading)], area } : undefined;
};

const asRenumbered: Kind = (piece, { plan }) => {
  const cities = [...(piece.areaBefore ? [piece.areaBefore.code] : []), ...plan.phoneCodes];
  const meanings = renumbered(piece, plan, cities).map(alone);
  return meanings.length ? { reason: 'renumbered', meanings } : undefined;
};

/** Whole numbers between groups are likeliest, then equal parts, and only then endings. */
const takenApart: Kind = (piece, context) => {
  const offer = writtenOut(piece, context);
  return offer?.reason === 'run-together'
    ? offer
    : (cutInEqualParts(piece, context) ?? cutAtEndings(piece, context) ?? offer);
};

/** The likeliest first. */
const KINDS: Kind[] = [
  withoutDecimalZeros,
  afterExtension,
  asRenumbered,
  withBracketMended,
  withoutStrayPrefix,
  withOldCodeShortened,
  withoutCodeBeforeTrunk,
  withoutStrayDigit,
  withCodesParted,
  spacedEndingsWrittenOut,
  takenApart,
  asMarkedExtension,
];
/** These fit too many texts to be offered beside anything better. */
const LAST_RESORTS: Kind[] = [cutInTwo, withoutLeadingGroups];

/** Nobody could check a suggestion for a longer entry, and working it out takes long. */
const MOST_GROUPS = 200;

function likeliestFirst(piece: Piece, refusal: Refusal, context: Context): Offer {
  if (isPlaceholder(piece, context)) {
    const asExtension = afterExtension(piece, context) ?? asMarkedExtension(piece, context);
    return {
      reason: 'no-number',
      ...asExtension,
      meanings: [...(asExtension?.meanings ?? []), []],
    };
  }
  const { rivals = [], guesses = [], reason } = refusal;
  const offersOf = (kinds: Kind[]) => kinds.flatMap((kind) => kind(piece, context) ?? []);
  const isLeftAlone = piece.verbatim || piece.groups.length > MOST_GROUPS;
  const offers = isLeftAlone ? [] : offersOf(KINDS);
  const service = asService(piece, offers[0], context);
  if (service) return service;
  if (!offers.length && !rivals.length && !isLeftAlone) offers.push(...offersOf(LAST_RESORTS));

  const abroad = isLeftAlone ? undefined : inCountryBefore(piece, context);
  const likeliest = abroad ? [abroad, ...rivals] : rivals;
  const first = likeliest.length ? undefined : offers[0];
  const meanings = [
    ...likeliest.map(alone),
    ...(reason === 'no-number' ? [[]] : []),
    ...offers.flatMap((offer) => offer.meanings),
    ...guesses.map(alone),
  ];
  if (!meanings.length && isBareCode(piece, context)) meanings.push([]);
  const cause = first?.reason === 'renumbered' ? first.reason : (reason ?? first?.reason);
  return { reason: cause, meanings, isTail: first?.isTail, area: first?.area };
}

/** All that refused digits may mean. Even with no meaning, they may lend their area code. */
export function offerForDigits(piece: Piece, refusal: Refusal, context: Context): Offer {
  const { reason, meanings, isTail, area } = likeliestFirst(piece, refusal, context);
  if (area) return { reason, meanings, isTail, area, borrows: area === piece.areaBefore };
  const hasOwnArea = piece.area !== piece.areaBefore || piece.local || isTail;
  return {
    reason,
    meanings,
    isTail,
    area: hasOwnArea ? piece.area : areaOfDamaged(piece, context.plan),
  };
}
