import { expect, fixtureCleanup } from '@open-wc/testing';
import accessibility from './scenes/accessibility.js';
import dialogs from './scenes/dialogs.js';
import editing from './scenes/editing.js';
import events from './scenes/events.js';
import ownership from './scenes/ownership.js';
import validity from './scenes/validity.js';
import value from './scenes/value.js';
import { A, B, stage } from './stage.js';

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

export const COMMON_TOPICS = {
  dialogs,
  value,
  ownership,
  validity,
  events,
  editing,
  accessibility,
};

/** Every scene must see the same on the native control, the plain tag and the page's own box. */
export function holdToNative(title, { native, field, pageBox }, topics) {
  for (const [topic, scenes] of Object.entries(topics)) {
    describe(`as ${title}: ${topic}`, () => {
      for (const [name, markup, script] of scenes) {
        it(name, async () => {
          const seenOn = async (subject) => JSON.stringify(await play(subject, markup, script));
          const expected = await seenOn(native);
          expect(expected, 'what the scene saw').not.to.equal('[]');
          expect(await seenOn(field), 'the plain tag').to.equal(expected);
          expect(asStored(await seenOn(pageBox)), 'the page’s own box').to.equal(expected);
        });
      }
    });
  }
}
