import { setTimeout as sleep } from 'node:timers/promises';

const DOUBLE_CLICK_TIME = 600;
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

/** As much of Puppeteer's page as the tests use, on a WebDriver session. */
export function webDriverPage(call) {
  let lastClick = {};
  const act = (source) => call('POST', '/actions', { actions: [source] });
  const keys = (actions) => act({ type: 'key', id: 'keyboard', actions });
  const point = (...actions) => act({ type: 'pointer', id: 'mouse', actions });
  const down = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key });
  const up = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key });
  const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const [press, release] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  const evaluate = (script, ...args) =>
    call('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args });

  return {
    goto: (url) => call('POST', '/url', { url }),
    goBack: () => call('POST', '/back', {}),
    evaluate,
    async computedLabel(findElement) {
      const [id] = Object.values(await evaluate(findElement));
      return call('GET', `/element/${id}/computedlabel`);
    },
    keyboard: {
      type: (text) => keys([...text].flatMap((key) => [down(key), up(key)])),
      press: (key) => keys([down(key), up(key)]),
      down: (key) => keys([down(key)]),
      up: (key) => keys([up(key)]),
    },
    mouse: {
      move: (x, y) => point(move(x, y)),
      down: () => point(press),
      up: () => point(release),
      async click(x, y, { count = 1 } = {}) {
        // WebKit counts clicks by their time and place, and these are meant to stand alone.
        const isNear = Math.hypot(x - lastClick.x, y - lastClick.y) < 10;
        if (isNear) await sleep(Math.max(0, lastClick.time + DOUBLE_CLICK_TIME - Date.now()));
        await point(move(x, y), ...Array(count).fill([press, release]).flat());
        lastClick = { x, y, time: Date.now() };
      },
    },
  };
}
