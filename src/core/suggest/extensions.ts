import { isNumber, unbroken } from '../plans/plan.js';
import { completeLocal } from '../read/area.js';
import type { Call, Context } from '../read/context.js';
import type { Piece } from '../read/number.js';
import { LONGEST_EXTENSION, type Extension } from '../scan/extensions.js';
import { isSetApart, type Group } from '../scan/groups.js';
import { isAreaCode } from './removals.js';
import { alone, runAfter, type Kind, type Meaning, type Offer } from './meaning.js';

const LONGEST_ENDING = 2;
const LONGEST_DESK = 5;

/** `owner` with this extension; nothing, if it cannot be stored. */
export function asExtensionOf({ number }: Call, extension: string, context: Context): Meaning {
  const fits = context.extensions && extension.length <= LONGEST_EXTENSION;
  return fits ? [{ number, extension }] : [];
}

/** Digits that stand by themselves, as an extension of the number before. */
export function asTail(digits: string, context: Context): Offer {
  const meanings = [asExtensionOf(context.owner!, digits, context)];
  return { reason: 'unclear-extension', meanings, isTail: true };
}

export function afterPause({ digits, groups, judged }: Piece, context: Context): Offer {
  const { meanings } = asTail(digits, context);
  // Grouped like a number, it may follow a comma that was doubled by mistake.
  if (groups.length > 1 && isNumber(judged)) meanings.unshift(alone(judged));
  return { meanings, isTail: true };
}

/** "ext. 1055/56" is 1055 and 1056. */
const inFull = (parts: string[], first = parts[0]!) =>
  parts.map((part) => (part.length <= LONGEST_ENDING ? first.slice(0, -part.length) : '') + part);

/** What "12-14" or "12, 14" may list, the likeliest first. */
function listsOf({ parts, mayBeOne }: Extension): string[][] {
  const full = inFull(parts);
  if (!mayBeOne || parts.length === 1) return [full, parts];
  const joined = [parts.join('')];
  const run = parts.length === 2 && runAfter(full[0]!, full[1]!);
  const areAlike = parts.every(
    ({ length }) => length === parts[0]!.length && length > LONGEST_ENDING,
  );
  const lists = areAlike ? [parts, joined] : parts.length > 2 ? [joined] : [joined, parts];
  return run ? [[full[0]!, ...run], ...lists] : lists;
}

/** "доб. 219; 207": after an extension, short tails are extensions too. */
export const afterExtension: Kind = ({ groups, plus }, context) => {
  const { owner, extension } = context;
  const isTail = (group: Group, at: number) =>
    group.digits.length <= Math.max(LONGEST_DESK, extension!.length) && (!at || isSetApart(group));
  if (!extension || plus || !groups.every(isTail)) return;
  const parts = groups.map(({ digits }) => digits);
  const meanings = [inFull(parts, extension), parts].map((list) =>
    list.flatMap((digits) => (owner ? asExtensionOf(owner, digits, context) : [])),
  );
  return { reason: 'unclear-extension', meanings, isTail: true };
};

/** "…, (2418)", "…;55555": a bracket or a dialler's semicolon marks short digits as an extension. */
export const asMarkedExtension: Kind = (piece, context) => {
  const { groups, digits, start, plus } = piece;
  const { text, owner } = context;
  const isMarked = groups[0]!.gap.open || /\d;$/.test(text.slice(Math.max(0, start - 2), start));
  if (!owner || !isMarked || plus || groups.length > 1 || digits.length > LONGEST_DESK + 1) return;
  return groups[0]!.gap.open && isAreaCode(digits, context.plan)
    ? undefined
    : asTail(digits, context);
};

/** "доп. 722-16-26" names another number, not an extension. */
function asAnotherNumber({ parts, mayBeOne, afterPause }: Extension, { plan, area }: Context) {
  if (!mayBeOne || afterPause) return;
  const digits = parts.join('');
  const written = plan.read(unbroken(digits));
  const isLocal = !isNumber(written) && written.code === 'missing-area-code' && parts.length > 1;
  const number = isLocal ? completeLocal(digits, plan, area) : written;
  return isNumber(number) ? { number } : undefined;
}

/** Each meaning with the extension on its last number; with extensions off, without it. */
export function withExtensions(
  meanings: Meaning[],
  extension: Extension,
  context: Context,
): Meaning[] {
  const { parts } = extension;
  const isRun = parts.length === 2 && runAfter(parts[0]!, parts[1]!);
  const another = !isRun && asAnotherNumber(extension, context);
  const lists = listsOf(extension);
  return meanings.flatMap((meaning) => {
    const last = meaning.at(-1);
    if (!last || last.extension) return [];
    const extended = lists.map((list) => {
      const calls = list.flatMap((digits) => asExtensionOf(last, digits, context));
      return calls.length ? [...meaning.slice(0, -1), ...calls] : meaning;
    });
    return another ? [[...meaning, another], ...extended] : extended;
  });
}
