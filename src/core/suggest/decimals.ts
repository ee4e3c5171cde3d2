import { isNumber } from '../plans/plan.js';
import { alone } from '../read/meaning.js';
import { readNumber } from '../read/number.js';
import type { Kind } from './digits.js';

/** No ending follows so many digits with nothing between them. */
const AMOUNT = /\d{9}[.,]0+$/;
const LONGEST_AMOUNT = 16;

/** "79165048273,00": a spreadsheet took the number for an amount. */
export const withoutDecimalZeros: Kind = ({ groups, end, areaBefore }, context) => {
  if (!AMOUNT.test(context.text.slice(Math.max(0, end - LONGEST_AMOUNT), end))) return;
  // After a comma, the zeros are an entry of their own.
  if (groups.length === 1) return { reason: 'no-number', meanings: [[]], isTail: true };
  const { reading, area } = readNumber(groups.slice(0, -1), areaBefore, context);
  return isNumber(reading) ? { meanings: [alone(reading)], area } : undefined;
};
