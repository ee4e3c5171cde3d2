/** Repeated, these are the texts most likely to make a reader slow. */
export const AWKWARD = [
  ...['1 ', '8 ', '1', '1/', '1,', '1.', '+1', '(', ' ', '#', 'x1', 'a', '\u200b', '𝟗'],
  ...['21625 ', '030 1234 ', '8 908 127 16 69 ', '79081271669 ', 'тел. ', '(1) '],
  ...[
    '21625/6',
    '21625-9,',
    '21625 a ',
    '21625,,1',
    'О1',
    '(a,',
    '9.00-18.00 ',
    '030 123456-10/11 ',
  ],
];

export const fill = (unit, length) => unit.repeat(Math.ceil(length / unit.length)).slice(0, length);
