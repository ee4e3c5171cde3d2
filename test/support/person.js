/** What a person does to a page, by real key presses and clicks wherever a browser allows. */
import { aTimeout } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { installClock } from './clock.js';

installClock();

export const engine = await executeServerCommand('engine');
export const devtools = (...call) => executeServerCommand('devtools', call);
export const accessible = (expectedName) => executeServerCommand('accessible', expectedName);

/** Lets rendering and queued events finish. */
export const settle = () => aTimeout(20);

/** The person does nothing for this long. */
export function pause(milliseconds) {
  window.skipTime(milliseconds);
  return settle();
}

/** Lets work that was put off until the page is idle finish. WebKit cannot tell when that is. */
export const idle = () =>
  window.requestIdleCallback ? new Promise((done) => requestIdleCallback(done)) : pause(2000);

/** The real input: the element itself, or the one in its shadow root. */
export const boxOf = (element) => element.shadowRoot?.querySelector('[part=input]') ?? element;

export const type = (text) => sendKeys({ type: text });

/** Takes keys such as `Enter` or `Shift+Tab`. */
export async function press(...chords) {
  for (const chord of chords) {
    const [key, modifier] = chord.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: key });
    if (modifier) await sendKeys({ up: modifier });
  }
  await settle();
}

export async function typeInto(element, text) {
  element.focus();
  await type(text);
}

export async function replaceText(element, text) {
  element.focus();
  element.select();
  await (text ? type(text) : press('Backspace'));
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(element) {
  await sendMouse({ type: 'click', position: centreOf(element) });
  await settle();
}

export async function doubleClick(position) {
  await executeServerCommand('double-click', position);
  await settle();
}

/** Lets what is measured after a layout take effect. */
export async function frames() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
}

const isMac = navigator.platform.startsWith('Mac');

/** Headless Chromium on macOS takes editing commands, not their shortcuts. */
function edit(key, command) {
  if (!isMac || engine !== 'chromium') return press(`${isMac ? 'Meta' : 'Control'}+${key}`);
  return devtools('Input.dispatchKeyEvent', { type: 'keyDown', commands: [command] });
}

/** Goes through the real clipboard. */
export async function paste(element, text) {
  const { selectionStart, selectionEnd } = element;
  const source = Object.assign(document.createElement('textarea'), { value: text });
  document.body.append(source);
  source.focus();
  source.select();
  await edit('c', 'copy');
  source.remove();
  element.focus();
  element.setSelectionRange(selectionStart, selectionEnd);
  await edit('v', 'paste');
}

/** WebKit's driver does not act on the shortcut. */
export const undo = () => (engine === 'webkit' ? document.execCommand('undo') : edit('z', 'undo'));

/** What autofill does: no focus and no keys, only a new text and its events. */
export function autofill(element, text, types = ['input', 'change']) {
  const box = boxOf(element);
  box.value = text;
  for (const type of types) {
    box.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
