// The first script of each replayed page. It notes what a page can see, and keeps time still.
(() => {
  /** A shorter timer runs by itself. A longer one waits for `pause()`, however slow the machine is. */
  const LONG_TIMER = 300;
  /** Past this many events in one step the page's listeners hear no more, so that it cannot freeze. */
  const ENDLESS = 300;
  /** It only lists other attributes, each of which is compared by itself. */
  const BOOKKEEPING = 'data-phone-list-added';

  const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = window;
  const longTimers = new Map();
  let now = 0;
  window.setTimeout = (action, delay, ...given) => {
    if (!(delay >= LONG_TIMER)) return setRealTimeout(action, delay, ...given);
    const id = setRealTimeout(() => {});
    longTimers.set(id, { action, due: now + delay });
    return id;
  };
  window.clearTimeout = (id) => longTimers.delete(id) || clearRealTimeout(id);

  let [events, posts, errors] = [[], [], []];
  const nameOf = (element) => element.getAttribute?.('data-name') ?? element.localName;
  const entriesOf = (form) => [...new FormData(form)].map((entry) => entry.join('=')).join(' & ');
  function hear(event) {
    if (events.length < ENDLESS) events.push(`${event.type} on ${nameOf(event.target)}`);
    else event.stopImmediatePropagation();
  }
  for (const type of ['input', 'change', 'invalid', 'reset']) addEventListener(type, hear, true);
  addEventListener('error', ({ message }) => errors.push(message));
  document.addEventListener('submit', (event) => {
    event.preventDefault();
    posts.push(entriesOf(event.target));
  });

  function focused() {
    const { activeElement } = document;
    const inner = activeElement.shadowRoot?.activeElement;
    return nameOf(activeElement) + (inner ? ` > ${inner.localName}` : '');
  }

  const attributesOf = (element) =>
    [...element.attributes]
      .filter(({ name }) => name !== BOOKKEEPING)
      .map(({ name, value }) => [`${nameOf(element)}[${name}]`, value]);

  const flagsOf = (validity) =>
    Object.keys(ValidityState.prototype).filter((flag) => validity[flag]);

  function look() {
    const field = document.querySelector('phone-list-field');
    const shown = (part) =>
      [...field.shadowRoot.querySelectorAll(`[part=${part}]`)]
        .filter((one) => one.checkVisibility())
        .map(({ innerText }) => innerText.trim())
        .join(' | ');
    const seen = {
      posts,
      data: entriesOf(document.forms[0]),
      text: field.text,
      value: field.value,
      validity: flagsOf(field.validity).join(' '),
      isFormValid: document.forms[0].matches(':valid'),
      isUserInvalid: field.matches(':state(user-invalid)'),
      isLoading: field.matches(':state(loading)'),
      events,
      errors,
      focus: focused(),
      message: field.validationMessage,
      shownErrors: shown('error'),
      preview: shown('preview'),
      buttons: shown('suggestion'),
      ...Object.fromEntries([...document.querySelectorAll('form, form *')].flatMap(attributesOf)),
    };
    [events, posts, errors] = [[], [], []];
    return seen;
  }

  async function settle() {
    const task = () => new Promise((done) => setRealTimeout(done));
    await task();
    await new Promise(requestAnimationFrame);
    await task();
    await task();
  }

  function pause(duration) {
    now += duration;
    for (const [id, { action, due }] of [...longTimers])
      if (due <= now && longTimers.delete(id)) action();
  }

  window.probe = { look, focused, settle, pause };
  // This keeps the page out of the back-forward cache, so that Back must restore the form.
  window.onunload = () => {};
})();
