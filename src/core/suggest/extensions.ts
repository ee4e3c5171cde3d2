import { isNumber, unbroken } from '../plans/plan.js';
import { completeLocal } from '../read/area.js';
import type { Call, Context } from '../read/context.js';
import type { Piece } from '../read/number.js';
import { LONGEST_EXTENSION, type Extension } from '../scan/extensions.js';
import { alone, runAfter, type Meaning, type Offer } from './meaning.js';

/** `owner` with this extension; nothing, if it cannot be stored. */
export function asExtensionOf({ number }: Call, extension: string, context: Context): Meaning {
  const fits = context.extensions && extension.length <= LONGEST_EXTENSION;
  return fits ? [{ number, extension }] : [];
}

export function afterPause({ digits, groups, reading }: Piece, context: Context): Offer {
  const meanings = [asExtensionOf(context.owner!, digits, context)];
  // Grouped like a number, it may follow a comma that was doubled by mistake.
  if (groups.length > 1 && isNumber(reading)) meanings.unshift(alone(reading));
  return { meanings, isTail: true };
}

/** What "12-14" or "12, 14" may list, the likeliest first. */
function listsOf({ parts, mayBeOne }: Extension): string[][] {
  if (!mayBeOne || parts.length === 1) return [parts];
  const joined = [parts.join('')];
  if (parts.length > 2) return [joined];
  const run = runAfter(parts[0]!, parts[1]!);
  return run ? [[parts[0]!, ...run], joined, parts] : [joined, parts];
}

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
  const another = asAnotherNumber(extension, context);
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
