import { expect, fixtureCleanup } from '@open-wc/testing';
import accessibility from './scenes/accessibility.js';
import dialogs from './scenes/dialogs.js';
import editing from './scenes/editing.js';
import enter from './scenes/enter.js';
import events from './scenes/events.js';
import ownership from './scenes/ownership.js';
import validity from './scenes/validity.js';
import value from './scenes/value.js';
import { A, B, FIELD, NATIVE, PAGE_INPUT, stage } from './stage.js';

/** A scene is a name, markup, and a script that notes what it sees. Events are noted for it. */
async function play(subject, markup, script) {
  const scene = stage(subject, markup);
  await script({ ...scene, see: (...seen) => scene.log.push(seen) });
  const log = structuredClone(scene.log);
  fixtureCleanup();
  return log;
}

/** The page's own input has the shown text as its `value`. Form data is encoded, and so untouched. */
const asStored = (log) => log.replaceAll('+7 908 127-16-69', A).replaceAll('+7 495 722-16-25', B);

const topics = { dialogs, value, ownership, validity, events, enter, editing, accessibility };

for (const [topic, scenes] of Object.entries(topics)) {
  describe(`as <input type="tel">: ${topic}`, () => {
    for (const [name, markup, script] of scenes) {
      it(name, async () => {
        const native = await play(NATIVE, markup, script);
        expect(native, 'what the scene saw').not.to.be.empty;
        const field = JSON.stringify(await play(FIELD, markup, script));
        expect(field, 'the plain tag').to.equal(JSON.stringify(native));
        const own = asStored(JSON.stringify(await play(PAGE_INPUT, markup, script)));
        expect(own, 'the page’s own input').to.equal(JSON.stringify(native));
      });
    }
  });
}
