import type { Refusal } from '../plans/plan.js';
import type { Area } from '../read/area.js';
import { alone, type Context, type Offer } from '../read/meaning.js';
import type { Piece } from '../read/number.js';
import { RANGE } from '../scan/groups.js';
import { withoutDecimalZeros } from './decimals.js';
import { cutInEqualParts, cutInTwo } from './fused.js';
import {
  withoutCodeBeforeTrunk,
  withoutLeadingGroups,
  withOldCodeShortened,
  withoutStrayPrefix,
} from './prefixes.js';
import { spacedEndingsWrittenOut, writtenOut } from './shortened.js';

export interface DigitsOffer extends Offer {
  /** The area that the likeliest meaning leaves on offer. */
  area?: Area | undefined;
}

/** One kind of suggestion. Nothing, if the piece is not of its kind. */
export type Kind = (piece: Piece, context: Context) => DigitsOffer | undefined;

/** Whole numbers between groups are likeliest, then equal parts, and only then endings. */
const takenApart: Kind = (piece, context) => {
  const offer = writtenOut(piece, context);
  return offer?.reason === 'run-together' ? offer : (cutInEqualParts(piece, context) ?? offer);
};

/** The likeliest first. */
const KINDS: Kind[] = [
  withoutDecimalZeros,
  withoutStrayPrefix,
  withOldCodeShortened,
  withoutCodeBeforeTrunk,
  spacedEndingsWrittenOut,
  takenApart,
];
/** These fit too many texts to be offered beside anything better. */
const LAST_RESORTS: Kind[] = [cutInTwo, withoutLeadingGroups];

/** Nobody could check a suggestion for a longer entry, and working it out takes long. */
const MOST_GROUPS = 200;

/** Known everywhere, and so likelier than an ending with the same digits. */
const EMERGENCY = /^(112|911|999|0[1-4]|10[1-4])$/;

function asService(piece: Piece, ending: DigitsOffer | undefined, { plan }: Context) {
  const { digits, groups, plus } = piece;
  if (groups.length > 1 || plus || !plan.habits.services.test(digits)) return;
  if (ending && !EMERGENCY.test(digits)) return { ...ending, meanings: [...ending.meanings, []] };
  return {
    reason: 'service-number',
    meanings: [[], ...(ending?.meanings.slice(0, 1) ?? [])],
  } satisfies Offer;
}

/** All that refused digits may mean. */
export function offerForDigits(piece: Piece, refusal: Refusal, context: Context): DigitsOffer {
  const { rivals = [], guesses = [], reason } = refusal;
  const offersOf = (kinds: Kind[]) => kinds.flatMap((kind) => kind(piece, context) ?? []);
  const isLeftAlone = piece.verbatim || piece.groups.length > MOST_GROUPS;
  const offers = isLeftAlone ? [] : offersOf(KINDS);
  const service = asService(piece, offers[0], context);
  if (service) return service;
  if (!offers.length && !rivals.length && !isLeftAlone) offers.push(...offersOf(LAST_RESORTS));

  const first = rivals.length ? undefined : offers[0];
  return {
    reason: reason ?? first?.reason,
    meanings: [
      ...rivals.map(alone),
      ...(reason === 'no-number' ? [[]] : []),
      ...offers.flatMap(({ meanings }) => meanings),
      // Nobody means one number by digits with a "to" between them.
      ...(piece.gaps & RANGE ? [] : guesses.map(alone)),
    ],
    isTail: first?.isTail,
    area: first?.area,
  };
}
