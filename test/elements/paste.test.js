import { expect, html } from '@open-wc/testing';
import { boxOf, centreOf, devtools, engine, paste, settle, undo } from '../support/person.js';
import { mount } from './mount.js';

const empty = () => mount(html`<phone-list-field phone-code="735249"></phone-list-field>`);

function drop(field, text, clientX) {
  const box = boxOf(field);
  const { y, height } = box.getBoundingClientRect();
  const event = new DragEvent('drop', {
    clientX,
    clientY: y + height / 2,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  // Firefox hides the data of a made-up drag.
  Object.defineProperty(event, 'dataTransfer', { value: { getData: () => text } });
  box.dispatchEvent(event);
}

describe('paste', () => {
  it('turns a column into a list, with one input event, and can be undone', async () => {
    const { field } = await empty();
    let inputs = 0;
    field.addEventListener('input', () => inputs++);
    await paste(field, '\n35130\r\n\r\n47215\r\n');
    expect([field.text, field.value, inputs]).to.eql([
      '35130, 47215',
      '73524935130 73524947215',
      1,
    ]);
    await undo();
    expect(field.text).to.equal('');
  });

  it('hears a script’s paste that stays in the shadow root of a field never focused', async () => {
    const { field } = await empty();
    const event = new Event('paste', { cancelable: true });
    boxOf(field).dispatchEvent(Object.assign(event, { clipboardData: { getData: () => '1\n2' } }));
    expect(field.text).to.equal('1, 2');
  });

  it('keeps lines apart from the text around them', async () => {
    const { field } = await empty();
    field.text = '11111x22222';
    field.setSelectionRange(5, 6);
    await paste(field, '\n33333\n');
    expect(field.text).to.equal('11111, 33333, 22222');
  });

  it('goes in once when the page silences the event', async () => {
    const { field } = await empty();
    field.addEventListener('paste', (event) => event.stopImmediatePropagation());
    await paste(field, '21625\n21626');
    expect(field.value).to.equal('73524921625 73524921626');
  });

  it('leaves a row and its tabs alone', async () => {
    const { field } = await empty();
    await paste(field, '35130\t47215');
    expect([field.text, field.phones.length]).to.eql(['35130\t47215', 2]);
  });

  it('still works where execCommand does not', async () => {
    const { field } = await empty();
    document.execCommand = () => false;
    await paste(field, '21625\n21626');
    delete document.execCommand;
    expect(field.value).to.equal('73524921625 73524921626');
  });

  it('of 1,000 numbers keeps the preview and the errors short', async () => {
    const { field, shown } = await empty();
    const column = Array.from({ length: 1000 }, (_, row) => 89080000000 + row).join('\n');
    await paste(field, column);
    expect(field.phones).to.have.length(1000);
    expect(await shown('preview')).to.match(/^Read as: (\+7 908 000-00-0\d,? ){10}and 990 more$/);
    field.text = column.replaceAll('8908', '');
    field.reportValidity();
    expect(await shown('error')).to.match(/^(“.+\n){3}and 997 more$/);
  });

  if (engine === 'chromium') {
    it("from an on-screen keyboard's clipboard is handled too", async () => {
      const { field } = await empty();
      field.focus();
      await devtools('Input.insertText', { text: '35130\n47215' });
      expect(field.text).to.equal('35130, 47215');
    });
  }
});

describe('drop', () => {
  it('turns lines into a list, and can be undone', async () => {
    const { field } = await empty();
    field.text = '11111';
    drop(field, '\n22222\n33333', boxOf(field).getBoundingClientRect().right - 30);
    expect(field.text).to.equal('11111, 22222, 33333');
    await undo();
    expect(field.text).to.equal('11111');
  });

  if (engine === 'chromium') {
    it("works through the browser's own drag and drop", async () => {
      const { field } = await empty();
      const [x, y] = centreOf(boxOf(field));
      const data = {
        items: [{ mimeType: 'text/plain', data: '35130\n47215' }],
        dragOperationsMask: 1,
      };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await devtools('Input.dispatchDragEvent', { type, x, y, data });
      await settle();
      expect(field.text).to.equal('35130, 47215');
    });
  }

  it('lands under the pointer, where the browser can tell', async () => {
    const { field } = await empty();
    field.text = '11111';
    drop(field, '22222\n', boxOf(field).getBoundingClientRect().left + 14);
    expect(field.text).to.equal(engine === 'webkit' ? '11111, 22222' : '22222, 11111');
  });
});
