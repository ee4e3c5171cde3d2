// The differences from each release that are meant. Any other fails the replay.
//
// `from` and `until` are the first and the last release with the old behaviour. An entry explains
// the `aspects` that it names, at a step for which `when` holds. If the two pages cannot be alike
// afterwards, it says `partsWays`, and the rest of that visit is not compared.
// One that a page could notice also needs its line in docs/upgrading.md.

const WORDS = /^(message|shownErrors|preview|buttons|box\[aria-description\])$/;
const ANYTHING = /./;

const without = (events, unwanted) => events.filter((event) => !unwanted.test(event)).join();
const countOf = (events, wanted) => events.filter((event) => event === wanted).length;
const controlOf = ({ box }) => (box === 'slotted' ? 'box' : 'field');
const isForPhone = ({ label, options }) =>
  /Phone|Mobile/.test(label) || (hasPicker({ options }) && label !== 'Fax');
const hasPicker = ({ options }) => 'country-picker' in options;
const withoutRegion = (data) => `${data}`.replace(/region=\w+/g, '');
const withoutHint = (words) => `${words}`.replace(/\? [^?]*?\+ [^:]*(: [-+\d ()]+)?/g, '?');
const withoutNames = (words) => `${words}`.replace(/ \(\p{Lu}[\p{L} ]+\)/gu, ' ()');
const followsCountry = ({ listeners }) => listeners.includes('follows the number’s country');
const changesOption = ([name, property]) =>
  name === 'script sets' && /country|phoneCode/.test(property);

/** The steps since Back, a reset or a script last put text in the box. */
function stepsWithThisText({ stepsSoFar }) {
  const putsText = ([name, what]) =>
    /^(open|back)$/.test(name) || /^(text|value|clear)$/.test(what);
  return stepsSoFar.slice(stepsSoFar.findLastIndex(putsText) + 1);
}

/** Whether the page has had an event for the present text, which a late `input` may follow up. */
const isAnnounced = (scene) =>
  stepsWithThisText(scene).some(
    (step) => /^(type|append|autofill|pick)$/.test(step[0]) || changesOption(step),
  );

const differOnlyInInput = ({ was, now }) =>
  without(was.events, /^input on (box|field)$/) === without(now.events, /^input on (box|field)$/);

const CODES = {
  'Asia/Kolkata': '+91 ',
  'Europe/Paris': '+33 ',
  'Europe/Amsterdam': '+31 ',
  'Europe/Berlin': '+49 ',
  'America/New_York': '+1 ',
};
const offersVisitors = ({ zone }, { buttons }) => buttons.includes(CODES[zone]);

/** A difference in the events, and whatever the page's listeners then do otherwise. */
const withListenersAnswers = ({ when, ...entry }) => [
  { ...entry, aspects: /^events$/, when },
  {
    ...entry,
    aspects: ANYTHING,
    when: (scene) => scene.visit.listeners.length > 0 && when(scene),
    partsWays: true,
  },
];

