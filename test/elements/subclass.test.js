import { expect, fixture, fixtureSync } from '@open-wc/testing';
import { css, html } from 'lit';
import { PhoneList, PhoneListField } from '../../src/elements/index.ts';
import { press, settle } from '../support/person.js';

let tags = 0;
function define(element) {
  const tag = `sub-class-${tags++}`;
  customElements.define(tag, element);
  return tag;
}

describe('a subclass', () => {
  const moscow = define(
    class extends PhoneListField {
      constructor() {
        super();
        Object.assign(this, { phoneCode: '7495', required: true, label: 'Phones' });
      }
    },
  );

  it('sets defaults in its constructor, however it is made', () => {
    const form = fixtureSync(`<form><${moscow}></${moscow}></form>`);
    const created = document.createElement(moscow);
    expect([
      created instanceof PhoneListField,
      created.phoneCode,
      created.validity.valueMissing,
    ]).to.eql([true, '7495', true]);
    form.append(created);
    for (const field of form.elements) {
      field.text = '722-16-25';
      expect([field.value, field.matches('[phone-code][required]')]).to.eql(['74957221625', true]);
    }
  });

  it('lets markup and later writes beat those defaults', () => {
    const form = fixtureSync(
      `<form><${moscow} phone-code="7812" text="3159811"></${moscow}></form>`,
    );
    const created = Object.assign(document.createElement(moscow), {
      name: 'p',
      phoneCode: '7499',
      text: '7221625',
    });
    expect(created.getAttribute('phone-code')).to.equal('7499');
    const apart = document.createElement('form');
    apart.append(created);
    expect([form.firstChild.value, new FormData(apart).get('p')]).to.eql([
      '78123159811',
      '74997221625',
    ]);
  });

  for (const [kind, tag] of [
    ['with defaults', moscow],
    ['that is empty', define(class extends PhoneListField {})],
  ]) {
    it(`${kind} has its properties in its attributes before it is in a page`, async () => {
      const create = () =>
        Object.assign(document.createElement(tag), {
          name: 'p',
          required: true,
          defaultValue: '79081271669',
        });
      const field = create();
      field.removeAttribute('required');
      expect([field.required, field.validity.valid]).to.eql([false, true]);
      expect([field.toggleAttribute('required'), field.required]).to.eql([true, true]);
      expect([field.toggleAttribute('required'), field.required]).to.eql([false, false]);
      const clone = create().cloneNode();
      expect([clone.name, clone.value]).to.eql(['p', '79081271669']);
      expect(create().outerHTML).to.contain('name="p"').and.contain('value="79081271669"');
      await settle();
      expect([
        field.matches('[name=p]:not([required])'),
        Object.hasOwn(field, 'getAttribute'),
      ]).to.eql([true, false]);
    });
  }

  it('may answer for an option with a getter', async () => {
    let isRequired = false;
    const tag = define(
      class extends PhoneListField {
        get required() {
          return isRequired;
        }
      },
    );
    const field = fixtureSync(`<${tag}></${tag}>`);
    expect(field.problems).to.eql([]);
    isRequired = true;
    field.requestUpdate();
    await field.updateComplete;
    expect(field.problems.map(({ code }) => code)).to.eql(['required']);
  });

  it('extends render() and styles, in an iframe too', async () => {
    const tag = define(
      class extends PhoneListField {
        static styles = [
          super.styles,
          css`
            output {
              color: rgb(1, 2, 3);
            }
          `,
        ];
        render() {
          return html`<div>${super.render()}</div>
            <output>${this.phones.length}</output>`;
        }
      },
    );
    const root = fixtureSync(
      `<div><${tag} value="79081271669 74957221625"></${tag}><iframe></iframe></div>`,
    );
    const output = root.firstChild.shadowRoot.querySelector('output');
    expect(output.textContent).to.equal('2');
    await settle();
    const frame = root.lastChild.contentWindow;
    frame.document.body.append(root.firstChild, document.createElement(tag));
    for (const field of frame.document.body.children) {
      expect(frame.getComputedStyle(field.shadowRoot.querySelector('output')).color).to.equal(
        'rgb(1, 2, 3)',
      );
    }
  });

  for (const Base of [PhoneListField, PhoneList]) {
    it(`of ${Base.name} is told what changed`, async () => {
      const seen = [];
      const tag = define(
        class extends Base {
          updated(changed) {
            seen.push([...changed]);
          }
        },
      );
      const element = await fixture(`<${tag} phone-code="7495"></${tag}>`);
      await Object.assign(element, { phoneCode: '7812' }).updateComplete;
      expect(seen.at(-1)).to.eql([['phoneCode', '7495']]);
    });
  }

  it('may declare a built-in property anew, in Lit’s way', async () => {
    const tag = define(
      class extends PhoneListField {
        static properties = { label: { converter: (text) => `${text}:` } };
      },
    );
    const field = await fixture(`<${tag} label="Phones"></${tag}>`);
    expect(field.shadowRoot.querySelector('label').textContent).to.equal('Phones:');
  });

  it('takes properties that were set before it was defined, even if rendered before it joins a page', () => {
    const field = document.createElement('not-yet-defined');
    Object.assign(field, { phoneCode: '7495', text: '722-16-25' });
    customElements.define(field.localName, class extends PhoneListField {});
    customElements.upgrade(field);
    const input = field.shadowRoot.querySelector('input');
    fixtureSync('<div></div>').append(field);
    expect([input.value, field.value]).to.eql(['722-16-25', '74957221625']);
  });

  it('lets properties set before it was defined beat its defaults', () => {
    const field = Object.assign(fixtureSync('<defined-later></defined-later>'), {
      phoneCode: '7812',
    });
    customElements.define(field.localName, class extends customElements.get(moscow) {});
    expect(field.getAttribute('phone-code')).to.equal('7812');
  });

  it('has its faults read again when the server’s error changes', () => {
    const tag = define(
      class extends PhoneListField {
        readFaults() {
          return this.error ? [{ flag: 'customError', message: this.error }] : super.readFaults();
        }
      },
    );
    const field = fixtureSync(`<${tag}></${tag}>`);
    field.error = 'Taken';
    expect(field.validationMessage).to.equal('Taken');
    field.error = '';
    expect(field.validity.valid).to.equal(true);
  });

  it('may read shadowRoot in createRenderRoot()', () => {
    const tag = define(
      class extends PhoneListField {
        createRenderRoot() {
          super.createRenderRoot();
          return this.shadowRoot;
        }
      },
    );
    const field = fixtureSync(`<${tag} value="79081271669"></${tag}>`);
    expect(field.shadowRoot.querySelector('input').value).to.equal('+7 908 127-16-69');
  });

  it('has none of our styles on markup of its own', async () => {
    const markup = html`<div aria-labelledby="x">
        <small>a</small>
        <p>b</p>
        <bdi>c</bdi>
      </div>
      <textarea></textarea><input aria-invalid="true" /><label>d</label><button>e</button>`;
    const tag = define(
      class extends PhoneListField {
        render() {
          return html`${super.render()}
            <section>${markup}</section>`;
        }
      },
    );
    const field = await fixture(`<${tag}></${tag}>`);
    const unstyled = await fixture(html`<section>${markup}</section>`);
    const stylesIn = (section) =>
      [...section.querySelectorAll('*')].map((element) => {
        const names = [
          'display',
          'font-size',
          'margin-top',
          'padding-left',
          'resize',
          'white-space',
        ];
        return names.map((name) => getComputedStyle(element).getPropertyValue(name));
      });
    expect(stylesIn(field.shadowRoot.querySelector('section'))).to.eql(stylesIn(unstyled));
  });

  it('may render a button, and the form still hears Tab', async () => {
    const tag = define(
      class extends PhoneListField {
        render() {
          return html`${super.render()}<button type="button">Call</button>`;
        }
      },
    );
    const form = await fixture(`<form><${tag}></${tag}><input></form>`);
    const heard = [];
    form.addEventListener('keydown', ({ key }) => heard.push(key));
    form.firstChild.focus();
    await press('Tab');
    expect(heard).to.eql(['Tab']);
  });

  it('overrides the hooks, with properties and names of its own', async () => {
    const tag = define(
      class extends PhoneListField {
        static properties = { blocked: {} };
        box = 'mine';
        internals = 'mine';
        sync = () => expect.fail('Called by the base class');
        format(value) {
          return super.format(value).replaceAll('-', ' ');
        }
        readValue() {
          return super.readValue().replaceAll(' ', ',');
        }
        readFaults() {
          const isBlocked = this.phones.some(({ stored }) => stored === this.blocked);
          return isBlocked ? [{ flag: 'customError', message: 'Blocked' }] : super.readFaults();
        }
      },
    );
    const form = fixtureSync(
      `<form><${tag} name="p" value="79081271669 74957221625"></${tag}></form>`,
    );
    const field = form.firstChild;
    expect([field.text, new FormData(form).get('p')]).to.eql([
      '+7 908 127 16 69, +7 495 722 16 25',
      '79081271669,74957221625',
    ]);
    field.setAttribute('blocked', '74957221625');
    expect(form.checkValidity()).to.equal(false);
    field.blocked = '';
    expect(form.checkValidity()).to.equal(true);
  });
});
