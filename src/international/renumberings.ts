/** Changes to countries' numbers, each with its date and, where one was found, its public source. */
import type { Renumbering } from '../core/plans/plan.js';
import { MOSCOW } from '../core/plans/zone-seven.js';
import { breaksOf } from '../core/scan/groups.js';

/** Vietnam's mobiles of 12x, 18x and 199, by their former start. */
const VIETNAMESE_MOBILES: Record<string, string> = {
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

export const RENUMBERINGS: Renumbering[] = [
  MOSCOW,
  // Brazil, 2012 to 2016. With five digits before the break, it is a new number that has lost one.
  {
    callingCode: '55',
    was: /^(\d\d) ?([89]\d{3} ?\d\d ?\d\d)$/,
    is: (_, area, local) => `${area}9${local}`,
  },
  // Colombia, September 2021. https://www.cambiala.gov.co/
  { callingCode: '57', was: /^([124-8](?:(?= )(?: ?\d){7}|\d{7}))$/, is: '60$1' },
  // Benin, November 2024. https://fr.wikipedia.org/wiki/Liste_des_indicatifs_téléphoniques_au_Bénin
  { callingCode: '229', was: /^((?:\d ?){8})$/, is: '01$1' },
  // Uzbekistan's former prefixes.
  { callingCode: '998', was: /^(?:[08] ?3?|3)((?: ?\d){9})$/, is: '$1' },
  // Hanoi and Ho Chi Minh City, 2017. Decision 2036/QĐ-BTTTT of Vietnam's Ministry of Information and Communications
  {
    callingCode: '84',
    was: /^([48](?: ?\d){8})$/,
    is: '2$1',
    isReused: ({ groups }) => breaksOf(groups).includes(8),
  },
  // The same decision changed the provinces' codes. Their new ones are not listed here, so none is offered.
  {
    callingCode: '84',
    was: /^[357]\d [236](?: ?\d){6}$/,
    is: '',
    isReused: ({ bracketed, groups }) => bracketed > 0 || groups.at(-1)!.digits.length === 7,
  },
  // Vietnam's mobiles, September 2018. Decision 798/QĐ-BTTTT of the same ministry
  { callingCode: '84', was: /^16 ?([2-9](?: ?\d){7})$/, is: '3$1' },
  {
    callingCode: '84',
    was: /^(1\d) ?(\d)((?: ?\d){7})$/,
    is: (all, start, third, rest) => (VIETNAMESE_MOBILES[start! + third] ?? all) + rest,
  },
];
