import { expect, fixtureCleanup } from '@open-wc/testing';
import accessibility from './scenes/accessibility.js';
import editing from './scenes/editing.js';
import enter from './scenes/enter.js';
import events from './scenes/events.js';
import ownership from './scenes/ownership.js';
import validity from './scenes/validity.js';
import value from './scenes/value.js';
import { FIELD, NATIVE, stage } from './stage.js';

/** A scene is a name, markup, and a script that notes what it sees. Events are noted for it. */
async function play(subject, markup, script) {
  const scene = stage(subject, markup);
  await script({ ...scene, see: (...seen) => scene.log.push(seen) });
  const log = structuredClone(scene.log);
  fixtureCleanup();
  return log;
}

const topics = { value, ownership, validity, events, enter, editing, accessibility };

for (const [topic, scenes] of Object.entries(topics)) {
  describe(`as <input type="tel">: ${topic}`, () => {
    for (const [name, markup, script] of scenes) {
      it(name, async () => {
        const native = await play(NATIVE, markup, script);
        expect(native, 'what the scene saw').not.to.be.empty;
        expect(JSON.stringify(await play(FIELD, markup, script))).to.equal(JSON.stringify(native));
      });
    }
  });
}
