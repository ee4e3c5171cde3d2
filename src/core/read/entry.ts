/** Reads an entry as numbers, or refuses it with the cause. What it may mean is not asked here. */
import { isNumber } from '../plans/plan.js';
import type { Entry } from '../scan/entries.js';
import { LONGEST_EXTENSION, type Extension } from '../scan/extensions.js';
import { holds } from '../scan/groups.js';
import type { ProblemCode, ProblemReason, Span } from '../types.js';
import type { Area } from './area.js';
import type { Call, Context } from './context.js';
import { withDoubts } from './doubts.js';
import type { Piece } from './number.js';

interface Placed extends Span {
  entry: Entry;
  /** Its area code comes, or may come, from a landline before it. */
  borrows: boolean;
  /** The area on offer after it. */
  area: Area | undefined;
  /** Its digits. An entry with words in it has none. */
  piece?: Piece;
}

export type Found = Placed & Call;

export interface Refused extends Placed {
  code: ProblemCode;
  reason?: ProblemReason | undefined;
  /** What makes those digits look like an extension of the number before. */
  follows?: 'pause' | 'extension' | undefined;
  extension?: Extension | undefined;
}

export const isFound = (item: Placed): item is Found => (item as Found).number !== undefined;

const PAUSE = /[^\s,],{2,}$/;
const LONGEST_PAUSE = 9;

/** Whether the piece would read otherwise without the landline before it. */
function isBorrower({ local, judged, areaBefore }: Piece, { plan }: Context): boolean {
  if (!local || !areaBefore) return false;
  const [code, another] = plan.phoneCodes;
  return !(isNumber(judged) && code && !another && judged.digits.startsWith(code));
}

/** Digits after ",," are dialled once the call is answered, unless they are a whole number. */
function followsPause({ start, groups, extension }: Entry, piece: Piece, context: Context) {
  const { text, owner } = context;
  if (!owner || extension || text[start - 1] !== ',' || piece.groups.length < groups.length) return;
  const isShort = piece.local || (groups.length === 1 && !isNumber(piece.judged));
  return isShort && PAUSE.test(text.slice(Math.max(0, start - LONGEST_PAUSE), start));
}

/** "ext. 10123, 10124" may go on with extensions, not with a local number. */
const followsExtension = ({ local, digits, groups }: Piece, { owner, extension }: Context) =>
  owner && local && groups.length === 1 && digits.length === extension?.length;

function faultOf({ parts, afterPause }: Extension): ProblemCode | undefined {
  if (parts.length > 1 || afterPause) return 'ambiguous';
  if (parts[0]!.length > LONGEST_EXTENSION) return 'too-long';
}

export function refuseWords(entry: Entry, { area }: Context): Refused {
  const { start, end, asides } = entry;
  const code = asides![0]!.kind === 'spreadsheet' ? 'spreadsheet' : 'invalid-characters';
  return { start, end, entry, area, borrows: false, code };
}

/** Reads one of the pieces that an entry was cut into. The last has the entry's extension. */
export function readPiece(cut: Piece, entry: Entry, context: Context): Found | Refused {
  // Nobody means one number by digits with a "to" between them.
  const piece: Piece = holds(cut, 'range')
    ? { ...cut, judged: { code: 'invalid-characters' } }
    : withDoubts(cut, context);
  const { start, judged, area } = piece;
  const extension = piece.groups.at(-1) === entry.groups.at(-1) ? entry.extension : undefined;
  const end = extension ? entry.end : piece.end;
  const isPaused = followsPause(entry, cut, context);
  const follows = isPaused ? 'pause' : followsExtension(cut, context) ? 'extension' : undefined;
  const borrows = !isPaused && isBorrower(piece, context);
  const refuse = (code: ProblemCode, reason?: ProblemReason): Refused => {
    return { start, end, entry, area, borrows, code, reason, piece, follows, extension };
  };

  if ((extension || isPaused) && !context.extensions) return refuse('extension');
  if (follows) return refuse('ambiguous', 'unclear-extension');
  if (!isNumber(judged)) return refuse(judged.code);
  if (judged.barred) return refuse(judged.barred);
  const fault = extension && faultOf(extension);
  if (fault) return refuse(fault, 'unclear-extension');
  const [onlyPart] = extension?.parts ?? [];
  return { start, end, entry, area, borrows, piece, number: judged, extension: onlyPart };
}
