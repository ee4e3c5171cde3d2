import { expect } from '@open-wc/testing';
import { press, settle } from '../support/person.js';
import { mount } from './mount.js';

const CHILDREN = { 'its own input': '', 'the page’s input': '<input slot="input">' };

for (const [kind, child] of Object.entries(CHILDREN)) {
  describe(`an untouched field with ${kind}`, () => {
    const unused = () =>
      mount(
        `<form><input><phone-list-field required>${child}</phone-list-field><button></button></form>`,
      );
    const showsError = (field) => field.matches(':state(user-invalid)');

    it('shows its error once tabbed through', async () => {
      const { form, field } = await unused();
      form.firstChild.focus();
      await press('Tab');
      expect(showsError(field)).to.equal(false);
      await press('Tab');
      await settle();
      expect(showsError(field)).to.equal(true);
    });

    it('shows its error on a submit that focuses another control', async () => {
      const { form, field } = await unused();
      form.firstChild.required = true;
      form.requestSubmit();
      await settle();
      expect([document.activeElement === form.firstChild, showsError(field)]).to.eql([true, true]);
    });

    it('keeps dropped lines apart', async () => {
      const { field } = await unused();
      const drop = new DragEvent('drop', { bubbles: true, composed: true, cancelable: true });
      Object.defineProperty(drop, 'dataTransfer', { value: { getData: () => '1\n2' } });
      (field.firstChild ?? field.renderRoot.querySelector('input')).dispatchEvent(drop);
      expect(field.text).to.equal('1, 2');
    });
  });
}
