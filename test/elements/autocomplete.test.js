import { expect } from '@open-wc/testing';
import '../../src/international/index.ts';
import { idle, settle } from '../support/person.js';
import { BOXES, mount } from './mount.js';

const PHONES = `Phone, Mobile number, Tel., Cell, Contact no., Handynummer, Rufnummer, Téléphone, Móvil,
  Teléfono, Celular, Telefoonnummer, Puhelinnumero, Tālrunis, Farsími, Телефоны, Моб., Τηλέφωνο, 手机号码,
  携帯電話, 휴대폰 번호, رقم الهاتف, טלפון, मोबाइल नंबर, เบอร์โทรศัพท์, Số điện thoại, Phone in Halifax`;
const OTHERS = `Callers to block, Hotel, Cellar, Telegram, Fax, Fax number, Phone/Fax, Telefax,
  Faxnummer, Télécopieur, Факс, Numer faksu, 传真号码, ＦＡＸ電話, فاكس`;

for (const [name, tag] of Object.entries(BOXES)) {
  describe(`the default autocomplete, with ${name}`, () => {
    async function of(markups, form = '') {
      const { root } = await mount(`<form ${form}>${markups.join('')}</form>`);
      await idle();
      await settle();
      return [...root.querySelectorAll('phone-list-field')].map((field) =>
        (field.firstChild ?? field.shadowRoot.querySelector('input')).getAttribute('autocomplete'),
      );
    }

    for (const [list, expected] of [
      [PHONES, 'tel'],
      [OTHERS, null],
    ]) {
      it(`is ${expected} under the label ${list.split(',')[0]}, and its like`, async () => {
        const labels = list.split(/,\s+/);
        const found = await of(
          labels.map(
            (label, at) => `<label for="f${at}">${label}</label>${tag('', `id="f${at}"`)}`,
          ),
        );
        expect(labels.filter((_, at) => found[at] !== expected)).to.eql([]);
      });
    }

    it('goes by the name, the id and every kind of label', async () => {
      const markups = [
        tag('', 'name="user[homeTel]"'),
        tag('', 'name="contact_mobile_2"'),
        tag('', 'id="id_phone"'),
        tag('', 'aria-label="Phone"'),
        tag('', 'name="usermobile"'),
        tag('label="How can we reach you?"', 'placeholder="Phone"'),
        `<label>Phone</label> ${tag('', '')}`,
        `<table><tr><td>Phone</td> <td> ${tag('', '')}</table>`,
        tag('label="Phone"', ''),
        `<label>Phone ${tag('', '')}</label>`,
        `<p id="named">Phone</p>${tag('', 'aria-labelledby="named"')}`,
        tag('country="NL" country-picker', 'name="contact"'),
      ];
      expect(await of(markups)).to.eql(markups.map(() => 'tel'));
    });

    it('is none for a fax, for other people’s numbers, or where the page has said so', async () => {
      const markups = [
        tag('country="NL" country-picker', 'name="fax"'),
        tag('label="Fax"', 'name="phone2"'),
        tag('label="Phone"', 'id="officeFax"'),
        tag('label="Callers to block"', 'name="blocked"'),
        tag('country="NL" country-picker', 'name="companyfax"'),
        `<table><tr><td>Fax<td>${tag('country="NL" country-picker', '')}</table>`,
        `<p>Phone <input></p>${tag('', '')}`,
        tag('', ''),
      ];
      expect(await of(markups)).to.eql(markups.map(() => null));
      expect(await of([tag('')], 'autocomplete="off"')).to.eql([null]);
    });

    it('gives way to the page’s own', async () =>
      expect(
        await of([
          tag('', 'name="phone" autocomplete="work tel"'),
          tag('autocomplete="tel-national"'),
        ]),
      ).to.eql(['work tel', name === 'the plain tag' ? 'tel-national' : null]));

    it('follows a label that changes', async () => {
      const { root, box } = await mount(
        `<div><label for="a">Phone</label>${tag('', 'id="a"')}</div>`,
      );
      await idle();
      expect(box().autocomplete).to.equal('tel');
      root.firstChild.textContent = 'Fax';
      await settle();
      expect(box().autocomplete).to.equal('');
    });
  });
}
