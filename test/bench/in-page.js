// Each function here is sent to the page whole, so it can use nothing else in this file.

/** Milliseconds from evaluating the script to one laid-out field, then for 100 more. */
export async function timeMounting(script, first) {
  async function time(count, before) {
    const start = performance.now();
    before?.();
    const numbers = Array.from({ length: count }, (_, at) => `+${first + at}`);
    await Promise.all(numbers.map((number) => window.mount(document.body, number)));
    // Lets microtasks run out: a component may render again after its first update.
    await window.scheduler.postTask(() => {}, { priority: 'user-blocking' });
    if (!document.body.offsetHeight) throw new Error('Nothing was laid out');
    return performance.now() - start;
  }
  return { first: await time(1, () => window.eval(script)), hundred: await time(100) };
}

/** Notes the time that each key spends in listeners, and in the microtasks that they queue. */
export function watchKeys() {
  window.keyTimes = [];
  let start;
  for (const type of ['keydown', 'keypress', 'beforeinput', 'input', 'keyup']) {
    addEventListener(type, () => (start = performance.now()), true);
    addEventListener(type, () => {
      if (type === 'keydown') window.keyTimes.push(0);
      window.keyTimes[window.keyTimes.length - 1] += performance.now() - start;
    });
  }
}

/** Microseconds a number, for each reader in turn, several times over. */
export function timeReading(rounds) {
  const spellings = ['8 (908) 127-1#-69', '+7 495 722-1#-25', '8968127313#', '(3512) 22-1#-25'];
  const texts = Array.from({ length: 4000 }, (_, at) => spellings[at % 4].replace('#', at % 10));
  const readers = {
    core: (text) => window.PhoneList.parsePhones(text).value,
    library: window.parseWithLibrary,
  };
  const times = { core: [], library: [] };
  for (let round = 0; round < rounds; round++) {
    for (const [name, read] of Object.entries(readers)) {
      const start = performance.now();
      for (const text of texts) if (!read(text)) throw new Error(`${name} refused ${text}`);
      times[name].push(((performance.now() - start) * 1000) / texts.length);
    }
  }
  return times;
}

export function timeParse(text, options) {
  return [1, 2, 3].map(() => {
    const start = performance.now();
    window.PhoneList.parsePhones(text, options);
    return performance.now() - start;
  });
}

export async function timePaste(text) {
  const field = document.querySelector('phone-list-field');
  field.text = '';
  const clipboardData = new DataTransfer();
  clipboardData.setData('text', text);
  const paste = new ClipboardEvent('paste', { clipboardData, cancelable: true });
  const start = performance.now();
  field.shadowRoot.querySelector('input').dispatchEvent(paste);
  await field.updateComplete;
  if (!field.offsetHeight || field.phones.length !== 1000) throw new Error('The paste failed');
  return performance.now() - start;
}

/** Milliseconds until `count` copies of `markup` are laid out. A `#` in it is the copy's number. */
export async function timeMarkup(markup, count) {
  const copies = Array.from({ length: count }, (_, at) => markup.replaceAll('#', 1000 + at));
  const start = performance.now();
  document.body.insertAdjacentHTML('beforeend', copies.join(''));
  await window.scheduler.postTask(() => {}, { priority: 'user-blocking' });
  if (!document.body.offsetHeight) throw new Error('Nothing was laid out');
  return performance.now() - start;
}

/** Microseconds of script to add an element with an id, beside `count` copies of `markup`. */
export async function timeUnrelated(markup, count) {
  const ADDED = 5000;
  const copies = Array.from({ length: count }, (_, at) => markup.replaceAll('#', 1000 + at));
  document.body.insertAdjacentHTML('beforeend', copies.join(''));
  await new Promise((resolve) => setTimeout(resolve, 300));
  const start = performance.now();
  for (let at = 0; at < ADDED; at++) {
    document.body.append(Object.assign(document.createElement('i'), { id: `other-${at}` }));
    // Observers run in a microtask.
    await null;
  }
  return ((performance.now() - start) * 1000) / ADDED;
}

export async function timePickers(count) {
  const start = performance.now();
  for (let at = 0; at < count; at++) window.mount(document.body, `+1212555${1000 + at}`);
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** Milliseconds of script for each of a few keys at the end of `text`. Laying out so long a line is the browser's work. */
export async function timeKeys(text, options) {
  const field = document.querySelector('phone-list-field');
  Object.assign(field, options, { text }).reportValidity();
  const input = field.shadowRoot.querySelector('input');
  const times = [];
  for (const next of [`${text}1`, text, `${text}2`]) {
    input.value = next;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    await field.updateComplete;
    times.push(performance.now() - start);
  }
  return times;
}
