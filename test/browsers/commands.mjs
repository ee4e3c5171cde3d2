function focusedElement() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

const sessions = new WeakMap();

async function devtools(page, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page).send(method, parameters);
}

/** The focused element as the engine's own accessibility tree has it. */
async function accessible(page, engine, expectedName) {
  if (engine === 'webkit') return { name: (await page.computedLabel(focusedElement)).trim() };
  if (engine === 'firefox') {
    // Firefox can only be asked which elements have a given name.
    const parent = await page.evaluateHandle(`(${focusedElement})().parentNode`);
    const named = await parent.$(`::-p-aria([name="${expectedName}"][role="textbox"])`);
    return { name: named ? expectedName : null };
  }
  const { result } = await devtools(page, 'Runtime.evaluate', {
    expression: `(${focusedElement})()`,
  });
  const { nodes } = await devtools(page, 'Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  });
  return { name: nodes[0].name.value.trim(), description: nodes[0].description?.value ?? '' };
}

/** What a test page cannot do by itself. */
export const commandsPlugin = {
  name: 'phone-list-field-commands',
  async executeCommand({ command, payload, session: { browser, id } }) {
    const engine = ['firefox', 'webkit'].includes(browser.name) ? browser.name : 'chromium';
    if (command === 'engine') return engine;
    if (command === 'accessible') return accessible(browser.getPage(id), engine, payload);
    if (command === 'double-click') {
      await browser.getPage(id).mouse.click(...payload, { count: 2 });
      return true;
    }
    if (command === 'devtools') return devtools(browser.getPage(id), ...payload);
  },
};
