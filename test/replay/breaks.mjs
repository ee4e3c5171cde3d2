// Visits that d09b330 served and 9c5542a broke. They show that the replay can fail, and keep each mended.

/** `shows` is the aspect in which the break must be found. */
const visit = (shows, { steps, native, ...rest }) => ({
  shows,
  since: 'd09b330',
  script: 'auto',
  data: 'quick',
  box: 'plain',
  zone: 'America/New_York',
  lang: 'en',
  label: 'Phone',
  options: { country: 'US' },
  listeners: [],
  ...rest,
  native: { id: 'phone', name: 'phone', ...native },
  steps: [['open'], ...steps],
});

const AMERICAN = ['type', '9175550123'];
const FRENCH = '+33 6 12 34 56 78';
const AUTOFILL = ['autofill', 'US', '+12125550123'];

export const BREAKS = {
  'an offer takes the Tab and the Space': visit('focus', {
    zone: 'Asia/Kolkata',
    steps: [AMERICAN, ['press', 'Tab'], ['press', 'Space']],
  }),
  'an offer moves the button from under a click': visit('posts', {
    zone: 'Asia/Kolkata',
    data: 'foreign data is slow',
    steps: [AMERICAN, ['pause'], ['data arrives during a click', 'save']],
  }),
  'a listener makes events without end': visit('events', {
    script: 'international',
    listeners: ['follows the number’s country'],
    steps: [['type', '011 44 20 7946 0958']],
  }),
  'autofill fills a fax': visit('data', {
    label: 'Fax',
    native: { id: 'fax', name: 'fax' },
    steps: [AUTOFILL],
  }),
  'autofill fills a list of other people': visit('data', {
    label: 'Callers to block',
    native: { id: 'blocked', name: 'blocked' },
    steps: [AUTOFILL],
  }),
  'input fires after Back': visit('events', {
    data: 'all is slow',
    steps: [['data arrives'], AMERICAN, ['back'], ['data arrives']],
  }),
  'input fires after a script has set text': visit('events', {
    steps: [['script sets', 'text', FRENCH]],
  }),
  'a late input does not come from the page’s input': visit('events', {
    box: 'slotted',
    steps: [['type', FRENCH]],
  }),
  'aria-invalid stays false beside an error': visit('box[aria-invalid]', {
    box: 'slotted',
    native: { 'aria-invalid': 'false' },
    steps: [
      ['type', '212'],
      ['press', 'Tab'],
    ],
  }),
  'a site with only its own data and the world’s posts unchecked text': visit('data', {
    data: 'only home and world',
    steps: [
      ['type', FRENCH],
      ['click', 'save'],
    ],
  }),
  'a token calls off a waiting submit': visit('posts', {
    data: 'all is slow',
    steps: [AMERICAN, ['press', 'Enter'], ['script fills a token'], ['data arrives']],
  }),
  'a word for "ext." that a server refuses': visit('text', {
    lang: 'az',
    options: { extensions: '' },
    native: { value: '74957221625;ext=12' },
    steps: [],
  }),
  'a number after "My number" is refused': visit('data', {
    options: { country: 'US', 'drop-remarks': '' },
    steps: [['type', 'My number 212 555 0123']],
  }),
};
