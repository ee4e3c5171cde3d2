/** Numbers as they were before a renumbering. This is the one source of digits that nobody typed. */
import { isNumber, LONGEST_NUMBER, type Plan, type PlanNumber, type Written } from './plan.js';

const SHORTEST_FORMER = 8;

/** What is left of the writer's groups after each prefix that they may have been dialled with. */
function nationalForms(written: Written, callingCode: string, plan: Plan, cities: string[]) {
  const { groups, plus, digits } = written;
  const isHome = !plus && callingCode === plan.habits.callingCode;
  const coded = (plus ? [''] : isHome ? ['00', ''] : ['00']).map((out) => out + callingCode);
  const prefixes = coded.flatMap((prefix) => [prefix, `${prefix}0`]);
  if (isHome) prefixes.push(plan.habits.trunk, '');
  const spaced = groups.map((group) => group.digits).join(' ');
  const after = ({ length }: string) => spaced.replace(new RegExp(`^(\\d ?){${length}}`), '');
  const local = isHome ? cities.map((code) => `${code.slice(callingCode.length)} ${spaced}`) : [];
  return [...prefixes.filter((prefix) => digits.startsWith(prefix)).map(after), ...local];
}

/** Today's numbers for a former one. If it is local, it is tried in each of the `cities`. */
export function renumbered(written: Written, plan: Plan, cities: string[] = []): PlanNumber[] {
  if (written.digits.length < SHORTEST_FORMER || written.digits.length > LONGEST_NUMBER) return [];
  return plan.renumberings.flatMap(({ callingCode, was, is }) => {
    if (callingCode !== plan.habits.callingCode && !written.digits.includes(callingCode)) return [];
    return nationalForms(written, callingCode, plan, cities)
      .filter((national) => was.test(national))
      .map((national) => national.replace(was, is as string).replaceAll(' ', ''))
      .map((national) => plan.find(callingCode + national))
      .filter(isNumber);
  });
}

/** Whether a number of today is written as one of a former area code, with that code set apart. */
export const hasFormerCode = (number: PlanNumber, written: Written, plan: Plan): boolean =>
  plan.renumberings.some(
    ({ callingCode, was, isReused }) =>
      isReused?.(written) &&
      number.digits.startsWith(callingCode) &&
      nationalForms(written, callingCode, plan, []).some((one) => was.test(one)),
  );
