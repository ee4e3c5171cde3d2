// A validator runs during a commit, and may do anything to the field.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/person.js';
import { BOXES, consoleErrors, mount } from './mount.js';

const NUMBER = '79081271669';

for (const [name, tag] of Object.entries(BOXES)) {
  describe(`a validator, with ${name}`, () => {
    const inForm = () => mount(`<form>${tag('')}</form>`);

    it('may set a custom validity, which is right when the setter returns', async () => {
      const { field, box } = await inForm();
      const control = box().slot ? box() : field;
      let calls = 0;
      field.validators = [
        (phones) => void (calls++, control.setCustomValidity(phones.length ? `No ${calls}` : '')),
      ];
      expect([field.validity.valid, calls]).to.eql([true, 1]);
      field.text = NUMBER;
      expect([field.validationMessage, calls]).to.eql(['No 2', 2]);
    });

    it('may write the value, an option or the error', async () => {
      const { field, data } = await inForm();
      field.validators = [
        (phones) =>
          void Object.assign(field, { value: phones[0]?.stored, unique: true, error: 'Checking' }),
      ];
      field.text = `${NUMBER}, 8 495 722-16-25`;
      expect([field.text, data().phone, field.error]).to.eql([
        '+7 908 127-16-69',
        NUMBER,
        'Checking',
      ]);
    });

    it('cannot keep the field busy for ever', async () => {
      const { field } = await inForm();
      let calls = 0;
      field.validators = [() => void (++calls < 1000 && (field.unique = !field.unique))];
      expect(calls).to.be.within(1, 10);
    });
  });
}

it('an async validator blocks nothing, and the console points to `error`, once', async () => {
  const { field, form } = await mount('<form><phone-list-field></phone-list-field></form>');
  const errors = await consoleErrors(async () => {
    field.validators = [async () => 'Taken'];
    await typeInto(field, NUMBER);
  });
  expect([form.checkValidity(), errors.length]).to.eql([true, 1]);
  expect(errors[0]).to.match(/promise.*`error`/);
});
