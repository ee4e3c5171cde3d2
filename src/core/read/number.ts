import { LONGEST_LOCAL, SHORTEST_LOCAL } from '../lengths.js';
import {
  isAtHome,
  isNumber,
  isRefusedAs,
  type PlanNumber,
  type Judged,
  type Refusal,
  type Written,
} from '../plans/plan.js';
import type { Group } from '../scan/groups.js';
import type { Span } from '../types.js';
import { areaAfter, completeLocal, type Area } from './area.js';
import type { Context } from './context.js';

/** Some groups of an entry, read as one number. */
export interface Piece extends Span, Written {
  groups: Group[];
  judged: Judged;
  local: boolean;
  /** It is spelled exactly as the field shows or stores it, which settles every doubt. */
  verbatim: boolean;
  /** The area on offer before this piece, and after it. */
  areaBefore: Area | undefined;
  area: Area | undefined;
}

function readLocal(piece: Piece, asWritten: Refusal, { plan }: Context): Judged {
  const { digits, groups, bracketed } = piece;
  const { ifNotLocal, guesses } = asWritten;
  // Brackets hold an area code, so "(495) 722-1" and "(35130)" are unfinished, not local.
  const opensCode = ({ gap }: Group, at: number) =>
    gap.open && (at > 0 || digits.length <= SHORTEST_LOCAL);
  const isMobileMark = plan.habits.localMobile?.exec(digits)?.[1] === digits.slice(bracketed);
  if ((bracketed && !isMobileMark) || groups.some(opensCode)) return { code: 'too-short' };

  if (ifNotLocal?.nationwide) return ifNotLocal;
  const judged = completeLocal(digits, plan, piece.areaBefore);
  if (!ifNotLocal) return isNumber(judged) ? judged : { ...judged, guesses };
  const rivals = isNumber(judged) ? [judged] : (judged.rivals ?? []);
  return rivals.length ? { code: 'ambiguous', rivals: [...rivals, ifNotLocal] } : ifNotLocal;
}

const isStoredText = ({ groups, plus, digits }: Piece, number: PlanNumber) =>
  groups.length === 1 && digits === (plus ? number.digits : number.stored);

/** A short number with no prefix may also be a local one, of `phoneCode` or of the last city at home. */
function mayAlsoBeLocal(piece: Piece, number: PlanNumber, { plan }: Context): boolean {
  const { digits, areaBefore: area, plus, verbatim, bracketed } = piece;
  if (plus || verbatim || bracketed || digits[0] === '0' || number.nationwide) return false;
  const fitsArea =
    digits.length === area?.localLength &&
    !area.distant &&
    area.code.startsWith(plan.habits.callingCode);
  const codes = fitsArea ? [area.code] : digits.length <= LONGEST_LOCAL ? plan.phoneCodes : [];
  return codes
    .map((code) => plan.complete(code, digits))
    .some((local) => isNumber(local) && local.digits !== number.digits);
}

export function writtenOf(groups: Group[]): Written {
  let digits = '';
  let bracketed = 0;
  for (const group of groups) {
    if (group.gap.close) bracketed = digits.length;
    digits += group.digits;
  }
  return { digits, groups, plus: groups[0]!.gap.plus, bracketed };
}

/** Reads groups of digits as one number, given the area on offer before them. */
export function readNumber(groups: Group[], area: Area | undefined, context: Context): Piece {
  const { plan, text } = context;
  const { digits, plus, bracketed } = writtenOf(groups);
  const piece: Piece = {
    start: groups[0]!.start,
    end: groups.at(-1)!.end,
    digits,
    groups,
    plus,
    bracketed,
    judged: undefined!,
    local: false,
    verbatim: false,
    areaBefore: area,
    area,
  };
  const spelling = text.slice(piece.start, piece.end);
  const known = context.known?.get(spelling);
  const judged = (piece.judged = known ?? plan.read(piece));

  if (isNumber(judged)) {
    const shown = !!known || spelling === judged.display;
    piece.verbatim = shown || isStoredText(piece, judged);
    if (mayAlsoBeLocal(piece, judged, context)) {
      piece.local = true;
      piece.judged = readLocal(piece, { code: 'missing-area-code', ifNotLocal: judged }, context);
    } else {
      piece.area = areaAfter(judged, piece, shown, area, plan);
    }
  } else if (known) {
    piece.verbatim = true;
  } else if (isRefusedAs(judged, 'missing-area-code')) {
    piece.local = true;
    piece.judged = readLocal(piece, judged, context);
  }
  return piece;
}

/** Reads groups that no longer have the digits of the text, so that its known spellings do not count. */
export const readAltered: typeof readNumber = (groups, area, context) =>
  readNumber(groups, area, { ...context, known: undefined });

/** The piece as a national number of the foreign one before it. */
export function inCountryBefore({ digits, plus }: Piece, { previous, plan }: Context) {
  if (plus || !previous || isAtHome(previous.number, plan)) return;
  const judged = plan.readBeside(previous.number, digits);
  return judged && isNumber(judged) ? judged : undefined;
}

/** Its number, or the likeliest of those that it may be. */
export const numberOf = ({ judged }: Piece): PlanNumber | undefined =>
  isNumber(judged) ? judged : judged.rivals?.[0];

/** Whether it is a number that a desk's digits may lengthen. */
export const takesDesks = ({ judged }: Piece): boolean => isNumber(judged) && !!judged.directDial;

/** Whether its digits make up a number, even if it is not known which. */
export const isWhole = ({ judged, verbatim, local }: Piece): boolean =>
  isNumber(judged)
    ? verbatim || local || !judged.unlisted
    : verbatim || judged.code === 'ambiguous';

/** A few regions have four-digit numbers, so that almost any number there holds a shorter one. */
export const isUsual = (piece: Piece): boolean =>
  isWhole(piece) &&
  ((piece.plus && piece.groups.length === 1) ||
    !isNumber(piece.judged) ||
    piece.judged.nationalLength >= SHORTEST_LOCAL);
