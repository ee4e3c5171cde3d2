import { expect, fixture, html } from '@open-wc/testing';
import '../../src/index.ts';

const links = (list) => [...list.shadowRoot.querySelectorAll('a')].map(({ href }) => href);

describe('<phone-list>', () => {
  it('links each number, extension included, and leaves other pieces as text', async () => {
    const list = await fixture(
      html`<phone-list phone-code="7495" value="74957221625;ext=12 88001003132 112"
        >Fallback</phone-list
      >`,
    );
    expect(list.shadowRoot.textContent).to.equal(
      '(+7 495) 722-16-25 ext. 12, 8 800 100-31-32, 112',
    );
    expect(links(list)).to.eql(['tel:+74957221625;ext=12', 'tel:+78001003132']);
    expect(list.shadowRoot.querySelector('slot')).to.equal(null);
  });

  it('follows its properties', async () => {
    const list = await fixture(html`<phone-list>Fallback</phone-list>`);
    expect(list.firstChild.assignedSlot).not.to.equal(null);
    await Object.assign(list, { value: '79081271669', noLinks: true }).updateComplete;
    expect([list.shadowRoot.textContent, links(list)]).to.eql(['+7 908 127-16-69', []]);
  });

  it('breaks lines between numbers only', async () => {
    const { firstElementChild: list } = await fixture(
      html`<div style="width: 3em"><phone-list value="79081271669 74957221625"></phone-list></div>`,
    );
    const boxes = [...list.shadowRoot.querySelectorAll('a')].flatMap((link) => [
      ...link.getClientRects(),
    ]);
    expect(boxes).to.have.length(2);
    expect(boxes[1].top).to.be.above(boxes[0].top);
  });

  it('shows other text unchanged, and as text', async () => {
    const value = '<img src=x> javascript:alert(1)';
    const list = await fixture(html`<phone-list value=${value}></phone-list>`);
    expect([list.shadowRoot.textContent, list.shadowRoot.querySelector('a,img')]).to.eql([
      value,
      null,
    ]);
  });
});
