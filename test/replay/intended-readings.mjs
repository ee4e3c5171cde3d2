// The texts that the core is meant to read otherwise than a release did. Any other fails the replay.
// `until` is the last release with the old reading. `meant` is what the text's generator wrote.

const isAskedAbout = ({ was, now }) => was.value !== null && now.value === null;

export const INTENDED_READINGS = [
  {
    reason:
      'Digits that were stored though they hold a slip, an ending or opening hours are refused',
    until: '6357935',
    when: (scene) => isAskedAbout(scene) && !scene.meant,
  },
  {
    reason: 'A number whose groups or neighbours suggest another is asked about',
    until: '3f9888d',
    when: (scene) => isAskedAbout(scene) && scene.now.offers.length > 0,
  },
  {
    reason:
      'Under dropRemarks, digits after "account", or after "order" with no prefix, are offered, and not stored unasked',
    until: 'd09b330',
    when: (scene) =>
      isAskedAbout(scene) &&
      /^Account|^Order: [1-79(]/.test(scene.text) &&
      scene.now.offers.length > 0,
  },
  {
    reason: 'Under dropRemarks, a number after "number", "order" or an abbreviation is read again',
    from: '9c5542a',
    until: '9c5542a',
    when: ({ kind, meant, was, now }) =>
      kind === 'led by words' && was.value === null && now.value === meant,
  },
  {
    reason: 'A long run and a short tail, with no trunk prefix, are asked about',
    until: '9c5542a',
    when: (scene) =>
      isAskedAbout(scene) &&
      /(?<!\d)[1-9]\d{5,8}\D{1,3}\d\d?(?!\d)/.test(scene.text) &&
      !scene.meant,
  },
];