export const INTENDED = [
  {
    reason: 'Untouched numbers are submitted as stored, even if an option finds fault with them',
    until: '6357935',
    aspects: /^(data|value)$/,
    when: ({ was, now }) =>
      was.value === was.text &&
      now.validity !== 'valid' &&
      /^[+\d]\S+( \S+)*;ext=12$/.test(now.value),
  },
  {
    reason: 'Under lenient, an area code and one digit are no number',
    until: '6357935',
    aspects: ANYTHING,
    when: ({ visit, now }) => 'lenient' in visit.options && /030 1$/.test(now.text),
    partsWays: true,
  },
  {
    reason: 'A refused entry has buttons, which Tab shows first and then reaches',
    until: '3f9888d',
    aspects: /^(buttons|focus|tabOrder|shownErrors|isUserInvalid|events)$/,
    when: ({ was, now }) =>
      (now.validity !== 'valid' || now.isUserInvalid) &&
      !!now.buttons &&
      (was.buttons !== now.buttons ||
        `${was.tabOrder}${was.focus}` !== `${now.tabOrder}${now.focus}`),
    partsWays: true,
  },
  {
    reason: 'The preview and the description keep still while the person is in the box',
    until: '3f9888d',
    aspects: /^(preview|box\[aria-description\])$/,
    when: ({ now }) => /^(box|field > input)$/.test(now.focus),
  },
  {
    reason: 'A script’s new value hides the errors on show',
    until: '3f9888d',
    aspects: /^(isUserInvalid|shownErrors|buttons|box\[aria-(invalid|description)\])$/,
    when: ({ step: [, property], now }) => property === 'value' && !now.isUserInvalid,
    partsWays: true,
  },
  {
    reason: 'Messages, buttons and the preview have been reworded, and have more languages',
    until: 'd09b330',
    aspects: /^(message|shownErrors|preview|box\[aria-description\])$/,
    when: ({ was, now }, aspect) => !!was[aspect] && !!now[aspect],
  },
  {
    reason: 'A stored number that is typed as its own country shows it stays that number',
    until: 'd09b330',
    aspects: ANYTHING,
    when: ({ visit, now }) =>
      visit.native.value === '+33612345678' && now.text.includes('06 12 34 56 78'),
    partsWays: true,
  },
  {
    reason: 'Suggestions fit max-count, and too many numbers get buttons to choose among',
    until: 'd09b330',
    aspects: /^(buttons|tabOrder|focus)$/,
    when: ({ visit, now }) =>
      'max-count' in visit.options && now.text.includes(',') && now.validity !== 'valid',
    partsWays: true,
  },
  {
    reason: 'Data comes by calling code, so a listener may see a foreign number at another key',
    until: 'd09b330',
    aspects: ANYTHING,
    when: ({ visit, was, now }) =>
      visit.script === 'auto' &&
      followsCountry(visit) &&
      was['field[country]'] !== now['field[country]'],
    partsWays: true,
  },
  {
    reason: 'A box for a phone has autocomplete="tel", so that autofill gives the country code',
    until: 'd09b330',
    aspects: /^box\[autocomplete\]$/,
    when: ({ visit, now }, aspect) => now[aspect] === 'tel' && isForPhone(visit),
  },
  {
    reason:
      'Autofill gives a box for a phone the whole number, where its national form was read as the site’s',
    until: 'd09b330',
    aspects: ANYTHING,
    when: ({ visit, step: [name, , number], was, now }) =>
      name === 'autofill' &&
      isForPhone(visit) &&
      was.text !== now.text &&
      now.text.replace('+', '') === number.slice(1),
    partsWays: true,
  },
  {
    reason: 'A number that fits the visitor’s country is offered in it',
    until: 'd09b330',
    aspects: WORDS,
    when: ({ visit, now }) => offersVisitors(visit, now),
  },
  {
    reason:
      'For a refused entry that offer comes first, and is a Tab stop as other suggestions are',
    until: 'd09b330',
    aspects: ANYTHING,
    when: ({ visit, step, now, before }, aspect) =>
      aspect === 'tabOrder'
        ? offersVisitors(visit, now) && now.validity !== 'valid'
        : step[1] === 'Space' && offersVisitors(visit, before) && before.validity !== 'valid',
    partsWays: true,
  },
  {
    reason: 'A button names a foreign number’s country, and is in the page’s language',
    until: 'd09b330',
    aspects: /^buttons$/,
    when: ({ was, now }) =>
      !!was.buttons && was.buttons.replace(/[^\d+|]/g, '') === now.buttons.replace(/[^\d+|]/g, ''),
  },
  {
    reason:
      'While a foreign number’s data is on its way, the field tells what it knows of the rest',
    until: 'd09b330',
    aspects: /^(preview|message|validity|isFormValid|box\[aria-description\])$/,
    when: ({ was, now }) => now.isLoading && was.validity === 'valid',
  },
  {
    reason: 'A field says that it is loading',
    until: 'd09b330',
    aspects: /^isLoading$/,
    when: ({ visit }) => visit.data.endsWith('slow'),
  },
  ...withListenersAnswers({
    reason: 'One input event more tells that typed text has come to mean another value',
    until: 'd09b330',
    when(scene) {
      const { visit, step, was, now } = scene;
      const [more, elsewhere] = [controlOf(visit), visit.box === 'slotted' ? 'field' : 'box'].map(
        (name) => countOf(now.events, `input on ${name}`) - countOf(was.events, `input on ${name}`),
      );
      const hasCause =
        changesOption(step) ||
        followsCountry(visit) ||
        (visit.script === 'auto' && isAnnounced(scene));
      const most = followsCountry(visit) ? 10 : 2;
      return hasCause && differOnlyInInput(scene) && more > 0 && more <= most && !elsewhere;
    },
  }),
  {
    reason: 'With country, 25 more languages show their own word for an extension',
    until: 'd09b330',
    aspects: /^(text|data|posts|value)$/,
    when: ({ visit, was, now }, aspect) =>
      !!visit.options.country && `${now[aspect]}`.replaceAll('daxili', 'ext.') === `${was[aspect]}`,
  },

  {
    reason:
      'Under a flag, a number is offered in the other candidate, and a refusal names its own fault',
    until: '9c5542a',
    aspects: WORDS,
    when: ({ visit, now }) => hasPicker(visit) && /\+\d/.test(now.buttons),
  },
  {
    reason: 'For one number, the posted country is that of its code',
    until: '9c5542a',
    aspects: /^(data|posts)$/,
    when: ({ visit, was, now }, aspect) =>
      hasPicker(visit) &&
      'max-count' in visit.options &&
      withoutRegion(was[aspect]) === withoutRegion(now[aspect]),
  },
  {
    reason: 'A script’s new value forgets the pick',
    until: '9c5542a',
    aspects: ANYTHING,
    when: ({ step, stepsSoFar }) =>
      step[1] === 'value' && stepsSoFar.some(([name]) => name === 'pick'),
    partsWays: true,
  },
  {
    reason: 'Unchecked text carries the picker’s code',
    until: '9c5542a',
    aspects: /^(data|value)$/,
    when: ({ visit, was, now }, aspect) =>
      hasPicker(visit) &&
      now.isLoading &&
      was[aspect].replace(/\+(\d+ )?/g, '') === now[aspect].replace(/\+(\d+ )?/g, ''),
  },
  {
    reason: 'After a pick, change waits for the data',
    until: '9c5542a',
    aspects: /^events$/,
    when: ({ stepsSoFar, was, now }) =>
      stepsSoFar.some(([name]) => name === 'pick') &&
      (now.isLoading || without(was.events, /change/) === without(now.events, /change/)),
  },

  // What 9c5542a broke. The replay against the releases before it holds these to their old behaviour.
  ...[
    {
      reason: 'An offer for a valid number is no Tab stop',
      aspects: /^tabOrder$/,
      when: ({ was, now }) =>
        now.tabOrder.length < was.tabOrder.length &&
        without(was.tabOrder, /button/) === without(now.tabOrder, /button/) &&
        /\+(91|33|49) /.test(now.buttons),
    },
    {
      reason: 'Tab from a valid field goes to the next control',
      aspects: /^focus$/,
      when: ({ was, now }) =>
        now.validity === 'valid' && was.focus === 'field > button' && now.focus === 'agree',
      partsWays: true,
    },
    {
      reason: 'Nothing moves while a pointer is down',
      aspects: /^(posts|events|focus)$/,
      when: ({ step, was, now }) =>
        step[0] === 'data arrives during a click' && !was.posts.length && now.posts.length === 1,
    },
    {
      reason: 'A listener’s answers no longer make events without end',
      aspects: ANYTHING,
      when: ({ was, now }) => was.events.length >= 300 && now.events.length < 100,
      partsWays: true,
    },
    {
      reason: 'A box that is not for a phone has no default autocomplete',
      aspects: /^box\[autocomplete\]$/,
      when: ({ visit, now }, aspect) => !isForPhone(visit) && !now[aspect],
    },
    {
      reason: 'Autofill leaves a box alone that is not for a phone',
      aspects: ANYTHING,
      when: ({ visit, step, was, now, before }) =>
        step[0] === 'autofill' &&
        !isForPhone(visit) &&
        was.text !== now.text &&
        now.text === before.text,
      partsWays: true,
    },
    ...withListenersAnswers({
      reason: 'Data fires no input for text that Back or a script has put there',
      when: (scene) =>
        !isAnnounced(scene) &&
        differOnlyInInput(scene) &&
        scene.was.events.length > scene.now.events.length,
    }),
    {
      reason: 'A late input comes from the page’s own input',
      aspects: /^events$/,
      when: ({ was, now }) =>
        was.events.join().replaceAll('input on field', 'input on box') ===
        now.events.join().replaceAll('input on field', 'input on box'),
    },
    {
      reason: 'An error on show covers the page’s aria-invalid="false"',
      aspects: /^box\[aria-invalid\]$/,
      when: ({ now }, aspect) => now.isUserInvalid && now[aspect] === 'true',
    },
    {
      reason: 'A country whose file is missing comes from the world’s',
      aspects: ANYTHING,
      when: ({ visit, was, now }) =>
        visit.data === 'only home and world' &&
        ['preview', 'buttons', 'data'].some((aspect) => was[aspect] !== now[aspect]),
      partsWays: true,
    },
    {
      reason: 'A script’s input event does not call off a waiting submit',
      aspects: /^(posts|events|focus|shownErrors|buttons|isUserInvalid)$/,
      when: ({ step, stepsSoFar, was }) =>
        step[0] === 'data arrives' &&
        stepsSoFar.at(-2)[0] === 'script fills a token' &&
        !was.posts.length,
      partsWays: true,
    },
    {
      reason: 'Without country, a language shows "ext." where a server would refuse its own word',
      aspects: ANYTHING,
      when: ({ visit, was, now }, aspect) =>
        !visit.options.country &&
        `${was[aspect]}`.replace(/daxili(?= \d)/g, 'ext.') === `${now[aspect]}`,
    },
    {
      reason:
        'Beside a picker, the hint for a foreign number names the list, and its example has a plus',
      aspects: WORDS,
      when: ({ visit, was, now }, aspect) =>
        hasPicker(visit) && withoutHint(was[aspect]) === withoutHint(now[aspect]),
    },
    {
      reason: 'A language that Chromium has no names of countries in brings its own',
      aspects: WORDS,
      when: ({ visit, was, now }, aspect) =>
        visit.lang === 'az' && withoutNames(was[aspect]) === withoutNames(now[aspect]),
    },
    {
      reason: 'Under drop-remarks, a number after "My number" is read',
      aspects: ANYTHING,
      when: ({ visit, was, now }) =>
        'drop-remarks' in visit.options &&
        /My number|Мой номер/.test(now.text) &&
        (was.value !== now.value || was.preview !== now.preview || was.message !== now.message),
      partsWays: true,
    },
  ].map((entry) => ({ from: '9c5542a', until: '9c5542a', ...entry })),
];
