/** Numbers as they were before a renumbering. This is the one source of digits that nobody typed. */
import { groupsFrom } from '../scan/groups.js';
import { isNumber, LONGEST_NUMBER, type Plan, type PlanNumber, type Written } from './plan.js';

interface Renumbering {
  callingCode: string;
  /** The former national number. It is tried with a space wherever the writer made a break. */
  was: RegExp;
  is: string | ((...captured: string[]) => string);
  /** Numbers of another kind have since got the same digits. */
  isReused?: boolean;
}

/** Vietnam's mobiles of 12x, 18x and 199, by their former start. */
const VIETNAMESE: Record<string, string> = {
  120: '70',
  121: '79',
  122: '77',
  126: '76',
  128: '78',
  123: '83',
  124: '84',
  125: '85',
  127: '81',
  129: '82',
  186: '56',
  188: '58',
  199: '59',
};

const SHORTEST_FORMER = 8;

/** Each row has its date and a public source. */
const RENUMBERINGS: Renumbering[] = [
  // Moscow, December 2005. https://en.wikipedia.org/wiki/Telephone_numbers_in_Russia
  { callingCode: '7', was: /^095((?: ?\d){7})$/, is: '495$1' },
  // Brazil, 2012 to 2016. https://en.wikipedia.org/wiki/Telephone_numbers_in_Brazil
  // With five digits before the break, it is a new number that has lost one.
  {
    callingCode: '55',
    was: /^(\d\d) ?([89]\d{3} ?\d\d ?\d\d)$/,
    is: (_, area, local) => `${area}9${local}`,
  },
  // Colombia, September 2021. https://www.cambiala.gov.co/
  { callingCode: '57', was: /^([124-8](?:(?= )(?: ?\d){7}|\d{7}))$/, is: '60$1' },
  // Benin, November 2024. https://fr.wikipedia.org/wiki/Liste_des_indicatifs_téléphoniques_au_Bénin
  { callingCode: '229', was: /^((?:\d ?){8})$/, is: '01$1' },
  // Uzbekistan, in use until the 2010s. https://en.wikipedia.org/wiki/Telephone_numbers_in_Uzbekistan
  { callingCode: '998', was: /^(?:[08] ?3?|3)((?: ?\d){9})$/, is: '$1' },
  // Hanoi and Ho Chi Minh City, 2017. https://www.itu.int/dms_pub/itu-t/oth/02/02/T02020000E40003PDFE.pdf
  { callingCode: '84', was: /^([48](?: ?\d){8})$/, is: '2$1', isReused: true },
  // Vietnam's mobiles, September 2018. Decision 798/QĐ-BTTTT of its Ministry of Information and Communications
  { callingCode: '84', was: /^16 ?([2-9](?: ?\d){7})$/, is: '3$1' },
  {
    callingCode: '84',
    was: /^(1\d) ?(\d)((?: ?\d){7})$/,
    is: (all, start, third, rest) => (VIETNAMESE[start! + third] ?? all) + rest,
  },
];

/** What is left of the writer's groups after each prefix that they may have been dialled with. */
function nationalForms(
  { groups, plus, digits }: Written,
  callingCode: string,
  plan: Plan,
  cities: string[],
) {
  const isHome = !plus && callingCode === plan.habits.callingCode;
  const coded = (plus ? [''] : isHome ? ['00', ''] : ['00']).map((out) => out + callingCode);
  const prefixes = [
    ...coded,
    ...coded.map((one) => `${one}0`),
    ...(isHome ? [plan.habits.trunk, ''] : []),
  ];
  const after = (prefix: string) =>
    groupsFrom(groups, prefix.length)
      .map((one) => one.digits)
      .join(' ');
  const local = isHome
    ? cities.map((code) => `${code.slice(callingCode.length)} ${after('')}`)
    : [];
  return [...prefixes.filter((prefix) => digits.startsWith(prefix)).map(after), ...local];
}

/** Today's numbers for a former one. If it is local, it is tried in each of the `cities`. */
export function renumbered(written: Written, plan: Plan, cities: string[] = []): PlanNumber[] {
  if (written.digits.length < SHORTEST_FORMER || written.digits.length > LONGEST_NUMBER) return [];
  return RENUMBERINGS.flatMap(({ callingCode, was, is }) => {
    if (callingCode !== plan.habits.callingCode && !written.digits.includes(callingCode)) return [];
    return nationalForms(written, callingCode, plan, cities)
      .filter((national) => was.test(national))
      .map((national) =>
        plan.find(callingCode + national.replace(was, is as string).replaceAll(' ', '')),
      )
      .filter(isNumber);
  });
}

const REUSED = RENUMBERINGS.filter(({ isReused }) => isReused);

/** Whether a number of today is written as one of a former area code, with that code set apart. */
export const hasFormerCode = (number: PlanNumber, written: Written, plan: Plan): boolean =>
  REUSED.some(
    ({ callingCode, was }) =>
      number.digits.startsWith(callingCode) &&
      nationalForms(written, callingCode, plan, []).some((one) => one[1] === ' ' && was.test(one)),
  );
