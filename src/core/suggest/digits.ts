import { SHORTEST_LOCAL } from '../lengths.js';
import type { Refusal } from '../plans/plan.js';
import { renumbered } from '../plans/renumbering.js';
import { areaOfDamaged } from '../read/area.js';
import type { Context } from '../read/context.js';
import { inCountryBefore, type Piece } from '../read/number.js';
import { holds } from '../scan/groups.js';
import { damageOf } from './damage.js';
import { afterExtension, asMarkedExtension } from './extensions.js';
import { cutInsideGroups } from './fused.js';
import { alone, type Kind, type Offer } from './meaning.js';
import * as stray from './prefixes.js';
import { asService, isBareCode, isPlaceholder } from './removals.js';
import { writtenOut } from './shortened.js';

const asRenumbered: Kind = (piece, { plan }) => {
  const cities = [...(piece.areaBefore ? [piece.areaBefore.code] : []), ...plan.phoneCodes];
  const meanings = renumbered(piece, plan, cities).map(alone);
  return meanings.length ? { reason: 'renumbered', meanings } : undefined;
};

/** Whole numbers between groups are likeliest, then numbers that meet inside a group, and only then endings. */
const takenApart: Kind = (piece, context) => {
  const offer = writtenOut(piece, context);
  return offer?.reason === 'run-together' ? offer : (cutInsideGroups(piece, context) ?? offer);
};

/** These know a likelier cause than a slip of one digit. The likeliest is first. */
const REPAIRS: Kind[] = [
  afterExtension,
  asRenumbered,
  stray.withBracketMended,
  (piece, context) =>
    stray.withoutStrayPrefix(piece, context) ?? stray.afterStrayWayOut(piece, context),
  stray.withOldCodeShortened,
];
/** These would make other numbers of a damaged one. */
const REGROUPINGS: Kind[] = [
  stray.withoutLeadIn,
  stray.withCodesParted,
  takenApart,
  asMarkedExtension,
];

/** Nobody could check a suggestion for a longer entry, and working it out takes long. */
const MOST_GROUPS = 200;

const opensWithLocal = ({ meanings }: Offer) => !!meanings[0]?.[0]?.whole?.local;

function offerForPlaceholder(piece: Piece, context: Context): Offer {
  const asExtension = afterExtension(piece, context) ?? asMarkedExtension(piece, context);
  return { reason: 'no-number', ...asExtension, meanings: [...(asExtension?.meanings ?? []), []] };
}

function likeliestFirst(piece: Piece, refusal: Refusal, context: Context): Offer {
  if (isPlaceholder(piece, context)) return offerForPlaceholder(piece, context);
  const { rivals = [], guesses = [], reason } = refusal;
  const isLeftAlone = piece.verbatim || piece.groups.length > MOST_GROUPS;
  const offersOf = (...kinds: Kind[]) =>
    kinds.flatMap((kind) => (!isLeftAlone && kind(piece, context)) || []);
  const [repairs, regroupings] = [offersOf(...REPAIRS), offersOf(...REGROUPINGS)];
  const service = asService(piece, repairs[0] ?? regroupings[0], context);
  if (service) return service;
  // This one fits too many texts to be offered beside anything better.
  if (!repairs.length && !regroupings.length && !rivals.length)
    regroupings.push(...offersOf(stray.withoutLeadingGroups));

  const isAtRisk = regroupings.length > 0 || (guesses.length > 0 && !repairs.length);
  const damage = isAtRisk && !rivals.length && !piece.local ? damageOf(piece, context) : undefined;
  // No mobile is written with a former area code in brackets.
  const isFormerOnly = reason === 'renumbered' && !repairs.length && piece.bracketed > 0;
  const offers = damage ? repairs : [...repairs, ...regroupings];
  // Fused with its endings, a local number would get an area code or a length that nobody wrote.
  const hasEndings = regroupings[0]?.reason === 'shortened' && opensWithLocal(regroupings[0]);
  const isFused = hasEndings && (holds(piece, 'slash') || refusal.code === 'missing-area-code');
  const [asTyped, ifSlipped] = isFused ? [[], []] : [rivals, guesses];
  const abroad = isLeftAlone ? undefined : inCountryBefore(piece, context);
  const likeliest = abroad ? [abroad, ...asTyped] : asTyped;
  const meanings = [
    ...likeliest.map(alone),
    ...(reason === 'no-number' ? [[]] : []),
    ...offers.flatMap((offer) => offer.meanings),
    ...(damage || isFormerOnly ? [] : ifSlipped).map(alone),
  ];
  const isOfWords = context.followsWords && piece.digits.length < SHORTEST_LOCAL;
  if (!meanings.length && (isOfWords || isBareCode(piece, context))) meanings.push([]);
  if (damage && !meanings.length) return { code: damage, meanings };
  if (refusal.needsCommas && !meanings.length) return { reason: 'run-together', meanings };
  const first = likeliest.length ? undefined : offers[0];
  const cause = first?.reason === 'renumbered' ? first.reason : (reason ?? first?.reason);
  return { reason: cause, meanings, isTail: first?.isTail, area: first?.area };
}

/** All that refused digits may mean, and the area that they lend to the next entry. */
export function offerForDigits(piece: Piece, refusal: Refusal, context: Context): Offer {
  const offer = likeliestFirst(piece, refusal, context);
  if (offer.area) return { ...offer, borrows: offer.area === piece.areaBefore };
  // A local number lends no area code, with or without endings.
  if (opensWithLocal(offer)) return { ...offer, area: piece.areaBefore };
  // Even with no meaning, a landline with a slip in it lends its code.
  const mayHaveNewCode = piece.area === piece.areaBefore && !piece.local && !offer.isTail;
  return { ...offer, area: mayHaveNewCode ? areaOfDamaged(piece, context.plan) : piece.area };
}
