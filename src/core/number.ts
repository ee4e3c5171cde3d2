import { CLOSE, OPEN, PLUS, SHORTEST_LOCAL, type Group } from './groups.js';
import { isNumber, type Plan, type PlanNumber, type Reading, type Written } from './plan.js';
import type { Span } from './types.js';

/** What an earlier landline offers to a local number. */
export interface Area {
  /** Country code plus area code. */
  code: string;
  localLength: number;
  /** The landline is spelled as the field shows it: the person is adding to a stored list. */
  shown: boolean;
  /** A mobile has come between. The area can still contradict `phoneCode`, but completes nothing. */
  distant?: boolean;
}

/** Some groups of an entry, read as one number. */
export interface Piece extends Span {
  reading: Reading;
  /** How many digits were written. */
  length: number;
  groups: Group[];
  local: boolean;
  /** Whether it is spelled exactly as the field shows it. */
  shown: boolean;
  /** The area on offer after this piece. */
  area: Area | undefined;
}

function toWritten(groups: Group[]): Written {
  let digits = '';
  let bracketed = 0;
  for (const group of groups) {
    if (group.gap & CLOSE) bracketed = digits.length;
    digits += group.digits;
  }
  return { digits, groups, plus: !!(groups[0]!.gap & PLUS), bracketed };
}

/** The area code, if the writer set it apart: by brackets, or else by the first break in it. */
function areaOf(number: PlanNumber, written: Written, shown: boolean): Area | undefined {
  let localLength = written.digits.length - written.bracketed;
  if (localLength >= number.nationalLength) {
    localLength = written.digits.length;
    for (const group of written.groups) {
      if (localLength >= number.nationalLength) localLength -= group.digits.length;
    }
  }
  if (localLength) return { code: number.digits.slice(0, -localLength), localLength, shown };
}

function completeLocal(digits: string, plan: Plan, area: Area | undefined): Reading {
  const own = plan.phoneCode ? plan.find(plan.phoneCode + digits) : 'missing-area-code';
  const borrowed = area && plan.find(area.code + digits);
  if (borrowed && isNumber(borrowed)) {
    if (isNumber(own)) return area.shown || own.digits === borrowed.digits ? own : 'ambiguous';
    if (!area.distant && digits.length === area.localLength) return borrowed;
  }
  // A number too long for this city is most likely from another.
  return own === 'too-long' ? 'missing-area-code' : own;
}

/** Step 3: reads groups of digits as one number, given the area on offer before them. */
export function readNumber(
  groups: Group[],
  area: Area | undefined,
  plan: Plan,
  text: string,
): Piece {
  const { start } = groups[0]!;
  const { end } = groups.at(-1)!;
  const written = toWritten(groups);
  const { length } = written.digits;
  let reading = plan.read(written);
  const local = reading === 'missing-area-code';
  const shown =
    isNumber(reading) &&
    end - start === reading.display.length &&
    text.startsWith(reading.display, start);

  if (local) {
    // Brackets hold an area code, so "(495) 722-1" and "(35130)" are unfinished, not local.
    const opensCode = ({ gap }: Group, at: number) =>
      gap & OPEN && (at > 0 || length <= SHORTEST_LOCAL);
    const hasCode = written.bracketed || groups.some(opensCode);
    reading = hasCode ? 'too-short' : completeLocal(written.digits, plan, area);
  } else if (isNumber(reading)) {
    if (reading.landline) area = areaOf(reading, written, shown);
    else area = area && !shown ? { ...area, distant: true } : undefined;
  }
  return { start, end, reading, length, groups, local, shown, area };
}
